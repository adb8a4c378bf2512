import { addTo } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import type { Place, Report } from "../diagnostics/diagnostic.ts";
import { headingKey } from "../filing/heading-key.ts";
import type { CrossReference, Vocabulary } from "../volume/volume.ts";

/** What an authority file says of one heading. */
export interface Authority {
  heading: string;
  /** An institution's authority code, a serial's ISSN, or a term's notation. */
  code?: string;
  place: Place;
  /** Forms that file under the heading and get a "see" reference. */
  variants: string[];
  /** Further ways of typing the variants, which get no reference of their own. */
  spellings?: string[];
  seeAlso?: string[];
}

/** A form that leads to several headings leads nowhere: nothing is merged by guess. */
function onlyOne(keys: string[]): string | undefined {
  return keys.every((key) => key === keys[0]) ? keys[0] : undefined;
}

/** The keys of the headings that each variant leads to directly. */
function targetsOfVariants(authorities: readonly Authority[]): Map<string, string[]> {
  const targets = new Map<string, string[]>();
  for (const { heading, variants, spellings = [] } of authorities) {
    const target = headingKey(heading);
    for (const key of variants.concat(spellings).map(headingKey)) if (key !== target) addTo(targets, key, target);
  }
  return targets;
}

/** The headings of one authority file, with chains of references followed to their ends. */
export class AuthorityHeadings {
  /** As the file has them, those that lead on to another heading among them. */
  readonly authorities: readonly Authority[];
  private readonly headings = new Map<string, Authority>();
  /** The key of the heading that each known form files under: its own, if it is a heading or is ambiguous. */
  private readonly ends = new Map<string, string>();
  private readonly translate: (key: string) => string[];
  private readonly translated = new Map<string, string | undefined>();

  /** `translate` gives the headings for a form in another language. It is asked only of forms not otherwise known. */
  constructor(authorities: Authority[], report: Report, translate: (key: string) => string[] = () => []) {
    this.authorities = authorities;
    this.translate = translate;
    for (const authority of authorities) {
      const key = headingKey(authority.heading);
      if (!this.headings.has(key)) this.headings.set(key, authority);
    }
    const targets = targetsOfVariants(authorities);
    for (const start of [...this.headings.keys(), ...targets.keys()]) {
      const path: string[] = [];
      const passed = new Set<string>();
      let key = start;
      while (!this.ends.has(key) && !passed.has(key)) {
        path.push(key);
        passed.add(key);
        const step = onlyOne(targets.get(key) ?? []);
        if (step === undefined) this.ends.set(key, key);
        else key = step;
      }
      if (!this.ends.has(key)) this.breakCircle(path.slice(path.indexOf(key)), report);
      for (const form of path) if (!this.ends.has(form)) this.ends.set(form, this.ends.get(key) as string);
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

  private endOf(text: string): string | undefined {
    const key = headingKey(text);
    if (this.ends.has(key)) return this.ends.get(key);
    if (!this.translated.has(key)) {
      const targets = this.translate(key).map(headingKey);
      this.translated.set(key, targets.length > 0 ? (this.ends.get(onlyOne(targets) ?? "") ?? key) : undefined);
    }
    return this.translated.get(key);
  }

  /** Whether the file has this form, as a heading or otherwise. */
  knows(text: string): boolean {
    return this.endOf(text) !== undefined;
  }

  /** What the file says of the heading that a form files under, if it gives it one. */
  authorityFor(text: string): Authority | undefined {
    return this.headings.get(this.endOf(text) ?? "");
  }

  /** The heading that a form files under, if the file gives it one. */
  preferred(text: string): string | undefined {
    return this.authorityFor(text)?.heading;
  }

  /** The references that lead to some headings, given by key; some come twice. Related headings refer to each other. */
  *referencesTo(targets: Pick<ReadonlySet<string>, "has">): Generator<CrossReference> {
    for (const authority of this.authorities) {
      const end = this.endOf(authority.heading) as string;
      const { heading } = this.headings.get(end) as Authority;
      for (const variant of targets.has(end) ? authority.variants : []) {
        const key = headingKey(variant);
        const inCircle = this.headings.has(key) && this.ends.get(key) === key;
        if (!inCircle) yield { kind: "see", from: variant, to: heading };
      }
      for (const typed of authority.seeAlso ?? []) {
        const related = this.preferred(typed) ?? typed;
        if (targets.has(headingKey(related))) yield { kind: "seeAlso", from: heading, to: related };
        if (targets.has(end)) yield { kind: "seeAlso", from: related, to: heading };
      }
    }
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
    for (const reference of this.referencesTo(present)) {
      const [source, target] = [headingKey(reference.from), headingKey(reference.to)];
      const isWanted = reference.kind === "see" || options.fromAbsent || present.has(source);
      const pair = `${source}\n${target}`;
      if (isWanted && source !== target && !references.has(pair)) references.set(pair, reference);
    }
    const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => compareText(a, b);
    return { preferred: [...preferred].sort(byKey), references: [...references].sort(byKey).map(([, one]) => one) };
  }
}
