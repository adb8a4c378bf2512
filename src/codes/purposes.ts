/** The DEVSIS purpose codes in the order of the main index. Their names are in the words of each language. */
export const PURPOSES: readonly string[] = [
  "A10 A15 A20 A25 A30 A35",
  "B10 B15",
  "C10 C15 C20 C25 C30 C35 C40 C45",
  "D10 D20 D30 D40 D50",
  "E10 E20 E30",
  "F10 F20 F30 F40 F50",
].flatMap((group) => group.split(" "));

/** The code of the group that a purpose code belongs to: A00 for A15. */
export function purposeGroup(code: string): string {
  return `${code[0]}00`;
}
