// The one place that knows the package `citeproc`. Its licence is not ours, so the user installs it.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";

/** A record in CSL's own form. */
export type CitedItem = Record<string, unknown>;

/** What is used of citeproc's engine. */
export interface CitationEngine {
  updateItems(ids: string[]): void;
  makeBibliography(): [unknown, string[]] | false;
  makeCitationCluster(cites: { id: string }[]): string;
}

/** What is used of the package. */
export interface Citeproc {
  Engine: new (
    system: { retrieveLocale(tag: string): string; retrieveItem(id: string): CitedItem },
    style: string,
    language: string,
    forceLanguage: boolean,
  ) => CitationEngine;
  debug: (message: string) => void;
}

/** Loads citeproc from beside devindex, or else from the first of `folders` that has it. */
export function loadCiteproc(folders: string[], ours = import.meta.url): Citeproc {
  for (const from of [ours, ...folders.map((folder) => resolve(folder, "package.json"))]) {
    try {
      const citeproc = createRequire(from)("citeproc") as Citeproc;
      // It would print its warnings to standard output, among the JSON.
      citeproc.debug = () => {};
      return citeproc;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  throw new Failure(
    "A CSL style needs the package citeproc, which devindex does not include: its licence is CPAL or AGPL, not MIT.",
    "Read its licence, then run `npm install citeproc` in this folder, or `npm install -g citeproc` if devindex was installed so.",
  );
}
