// The package's entry point. Whatever is exported here must keep working in every later release.
export { type Diagnostic, Failure } from "../src/diagnostics/diagnostic.ts";
export { loadSettings } from "../src/settings/load.ts";
export type { Settings } from "../src/settings/settings.ts";
export { bibliography } from "./commands/bibliography.ts";
export { build } from "./commands/build.ts";
export { check } from "./commands/check.ts";
export { convert } from "./commands/convert.ts";
export { cumulate } from "./commands/cumulate.ts";
export { galley } from "./commands/galley.ts";
export { init } from "./commands/init.ts";
export { marks } from "./commands/marks.ts";
export { publish } from "./commands/publish.ts";
export type { Outcome } from "./outcome.ts";
