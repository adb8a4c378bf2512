import { gunzipSync } from "node:zlib";
import { LIMITS } from "../../limits.ts";
import { type FoundFile, isSystemFile } from "../files.ts";
import { type Input, inputOf, withExtension } from "../input.ts";
import type { Reading } from "../reader.ts";
import { Allowance, isZip, openZip, type Zip } from "./zip.ts";
import { zippedKind } from "./zipped-kind.ts";

/** A file that is no archive, from the disk or out of one. */
export interface Unpacked extends Pick<FoundFile, "named"> {
  input: Input;
}

/** A file in a zip is named as if the zip were a folder. */
function nameIn(archive: string, name: string): string {
  return [archive, ...name.split("/").filter((step) => !["", ".", ".."].includes(step))].join("/");
}

function memberOf(zip: Zip, name: string, archive: string, allowance: Allowance): Input {
  const beside: Input["beside"] = (extension) => {
    const wanted = withExtension(name, extension).toLowerCase();
    const found = [...zip.keys()].find((other) => other.toLowerCase() === wanted);
    return found === undefined ? undefined : memberOf(zip, found, archive, allowance);
  };
  return inputOf(nameIn(archive, name), zip.get(name)?.unpack(allowance) as Buffer, beside);
}

/** The files in a zip or gzip file that `isWanted` lets through, in order of name. Any other file stands for itself. */
export function* unpacked(
  outermost: Unpacked,
  reading: Reading,
  isWanted: (file: string) => boolean,
): Generator<Unpacked> {
  const allowance = new Allowance("archive", reading);

  function contentsOf({ input, named }: Unpacked): Iterable<Unpacked> | undefined {
    const start = input.read(0, 4);
    if (start.toString("hex").startsWith("1f8b08"))
      return [{ input: inputOf(input.file, allowance.unpack(input.read(0, input.size), gunzipSync)), named }];
    const zip = isZip(start) ? openZip(input) : undefined;
    return zip && zippedKind(zip) === "archive" ? membersOf(zip, input.file) : undefined;
  }

  function* membersOf(zip: Zip, archive: string): Generator<Unpacked> {
    for (const name of [...zip.keys()].sort()) {
      const isHidden = name.split("/").some((step) => step !== "." && step !== ".." && isSystemFile(step));
      if (!isHidden && isWanted(nameIn(archive, name)))
        yield { input: memberOf(zip, name, archive, allowance), named: false };
    }
  }

  function* within(file: Unpacked, depth: number): Generator<Unpacked> {
    const contents = contentsOf(file);
    if (!contents) return yield file;
    if (depth === LIMITS.archiveNesting) reading.refuse("archiveNesting");
    for (const member of contents) yield* within(member, depth + 1);
  }

  yield* within(outermost, 0);
}
