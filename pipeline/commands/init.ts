import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { counted } from "../../src/diagnostics/wording.ts";
import { packagePath } from "../../src/files/package.ts";
import { writeFailure, writeWholeFile } from "../../src/files/whole-file.ts";
import { outputPath, yesOrNo } from "../../src/settings/kinds.ts";
import { STARTER_FILES } from "../../src/settings/starter.ts";
import { checkedOptions } from "../options.ts";
import type { Outcome, Written } from "../outcome.ts";
import { findSettingsFile } from "../settings.ts";

/** What `init` takes, besides the folder. */
export interface InitOptions {
  /** Whether to copy the templates, words and themes as well. */
  templates?: boolean;
}

/** What `init` did. */
export interface InitResult extends Outcome {
  notes: string[];
  written: Written[];
}

type Files = [path: string, content: string | Buffer][];

/** Writes the files that do not exist yet, and gives their paths. */
async function writeMissing(folder: string, files: Files): Promise<string[]> {
  const written: string[] = [];
  for (const [name, content] of files) {
    const file = join(folder, name);
    if (existsSync(file) || (existsSync(folder) && lstatSync(file, { throwIfNoEntry: false }))) continue;
    await writeWholeFile(file, (write) => write(content));
    written.push(file);
  }
  return written;
}

function builtInTemplates(): Files {
  const names = readdirSync(packagePath("templates"), { recursive: true, encoding: "utf8" }).sort();
  return names
    .filter((name) => statSync(packagePath("templates", name)).isFile())
    .map((name) => [join("templates", name), readFileSync(packagePath("templates", name))]);
}

/** Starts a publication in a folder, or adds the templates to one. It never replaces a file. */
export async function init(folder = ".", options: InitOptions = {}): Promise<InitResult> {
  checkedOptions({ folder }, { folder: outputPath });
  options = checkedOptions(options, { templates: yesOrNo });
  const existing = findSettingsFile(folder);
  if (existing && !options.templates) {
    const hint = "Name another folder, or add --templates to copy just the templates.";
    throw new Failure("This folder holds a publication already.", hint, { file: existing });
  }
  const notes: string[] = [];
  let files: string[] = [];
  if (!existing) {
    const records = join(folder, "records");
    try {
      for (const name of ["records", "register", "output"]) mkdirSync(join(folder, name), { recursive: true });
    } catch (error) {
      throw writeFailure(folder, error);
    }
    // A made-up record must not slip in among real ones.
    const hasRecords = readdirSync(records).length > 0;
    files = await writeMissing(
      folder,
      Object.entries(STARTER_FILES).filter(([name]) => !(hasRecords && name.startsWith("records/"))),
    );
    notes.push(`Started a publication. To print it, run \`devindex build\`${folder === "." ? "" : ` in ${folder}`}.`);
  }
  if (options.templates) {
    const copied = await writeMissing(folder, builtInTemplates());
    notes.push(
      `Copied ${counted(copied.length, "file")} to ${join(folder, "templates")}. Keep those that you change, and delete the others.`,
    );
  }
  return { diagnostics: [], notes, written: files.map((file) => ({ file })) };
}
