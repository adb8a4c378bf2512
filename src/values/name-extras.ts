// What sources put beside a name: their own keys, words for roles, and "et al.".
import { namesRoles } from "./relators.ts";
import { tidy } from "./text.ts";

const SYSTEM_KEYS = [
  /::[\w:./-]*::-?\d+$|::[\da-f-]{36}$/i, // DSpace's authority key and confidence
  /[([]? ?(?:orcid:? ?)?(?:https?:\/\/)?(?:orcid\.org\/)?\d{4}-\d{4}-\d{4}-\d{3}[\dX] ?[)\]]?/gi,
  / ?\(\d{6,}\)/g, // Scopus's author number
  /[(<]?[\w.+-]{1,64}@[\w-]+\.[\w.-]+[)>]?/g,
  /(?<=\p{Ll} \p{Lu}{2,3})\.$/u, // the stop that ends PubMed's list
  /(?<=\p{L}\.?)[*†‡¹²³⁴⁵]+$/gu, // footnote marks
];

const IN_BRACKETS = / ?[([]([^()[\]]+)[)\]][.,]?$/;
/** "Smith, Ed" is a name, so a role after a comma has a small letter or stands third. */
const AFTER_COMMA = /, ?(\p{Ll}[^,]+|(?<=,[^,]+, ?)[^,]{3,}),?$/u;

function roleAtEnd(name: string): RegExpExecArray | undefined {
  const found = IN_BRACKETS.exec(name) ?? AFTER_COMMA.exec(name);
  // Digits are dates, and capitals are initials or an acronym, whatever relator they may spell.
  return found && /\p{Ll}|\p{Lo}/u.test(found[1]) && !/\d/.test(found[1]) && namesRoles(found[1]) ? found : undefined;
}

/** A name without a system's keys, and the words for roles that stood with it: "Doe, J. (ed.)", "edited by J. Doe". */
export function splitRoleWords(written: string): { name: string; roles: string[] } {
  let name = tidy(SYSTEM_KEYS.reduce((text, key) => text.replace(key, ""), written));
  const roles: string[] = [];
  const before = /^(\p{L}+ by) /u.exec(name);
  if (before && namesRoles(before[1])) {
    roles.push(before[1]);
    name = name.slice(before[0].length);
  }
  for (let after = roleAtEnd(name); after; after = roleAtEnd(name)) {
    roles.push(after[1]);
    name = name.slice(0, after.index);
  }
  return { name: name.replace(/^by /, "").trim(), roles };
}

const ET_AL_AT_END =
  /(?:^|[\s,;]{1,4})\[?(?:et\.? ?al(?:ii|\.)?|(?:and )?others|et autres|et coll\.|y otros|e outros|u\. ?a\.|وآخرون)\]?[.,]*$/i;

/** Takes "et al." off the end of a name or a list. */
export function splitEtAl(text: string): { named: string; cut: boolean } {
  const named = text.replace(ET_AL_AT_END, "");
  return { named, cut: named !== text };
}

/** A body's name without EndNote's commas. */
export function bodyNameOf(written: string): string {
  return written.replaceAll(",,", ",").replace(/ ?,$/, "");
}
