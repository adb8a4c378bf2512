import { join } from "node:path";
import { Failure } from "../src/diagnostics/diagnostic.ts";
import { openRegister, type Register } from "../src/register/register.ts";
import { namesInFolder } from "../src/register/rivals.ts";
import { safeName } from "./outputs/destination.ts";

const ISSUE_FILE = /^issue-(.+)\.(?:pdf|html)$/i;

/** What may follow the label in the name of an issue's file: its volume, its cover, or the mark of a copy. */
const AFTER_LABEL = /^(?:-vol-\d+-of-\d+)?(?:-cover)?(?:[ _.(].*)?$/;

/** The name that `publish` gives an issue's file, without its extension. */
export function issueName(label: string): string {
  return `issue-${safeName(label)}`;
}

/** Refuses a register that lacks an issue which lies in the output folder: its numbers would be given again. */
export function refuseIfBehind(register: Register, output: string): void {
  const unknownTo = ({ issues }: Register, name: string): boolean => {
    const stem = name
      .replace(/\.\w+$/, "")
      .normalize("NFC")
      .toLowerCase();
    const stems = issues.map(({ label }) => issueName(label).toLowerCase());
    return !stems.some((own) => stem.startsWith(own) && AFTER_LABEL.test(stem.slice(own.length)));
  };
  const unknown = namesInFolder(output).filter((name) => ISSUE_FILE.test(name) && unknownTo(register, name));
  if (unknown.length === 0) return;
  // A second series may share the output folder of the publication's own register.
  const usual = openRegister(join(output, "..", "register"));
  const name = unknown.find((one) => unknownTo(usual, one));
  if (name === undefined) return;
  throw new Failure(
    `The register in ${register.folder} does not have this issue, so it may be an old copy, and would give numbers twice.`,
    "Restore the latest register. If this file is no published issue of this series, rename it or move it away.",
    { file: join(output, name) },
  );
}
