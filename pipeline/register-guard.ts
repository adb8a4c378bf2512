import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../src/diagnostics/diagnostic.ts";
import { openRegister, type Register } from "../src/register/register.ts";
import { namesInFolder } from "../src/register/rivals.ts";
import { type IssueMark, MARK_START, readIssueMark } from "../src/volume/issue-mark.ts";
import { safeName } from "./outputs/destination.ts";

const PRINTED_FILE = /^[^.].*\.(?:pdf|html)$/i;
/** The longest label, with every byte escaped, and a number. */
const LONGEST_MARK = 700;

/** What may follow the label in the name of an issue's file: its volume, its cover, or the mark of a copy. */
const AFTER_LABEL = /^(?:-vol-\d+-of-\d+)?(?:-cover)?(?:[ _.(].*)?$/;

/** The name that `publish` gives an issue's file, without its extension. */
export function issueName(label: string): string {
  return `issue-${safeName(label)}`;
}

function markIn(file: string): IssueMark | undefined {
  try {
    const bytes = readFileSync(file);
    const at = bytes.indexOf(MARK_START);
    return at < 0 ? undefined : readIssueMark(bytes.toString("latin1", at, at + LONGEST_MARK));
  } catch {
    // A file that cannot be read is judged by its name.
    return undefined;
  }
}

/** Whether a file shows an issue that a register lacks. The first release's files have no mark, only their names. */
function isUnknownTo({ issues }: Register, name: string, mark: IssueMark | undefined): boolean {
  if (mark) return !issues.some(({ label, last = "" }) => label === mark.label && (mark.last ?? "") <= last);
  const stem = name
    .replace(/\.\w+$/, "")
    .normalize("NFC")
    .toLowerCase();
  const stems = issues.map(({ label }) => issueName(label).toLowerCase());
  return (
    stem.startsWith("issue-") && !stems.some((own) => stem.startsWith(own) && AFTER_LABEL.test(stem.slice(own.length)))
  );
}

/** Refuses a register that lacks an issue which lies in the output folder: its numbers would be given again. */
export function refuseIfBehind(register: Register, output: string): void {
  for (const name of namesInFolder(output).filter((one) => PRINTED_FILE.test(one))) {
    const file = join(output, name);
    const mark = markIn(file);
    // A second series may share the output folder of the publication's own register.
    if (!isUnknownTo(register, name, mark) || !isUnknownTo(openRegister(join(output, "..", "register")), name, mark))
      continue;
    throw new Failure(
      `The register in ${register.folder} does not have this issue${mark ? `, ${mark.label}` : ""}, so it may be an old copy, and would give numbers twice.`,
      "Restore the latest register. If this file is no published issue of this series, move it out of the folder.",
      { file },
    );
  }
}
