// For identity.mjs. Prints the processor seconds and peak memory of one step, each of which needs a process of its own.
//
//   node identity-build.mjs build FILE REGISTER      a whole build
//   node identity-build.mjs match FILE REGISTER      its part that reads the register and identifies the records
//   node identity-build.mjs merge FILE REGISTER      that, with verifying the register and merging the corrections
import { tuneEngine } from "../../dist/pipeline/cli/engine.js";
import { identify } from "../../dist/pipeline/stages/identify.js";
import { load } from "../../dist/pipeline/stages/load.js";
import { mergeWithRegister } from "../../dist/pipeline/stages/merge-with-register.js";
import { openRegister } from "../../dist/src/register/register.js";
import { defaultSettings } from "../../dist/src/settings/settings.js";

// All steps run with the engine as the command line sets it.
tuneEngine();
const [step, file, register] = process.argv.slice(2);
const settings = { ...defaultSettings(), records: [file], register };
let start;
if (step === "build") {
  const { build } = await import("../../dist/pipeline/library.js");
  await build(settings, { out: "next.pdf" });
} else if (step === "match") {
  const [{ records }, verified] = [await load(settings.records, settings), openRegister(register)];
  start = process.cpuUsage();
  identify(records, verified, { decisions: [] });
} else {
  const loaded = await load(settings.records, settings);
  start = process.cpuUsage();
  mergeWithRegister(loaded, openRegister(register), [], { ...settings, onlyInPlay: true });
}
const { user, system } = process.cpuUsage(start);
console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS >> 10 }));
