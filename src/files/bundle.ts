// The command line runs as two bundles, which scripts/bundles.mjs makes: the program, and the thread that writes a PDF.
// Loading some 400 modules and compiling their functions would take half of a small build.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { packagePath } from "./package.ts";

type Bundle = (require: NodeJS.Require, url: string) => Promise<void>;

export function runBundle(name: string): Promise<void> {
  const file = packagePath("dist", "bundles", `${name}.cjs`);
  const require = Module.createRequire(file);
  // Its functions as V8 compiled them when the package was built. Only that version of V8 can use them.
  const compiled = `${file}.${process.versions.v8}-${process.arch}.compiled`;
  const isCompiled = existsSync(compiled);
  if (!isCompiled && !process.env.DEVINDEX_COMPILING) {
    // From version 22 on, Node can keep such code itself.
    (Module as { enableCompileCache?(): void }).enableCompileCache?.();
    return (require(file) as Bundle)(require, pathToFileURL(file).href);
  }
  const cachedData = isCompiled ? readFileSync(compiled) : undefined;
  const script = new Script(`(module) => {${readFileSync(file, "latin1")} return module.exports}`, {
    filename: file,
    cachedData,
  });
  if (!isCompiled) process.on("exit", () => writeFileSync(compiled, script.createCachedData()));
  return (script.runInThisContext()({}) as Bundle)(require, pathToFileURL(file).href);
}
