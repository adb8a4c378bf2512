import { citationKey } from "../record/citation-key.ts";
import type { DevsisRecord } from "../record/record.ts";
import { digest } from "./identifiers.ts";
import type { MappingContext } from "./record-in-hand.ts";
import { compileTexts } from "./rule.ts";
import type { SourceValue } from "./selector.ts";

/** Makes the step that gives a record its A110, and tells whether that had to be derived. */
export function identifierMapper(context: MappingContext): (record: DevsisRecord, scope: SourceValue) => boolean {
  const { profile } = context;
  const { prefix, from = [], digest: digested = [] } = profile.identifier ?? {};
  const ownName = profile.name.replace(/\.ya?ml$/i, "").toUpperCase();
  const [prefixes, own, basis] = [prefix ?? [], from, digested].map((rules) =>
    compileTexts(rules, context, true, (value) => context.inHand.use(value, "A110")),
  );
  return (record, scope) => {
    const [given] = own(scope);
    if (profile.native && !given) return false;
    const start = prefixes(scope)[0] ?? (given && (prefix || profile.native) ? "" : ownName);
    const lasting = given === undefined ? basis(scope)[0] : undefined;
    // A deleted record has no citation to be known by.
    if (record.origin.withdrawn && !given && !lasting) return true;
    const rest = given ?? digest(lasting ?? citationKey(record));
    record.id = [start, rest].filter(Boolean).join("-").replace(/\s+/g, "_");
    return given === undefined;
  };
}
