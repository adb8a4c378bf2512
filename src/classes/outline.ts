import { groupBy } from "../collections/groups.ts";
import { Failure, type Place } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { headingKey } from "../filing/heading-key.ts";
import type { RecordFields } from "../record/record.ts";
import type { Captions } from "./captions.ts";
import { type RuleLanguage, Rules } from "./rules.ts";
import type { Class, Scheme } from "./scheme.ts";

/** A heading as the editor's file gives it. */
export interface OutlineRow {
  /** What a decision on a record calls it: its code, or else its caption. */
  key: string;
  code?: string;
  captions: Captions;
  /** The key or the caption of the heading above it. */
  broader?: string;
  /** What belongs under it, such as `dewey:633-635`. */
  rules: string[];
  place: Place;
}

/** The editor's own scheme: headings in the order of printing, each with what belongs under it. */
export class Outline implements Scheme {
  readonly rollsUp = "whenSparse";
  readonly rows: readonly OutlineRow[];
  readonly #byName = new Map<string, OutlineRow>();
  readonly #positions = new Map<string, number>();
  readonly #paths = new Map<string, Class[]>();
  readonly #rules: Rules<string>;

  constructor(rows: OutlineRow[], language: RuleLanguage) {
    this.rows = rows;
    this.#rules = new Rules(language);
    for (const [position, row] of rows.entries()) {
      const earlier = this.#byName.get(headingKey(row.key));
      if (earlier) {
        const where = earlier.place.line ? `, first on line ${earlier.place.line}` : "";
        const hint =
          "Give each its own code. A spreadsheet turns 1.10 into 1.1 unless the column is formatted as text.";
        throw new Failure(`The outline has the heading "${row.key}" twice${where}.`, hint, row.place);
      }
      this.#byName.set(headingKey(row.key), row);
      this.#positions.set(row.key, position);
      for (const rule of row.rules) this.#rules.add(rule, row.key, row.place);
    }
    // A caption that several headings have, such as "General", names none of them.
    const captioned = rows.flatMap((row) =>
      Object.values(row.captions).map((text) => ({ name: headingKey(text), row })),
    );
    for (const [name, [{ row }, ...others]] of groupBy(captioned, ({ name }) => name)) {
      if (!this.#byName.has(name) && others.every((other) => other.row === row)) this.#byName.set(name, row);
    }
    for (const row of rows) this.#paths.set(row.key, this.#climb(row));
  }

  /** The key of the heading that has this code or caption. */
  keyNamed(name: string | undefined): string | undefined {
    return name === undefined ? undefined : this.#byName.get(headingKey(name))?.key;
  }

  /**
   * A record whose local category (C140) names a heading is under that one alone. Otherwise the deepest heading that
   * its rules lead to is the chief one.
   */
  classesOf(record: RecordFields): string[] {
    const decided = this.keyNamed(record.localCategory);
    if (decided !== undefined) return [decided];
    return this.#rules.targetsOf(record).sort((a, b) => this.pathTo(b).length - this.pathTo(a).length);
  }

  pathTo(key: string): Class[] {
    return this.#paths.get(key) as Class[];
  }

  compare(a: Class, b: Class): number {
    return (this.#positions.get(a.key) as number) - (this.#positions.get(b.key) as number);
  }

  #climb(start: OutlineRow): Class[] {
    const path = [start];
    for (let row = start; row.broader !== undefined; row = path[0]) {
      const above = this.#byName.get(headingKey(row.broader));
      if (!above) {
        const hint = `Did you mean "${nearest(row.broader, this.#positions.keys())}"? A top heading has no broader one.`;
        throw new Failure(`"${row.key}" stands under "${row.broader}", which is not in the outline.`, hint, row.place);
      }
      if (path.includes(above)) {
        const hint = "Correct the broader heading of one of them.";
        const circle = [above, ...path.slice(0, path.indexOf(above) + 1)].map(({ key }) => key).join(" > ");
        throw new Failure(`These headings stand under each other: ${circle}.`, hint, row.place);
      }
      path.unshift(above);
    }
    return path.map(({ key, code, captions }) => ({ key, code, captions }));
  }
}
