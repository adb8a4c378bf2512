import { rmSync } from "node:fs";
import { dirname } from "node:path";
import { editSettings } from "../../../src/settings/edit.ts";
import { init } from "../../commands/init.ts";
import { refuseLinkOut } from "../own-files.ts";

/** Starts a publication in the current folder as `init` does, but without the sample record. */
export async function startPublication({ title, language }: { title: string; language: string }): Promise<void> {
  for (const name of ["records", "authority", "devindex.yaml"]) refuseLinkOut(name);
  const { written } = await init();
  for (const { file } of written) if (dirname(file) === "records") rmSync(file);
  await editSettings("devindex.yaml", () => [
    { name: "title", value: title },
    { name: "language", value: language },
  ]);
}
