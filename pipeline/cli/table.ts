import type { CommandLine } from "./command.ts";
import { AMEND } from "./commands/amend.ts";
import { AUTHORITY_LISTS } from "./commands/authorities.ts";
import { BIBLIOGRAPHY } from "./commands/bibliography.ts";
import { BUILD } from "./commands/build.ts";
import { CHECK } from "./commands/check.ts";
import { CLASSIFY } from "./commands/classify.ts";
import { CONVERT } from "./commands/convert.ts";
import { CUMULATE } from "./commands/cumulate.ts";
import { DESK } from "./commands/desk.ts";
import { GALLEY } from "./commands/galley.ts";
import { INIT } from "./commands/init.ts";
import { INSPECT } from "./commands/inspect.ts";
import { MARKS } from "./commands/marks.ts";
import { PUBLISH } from "./commands/publish.ts";

/** Every command, in the order of the help. */
// biome-ignore format: a table reads best a row to a line
export const COMMANDS: CommandLine[] = [
  INIT,
  DESK,
  BUILD,
  GALLEY,
  MARKS,
  PUBLISH,
  BIBLIOGRAPHY,
  CUMULATE,
  CHECK,
  CONVERT,
  INSPECT,
  AMEND,
  CLASSIFY,
  AUTHORITY_LISTS,
];
