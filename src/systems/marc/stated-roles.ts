// Older records have no relators, so what a person did is found only in the statement of responsibility (245 $c).
// The words are model-made, and for folded text.

const EDITS =
  /\b(?:edited|eds\.|(?<!\w )ed\.|editors?|hrsg|herausgegeben|sous la dir\w*|a cura|editado|editores)(?![a-z])/;
const COMPILES = /\b(?:compiled|compilers?|compilad\w+)\b/;
/** These leave a role in doubt: "written and edited by". */
const WRITES = /\b(?:written|text[eo]?|authors?|contribut\w+|ecrit|escrito|adapt\w+|retold|essays?)\b/;
const ADDS_TO_IT =
  /\b(?:translat\w+|tr\.|tradu\w+|ubers\w*|il+ustrat(?:ed|ions)|introd\w*|foreword|preface|afterword|prolog|vorw\w*|nachw\w*)(?![a-z])/;

const BY = /\b(?:by|par|por|von)\b/;
/** The "von" of "von Ann von Lee". */
const PARTICLE = / von $(?<= von .* von )/;
const ROLE_AT_END = /(?:editors?|eds?\.|hrsg\.?|editores|compilers?)[.)\]\s]*$/;

/** The names after "by" have ended, at "with" or at a new sentence, so the words before "by" may be another's. */
const NAMES_HAVE_ENDED = / with |\. \w+ \w+ \w/;

const chiefRole = (words: string): string | undefined =>
  EDITS.test(words) ? "editor" : COMPILES.test(words) ? "compiler" : undefined;

/**
 * The relator that one statement gives a person, from its words before and after the name. A translator or the writer
 * of a preface is left out of the entry, so that takes plain words and a record that `hasMainEntry`.
 */
export function statedRole(before: string, after: string, hasMainEntry: boolean): string | undefined {
  // "edited by Ann Lee, translated by Tom Obi": the words before the last "by" are this person's.
  const [lead, names] = before.replace(PARTICLE, " ").split(BY).slice(-2);
  if (names === undefined) {
    // With no "by" after it, "Ed." is Edward.
    const words = (ROLE_AT_END.test(after) ? `${before} ${after}` : before).replace(/^ed\. /, "");
    return WRITES.test(words) || ADDS_TO_IT.test(words) ? undefined : chiefRole(words);
  }
  if (WRITES.test(names) || ADDS_TO_IT.test(names)) return undefined;
  if (chiefRole(names) || WRITES.test(lead)) return chiefRole(names);
  const isAdded = hasMainEntry && ADDS_TO_IT.test(lead) && !NAMES_HAVE_ENDED.test(names);
  return chiefRole(lead) ?? (isAdded ? "writer of added text" : undefined);
}
