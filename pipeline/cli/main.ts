// What pipeline/cli.ts runs, as a bundle.
import { runProgram } from "./program.ts";

await runProgram(process.argv.slice(2));
// Once all is written there is no need to take the heap apart.
process.once("beforeExit", () => process.exit());
