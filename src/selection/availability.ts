import { compareText } from "../collections/order.ts";
import { editDistance } from "../diagnostics/nearest.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Selection } from "../volume/volume.ts";
import { alternatives, type Criterion, criteriaIn, valuesOf } from "./criteria.ts";
import { describeValue, type Lexicon } from "./request.ts";

const MOST_NAMED = 30;

/** What the records offer for the criteria of a selection, to tell an editor who has asked for something else. */
export class Availability {
  private readonly values: Map<Criterion, Set<string>>;
  private readonly selection: Selection;
  private readonly lexicon: Lexicon;

  constructor(selection: Selection, lexicon: Lexicon) {
    this.selection = selection;
    this.lexicon = lexicon;
    const criteria = criteriaIn(selection);
    this.values = new Map(
      (criteria.length > 0 ? criteria : (["sectors"] as const)).map((criterion) => [criterion, new Set()]),
    );
  }

  add(record: DevsisRecord): void {
    for (const [criterion, values] of this.values) {
      // A copy lets go of the text that the value was cut from.
      for (const value of valuesOf(record, criterion)) if (!values.has(value)) values.add(structuredClone(value));
    }
  }

  private list(criterion: Criterion, values: string[]): string {
    if (values.length === 0) {
      const remedy =
        criterion === "sectors" || criterion === "purposes"
          ? `; the setting ${criterion.slice(0, -1)}Codes can supply them`
          : "";
      return `No record has any ${criterion}${remedy}.`;
    }
    const [asked = ""] = this.selection[criterion] ?? [];
    const described = values.map((value) => {
      const text = describeValue(criterion, value, this.lexicon);
      const name = (/\((.+)\)$/.exec(text)?.[1] ?? text).toLowerCase().slice(0, 60);
      return { text, distance: editDistance(asked.toLowerCase().slice(0, 60), name) };
    });
    const nearest = described
      .sort((a, b) => a.distance - b.distance || compareText(a.text, b.text))
      .slice(0, MOST_NAMED);
    const more = values.length > MOST_NAMED ? `, and ${values.length - MOST_NAMED} more` : "";
    return `Available ${criterion}: ${nearest
      .map(({ text }) => text)
      .sort(compareText)
      .join(", ")}${more}.`;
  }

  /** What there is for the criteria that nothing meets or, if each is met by some record, for them all. */
  describe(): string {
    const unmet = [...this.values].filter(
      ([criterion, values]) =>
        ![...values].some(alternatives(criterion, this.selection[criterion] ?? [], this.lexicon.preferred)),
    );
    const lists = (unmet.length > 0 ? unmet : [...this.values]).map(([criterion, values]) =>
      this.list(criterion, [...values]),
    );
    return [unmet.length > 0 ? [] : "Each criterion is met, but never by the same record.", lists].flat().join(" ");
  }
}

/** A sentence for each alternative that none of the selected records has, which may be a slip in typing it. */
export function unmet(selection: Selection, records: readonly DevsisRecord[], lexicon: Lexicon): string[] {
  return criteriaIn(selection).flatMap((criterion) => {
    const values = [...new Set(records.flatMap((record) => valuesOf(record, criterion)))];
    return (selection[criterion] ?? [])
      .filter((wanted) => !values.some(alternatives(criterion, [wanted], lexicon.preferred)))
      .map((wanted) => `No selected record has ${describeValue(criterion, wanted, lexicon)} among its ${criterion}.`);
  });
}
