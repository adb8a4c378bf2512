import { readFileSync } from "node:fs";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { packagePath } from "../../src/files/package.ts";
import type { CommandLine, Flag } from "./command.ts";
import { COMMANDS } from "./table.ts";

const FILES = {
  usage: "[files...]",
  help: "files or folders of records, - for standard input (default: the settings')",
};

const CONFIG: Flag = { usage: "--config <file>", help: "the settings file (default: devindex.yaml, if there is one)" };

const EVERY_COMMAND: Flag[] = [
  { usage: "--json", help: "a machine-readable report on standard output" },
  { usage: "--strict", help: "count warnings as errors" },
  { usage: "--quiet", help: "show no progress" },
];

const EPILOGUE = `
Example:
  devindex init my-index
  cd my-index
  devindex build

Exit status: 0 done; 1 the records have errors; 2 a wrong call, a bad setting
or a file that cannot be read or written.`;

function toOption({ usage, help, choices, required, list, repeats }: Flag): Option {
  const option = new Option(usage, choices ? `${help}: ${choices.join(", ")}` : help).makeOptionMandatory(
    required ?? false,
  );
  if (!option.required) return option;
  return option.argParser((text: string, earlier: unknown) => {
    if (text.trim() === "") throw new InvalidArgumentError("It must not be empty.");
    if (repeats) return [...((earlier ?? []) as string[]), text];
    if (list) return ((earlier ?? []) as string[]).concat(text.split(",").flatMap((item) => item.trim() || []));
    return text;
  });
}

function addFlag(command: Command, flag: Flag): void {
  const option = toOption(flag);
  // Flags win over the settings file both ways, so each switch has its opposite. Adding the positive one first
  // keeps commander from giving the pair a default.
  if (option.negate) command.addOption(new Option(flag.usage.replace("--no-", "--")).hideHelp());
  command.addOption(option);
  if (option.isBoolean()) command.addOption(new Option(flag.usage.replace("--", "--no-")).hideHelp());
}

function addCommand(program: Command, line: CommandLine): void {
  const { usage, help } = line.operand ?? FILES;
  const command = program.command(line.name).description(line.summary);
  if (usage) command.argument(usage, help);
  const flags = [...line.flags, ...(line.readsSettings === false ? [] : [CONFIG]), ...EVERY_COMMAND];
  for (const flag of new Set(flags)) addFlag(command, flag);
  command.addHelpText("after", `\nExample:\n${line.examples.map((example) => `  ${example}`).join("\n")}`);
  command.action(async () => {
    const { runCommand } = await import("./run.ts");
    process.exitCode = await runCommand(line, command.args, command.opts());
  });
}

/** A reader that has stopped reading, as `head` does, is no fault; output that cannot be stored is. */
function watchStreams(): void {
  process.stderr.on("error", () => {});
  process.stdout.once("error", ({ code }: NodeJS.ErrnoException) => {
    process.stdout.on("error", () => {});
    if (code === "EPIPE") return;
    process.stderr.write(`devindex: Standard output cannot be written (${code}). Check where it leads.\n`);
    process.exit(2);
  });
}

/** Runs one command line and sets the exit status. */
export async function runProgram(args: string[]): Promise<void> {
  watchStreams();
  const program = new Command("devindex")
    .description("Turns a library network's bibliographic records into a typeset, printed index.")
    .version(JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version)
    .configureOutput({
      outputError: (text, write) =>
        write(
          `${text
            .replace(/^error/, "devindex")
            .replace(/\p{Cc}/gu, " ")
            .trim()}\n`,
        ),
    })
    .addHelpText("after", EPILOGUE)
    .exitOverride();
  for (const line of COMMANDS) addCommand(program, line);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
