import { ROLE } from "../codes/roles.ts";
import { memoised } from "../collections/memoised.ts";
import type { Field } from "../record/fields.ts";
import { isUnaffiliated, readAffiliations } from "../values/affiliations.ts";
import { fundingStatement } from "../values/funders.ts";
import { bodyRole } from "../values/relators.ts";
import { withoutMarkup } from "../values/text.ts";
import type { MappingRule } from "./definition.ts";
import type { MappingContext } from "./record-in-hand.ts";
import { compileTexts } from "./rule.ts";
import type { SourceValue } from "./selector.ts";

/** The subfields of one occurrence, by their keys. */
export type SubfieldTexts = Record<string, string | undefined>;

/** Journals run the addresses of all authors together, each after its mark. */
const BEFORE_FOOTNOTE_MARK = /[;,] (?:and )?(?=[*†‡§¶‖])/;

const institutionsAt = memoised((written: string) => {
  const address = withoutMarkup(written);
  const read = address.split(BEFORE_FOOTNOTE_MARK).map(readAffiliations);
  const bodies = read.flatMap((one) => one.bodies);
  const guessed = read.flatMap((one) => (one.isGuess ? one.bodies : []));
  const passedOver = read.flatMap((one) => one.passedOver ?? []);
  return { bodies, guessed, passedOver, isNone: bodies.length === 0 && isUnaffiliated(address) };
});

/** What a rule for bodies gives beside their subfields' own rules: one for each body that is printed. */
export function bodyMaker(
  field: Field,
  rule: MappingRule,
  context: MappingContext,
): (value: SourceValue) => SubfieldTexts[] {
  const relatorsOf = compileTexts(rule.roles ?? [], context, false, (value) => context.inHand.use(value));
  const hasRole = field.key === "institutions";
  const isFunder = rule.subfields?.B226?.[0]?.text === ROLE.funder;
  return (value) => {
    const statement = isFunder && !rule.subfields?.B221 ? fundingStatement(value.text) : undefined;
    if (statement === "none") context.inHand.use(value);
    if (statement) return [];
    if (rule.affiliation) {
      const { bodies, guessed, passedOver, isNone } = institutionsAt(value.text);
      if (bodies.length > 0) {
        context.inHand.use(value, field.tag);
        for (const text of passedOver) context.inHand.passOver(value, text);
      }
      if (guessed.length > 0) {
        const names = guessed.map(({ name }) => `"${name}"`).join(" and ");
        const message = `An address is indexed under ${names}, but does not plainly show its institution.`;
        context.doubt(
          message,
          "If that is wrong, correct the address in the source, or the field with `devindex amend`.",
        );
      }
      if (isNone) context.inHand.use(value);
      return bodies.map((body) => (hasRole ? { ...body, role: ROLE.affiliation } : { ...body }));
    }
    if (!rule.roles) return [{}];
    const role = bodyRole(relatorsOf(value));
    if (role) return [hasRole ? { role } : {}];
    context.inHand.use(value);
    return [];
  };
}
