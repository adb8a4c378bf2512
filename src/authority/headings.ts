import { compareText } from "../collections/order.ts";
import type { Place, Report } from "../diagnostics/diagnostic.ts";
import { headingKey } from "../filing/heading-key.ts";
import type { CrossReference, Vocabulary } from "../volume/volume.ts";

/** What an authority file says of one heading. */
export interface Authority {
  heading: string;
  place: Place;
  /** Forms that file under the heading and get a "see" reference. */
  variants: string[];
  /** Further ways of typing the variants, which get no reference of their own. */
  spellings?: string[];
  /** Forms in other languages, the more trustworthy lists first. They yield to all forms in the language. */
  translations?: string[][];
  seeAlso?: string[];
}

function addTo<Value>(sets: Map<string, Set<Value>>, key: string, value: Value): void {
  if (!sets.get(key)?.add(value)) sets.set(key, new Set([value]));
}

/** Where each form leads directly. One that leads to several headings leads nowhere: nothing is merged by guess. */
function steps(authorities: Authority[], headings: ReadonlyMap<string, Authority>): Map<string, string | undefined> {
  const next = new Map<string, string | undefined>();
  const addRank = (formsOf: (authority: Authority) => string[] | undefined, yields: boolean): void => {
    const targets = new Map<string, Set<string>>();
    for (const authority of authorities) {
      const target = headingKey(authority.heading);
      for (const key of formsOf(authority)?.map(headingKey) ?? []) {
        if (key !== target && !(yields && (headings.has(key) || next.has(key)))) addTo(targets, key, target);
      }
    }
    for (const [key, [first, second]] of targets) next.set(key, second === undefined ? first : undefined);
  };
  addRank(({ variants, spellings = [] }) => variants.concat(spellings), false);
  const ranks = authorities.reduce((most, { translations = [] }) => Math.max(most, translations.length), 0);
  for (let rank = 0; rank < ranks; rank++) addRank(({ translations }) => translations?.[rank], true);
  return next;
}

/** The headings of one authority file, with chains of references followed to their ends. */
export class AuthorityHeadings {
  private readonly headings = new Map<string, Authority>();
  /** The key of the heading that each known form files under: its own, if it is a heading or is ambiguous. */
  private readonly ends = new Map<string, string>();
  private readonly authorities: Authority[];

  constructor(authorities: Authority[], report: Report) {
    this.authorities = authorities;
    for (const authority of authorities) {
      const key = headingKey(authority.heading);
      if (!this.headings.has(key)) this.headings.set(key, authority);
    }
    const next = steps(authorities, this.headings);
    for (const start of [...this.headings.keys(), ...next.keys()]) {
      const path = new Set<string>();
      let key = start;
      while (!this.ends.has(key) && !path.has(key)) {
        path.add(key);
        const step = next.get(key);
        if (step === undefined) this.ends.set(key, key);
        else key = step;
      }
      if (!this.ends.has(key)) this.breakCircle([...path].slice([...path].indexOf(key)), report);
      for (const passed of path) if (!this.ends.has(passed)) this.ends.set(passed, this.ends.get(key) as string);
    }
  }

  private breakCircle(keys: string[], report: Report): void {
    for (const key of keys) this.ends.set(key, key);
    const circle = [...keys, keys[0]].map((key) => this.headings.get(key) as Authority);
    report({
      severity: "warning",
      code: "circular-reference",
      ...circle[0].place,
      message: `These references go in a circle, and are not followed: ${circle.map(({ heading }) => `"${heading}"`).join(" see ")}.`,
      hint: "Choose one of them as the heading, and make the others its variants.",
    });
  }

  /** Whether the file has this form, as a heading or otherwise. */
  knows(text: string): boolean {
    return this.ends.has(headingKey(text));
  }

  /** The heading that a form files under, if the file gives it one. */
  preferred(text: string): string | undefined {
    return this.headings.get(this.ends.get(headingKey(text)) ?? "")?.heading;
  }

  /**
   * What the file says about the forms that a volume's records have. With `fromAbsent`, a heading that the volume
   * lacks still refers to a related one that it has.
   */
  vocabulary(forms: Iterable<string>, options: { fromAbsent: boolean }): Vocabulary {
    const preferred = new Map<string, string>();
    const present = new Set<string>();
    for (const form of new Set(forms)) {
      const heading = this.preferred(form);
      if (heading) preferred.set(headingKey(form), heading);
      present.add(headingKey(heading ?? form));
    }

    const references = new Map<string, CrossReference>();
    const refer = (kind: CrossReference["kind"], from: string, to: string): void => {
      const [source, target] = [headingKey(from), headingKey(to)];
      if (source === target || !present.has(target)) return;
      if (kind === "seeAlso" && !options.fromAbsent && !present.has(source)) return;
      references.set(`${source}\n${target}`, references.get(`${source}\n${target}`) ?? { kind, from, to });
    };
    for (const authority of this.authorities) {
      const heading = this.preferred(authority.heading) as string;
      for (const variant of authority.variants) {
        const inCircle =
          this.headings.has(headingKey(variant)) && this.ends.get(headingKey(variant)) === headingKey(variant);
        if (!inCircle) refer("see", variant, heading);
      }
      for (const related of authority.seeAlso ?? []) {
        refer("seeAlso", heading, this.preferred(related) ?? related);
        refer("seeAlso", this.preferred(related) ?? related, heading);
      }
    }
    const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => compareText(a, b);
    return { preferred: [...preferred].sort(byKey), references: [...references].sort(byKey).map(([, one]) => one) };
  }
}
