import type { CommandLine } from "./command.ts";
import { bibliography } from "./commands/bibliography.ts";
import { build } from "./commands/build.ts";
import { check } from "./commands/check.ts";
import { convert } from "./commands/convert.ts";
import { cumulate } from "./commands/cumulate.ts";
import { galley } from "./commands/galley.ts";
import { init } from "./commands/init.ts";
import { inspect } from "./commands/inspect.ts";
import { marks } from "./commands/marks.ts";
import { publish } from "./commands/publish.ts";

/** Every command, in the order of the help. */
// biome-ignore format: a table reads best a row to a line
export const COMMANDS: CommandLine[] = [
  init,
  build,
  galley,
  marks,
  publish,
  bibliography,
  cumulate,
  check,
  convert,
  inspect,
];
