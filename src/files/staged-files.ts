import { existsSync, renameSync, rmSync, statSync } from "node:fs";
import { Failure } from "../diagnostics/diagnostic.ts";
import { temporaryPath, writeFailure } from "./whole-file.ts";

/** Files that belong together, such as the volumes of a book. None takes its name until all are written. */
export class StagedFiles {
  /** The temporary name of each file, by its own. */
  readonly #staged = new Map<string, string>();

  /** Has `write` write a file under a temporary name, which is made from `namedAfter` for a later run to find. */
  async add<Result>(file: string, write: (temporary: string) => Promise<Result>, namedAfter = file): Promise<Result> {
    if (isFolder(file)) throw writeFailure(file, { code: "EISDIR" });
    if (this.#staged.size === 0) process.on("exit", this.discard);
    const temporary = temporaryPath(namedAfter);
    this.#staged.set(file, temporary);
    try {
      return await write(temporary);
    } catch (error) {
      const namesTemporary = error instanceof Failure && error.place?.file === temporary;
      throw namesTemporary ? new Failure(error.message, error.hint, { file }) : error;
    }
  }

  /** Gives every file its own name. */
  commit(): void {
    for (const [file, temporary] of this.#staged) {
      try {
        renameSync(temporary, file);
      } catch (error) {
        throw writeFailure(file, error);
      }
    }
    this.discard();
  }

  /** Removes the files that have not been given their names. */
  readonly discard = (): void => {
    process.off("exit", this.discard);
    for (const temporary of this.#staged.values()) {
      if (existsSync(temporary)) rmSync(temporary, { force: true });
    }
    this.#staged.clear();
  };
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
