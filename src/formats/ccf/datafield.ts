/** A CCF field to write. A subfield without text is left out, and so is a field that has no other. */
export type Datafield = [tag: string, indicators: string, subfields: Record<string, string | string[] | undefined>];

/** What the manual writes for a mandatory element that is not known. */
export const UNKNOWN = "?";

/** One field for each item. */
export function each<Item>(
  items: readonly Item[] | undefined,
  make: (item: Item, at: number) => Datafield,
): Datafield[] {
  return (items ?? []).map(make);
}
