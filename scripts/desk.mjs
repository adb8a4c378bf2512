// `npm run desk`: opens the desk on a copy of the example, which is kept from one time to the next.
import { cpSync, existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const copy = fileURLToPath(new URL("../output/desk-example", import.meta.url));
if (!existsSync(copy)) cpSync(new URL("../examples", import.meta.url), copy, { recursive: true });
process.chdir(copy);
process.argv.splice(2, 0, "desk");
await import("../dist/pipeline/cli.js");
