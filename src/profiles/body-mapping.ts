import { ROLE } from "../codes/roles.ts";
import { memoised } from "../collections/memoised.ts";
import type { Field } from "../record/fields.ts";
import { isUnaffiliated, readAffiliation } from "../values/affiliations.ts";
import { fundingStatement } from "../values/funders.ts";
import { bodyRole } from "../values/relators.ts";
import { withoutMarkup } from "../values/text.ts";
import type { MappingRule } from "./definition.ts";
import type { MappingContext } from "./record-in-hand.ts";
import { compileTexts } from "./rule.ts";
import type { SourceValue } from "./selector.ts";

/** The subfields of one occurrence, by their keys. */
export type SubfieldTexts = Record<string, string | undefined>;

const institutionAt = memoised((written: string) => {
  const address = withoutMarkup(written);
  return { body: readAffiliation(address), isNone: isUnaffiliated(address) };
});

/** What a rule for bodies gives beside their subfields' own rules; nothing for a body that is not printed. */
export function bodyMaker(
  field: Field,
  rule: MappingRule,
  context: MappingContext,
): (value: SourceValue) => SubfieldTexts | undefined {
  const relatorsOf = compileTexts(rule.roles ?? [], context, false, (value) => context.inHand.use(value));
  const hasRole = field.key === "institutions";
  const isFunder = rule.subfields?.B226?.[0]?.text === ROLE.funder;
  return (value) => {
    const statement = isFunder && !rule.subfields?.B221 ? fundingStatement(value.text) : undefined;
    if (statement === "none") context.inHand.use(value);
    if (statement) return undefined;
    if (rule.affiliation) {
      const { body, isNone } = institutionAt(value.text);
      if (body || isNone) context.inHand.use(value, body && field.tag);
      return body && (hasRole ? { ...body, role: ROLE.affiliation } : { ...body });
    }
    if (!rule.roles) return {};
    const role = bodyRole(relatorsOf(value));
    if (role) return hasRole ? { role } : {};
    context.inHand.use(value);
    return undefined;
  };
}
