import type { CommandLine } from "./command.ts";
import { inspect } from "./commands/inspect.ts";

/** Every command, in the order of the help. */
// biome-ignore format: a table reads best a row to a line
export const COMMANDS: CommandLine[] = [
  inspect,
];
