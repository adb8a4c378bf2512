import type { CommandLine } from "./command.ts";

/** Every command, in the order of the help. */
// biome-ignore format: a table reads best a row to a line
export const COMMANDS: CommandLine[] = [
];
