// MARC 21 keeps the original script of a field in an 880. The $6 of each names the other's tag and a shared number.
import type { SourceField } from "../../formats/source-record.ts";
import { rewrittenField } from "../rewrite.ts";

const ALTERNATE_SCRIPT = "880";
/** What a record has only once, so that an 880 with no partner cannot be added beside it. */
const SINGLE_TAGS = ["100", "110", "111", "245", "250", "260", "264", "300"];
/** The extent is described anew for a digital copy, so its two forms may not say the same. */
const UNPAIRED_TAGS = ["300"];
/** The page orders mixed scripts by itself. */
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e]/g;

/** Whether a text has letters that are not Latin. */
export function hasOtherScript(text: string): boolean {
  return /(?![\p{Script=Latin}\p{Lm}])\p{L}/u.test(text);
}

function linkOf({ subfields }: SourceField): { tag: string; number: number } | undefined {
  const [, tag, number] = /(\d{3})-(\d+)/.exec(subfields?.find(({ code }) => code === "6")?.value ?? "") ?? [];
  return tag ? { tag: String(Number(tag)), number: Number(number) } : undefined;
}

/**
 * The fields with each 880 made the `original` of its partner. Where a catalogue has the two the other way round, they
 * change places. An 880 with no partner becomes a field of the tag that it names.
 */
export function withLinkedScripts(fields: SourceField[]): SourceField[] {
  if (!fields.some(({ tag }) => tag === ALTERNATE_SCRIPT)) return fields;
  const linked = fields.filter(({ tag }) => tag !== ALTERNATE_SCRIPT);
  for (const alternate of fields.filter(({ tag }) => tag === ALTERNATE_SCRIPT)) {
    const link = linkOf(alternate);
    if (!link) {
      linked.push(alternate);
      continue;
    }
    const twin = { ...rewrittenField(alternate, (text) => text.replace(DIRECTION_MARKS, "")), tag: link.tag };
    const isFree = (field: SourceField): boolean => field.tag === link.tag && !field.original;
    let at = linked.findIndex((field) => isFree(field) && link.number > 0 && linkOf(field)?.number === link.number);
    if (at < 0 && SINGLE_TAGS.includes(link.tag)) at = linked.findIndex(isFree);
    if (at < 0) {
      linked.push(twin);
    } else if (!UNPAIRED_TAGS.includes(link.tag)) {
      const partner = linked[at];
      const isReversed = hasOtherScript(partner.value) && !hasOtherScript(twin.value);
      linked[at] = isReversed ? { ...twin, original: partner } : { ...partner, original: twin };
    } else {
      linked.push(alternate);
    }
  }
  return linked;
}

/** UNIMARC repeats a field in its other script, with the same $6. The one in Latin letters gets the other as its `original`. */
export function withParallelScripts(fields: SourceField[]): SourceField[] {
  const linkIn = ({ tag, subfields }: SourceField): string | undefined => {
    const link = subfields?.find(({ code }) => code === "6")?.value;
    return link && tag + link;
  };
  const originals = new Map<string | undefined, SourceField>();
  for (const field of fields) if (linkIn(field) && hasOtherScript(field.value)) originals.set(linkIn(field), field);
  if (originals.size === 0) return fields;
  const paired = fields.map((field) => {
    const original = hasOtherScript(field.value) ? undefined : originals.get(linkIn(field));
    return original ? { ...field, original } : field;
  });
  return paired.filter((field) => !paired.some(({ original }) => original === field));
}
