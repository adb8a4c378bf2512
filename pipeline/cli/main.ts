// What pipeline/cli.ts runs, as a bundle.
import { runProgram } from "./program.ts";

await runProgram(process.argv.slice(2));
