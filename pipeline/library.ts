// The package's entry point. Whatever is exported here must keep working in every later release.
export { type Diagnostic, Failure } from "../src/diagnostics/diagnostic.ts";
export type { Settings } from "../src/settings/settings.ts";
export { type AmendOptions, type AmendResult, amend } from "./commands/amend.ts";
export { type AuthoritiesOptions, type AuthoritiesResult, authorities } from "./commands/authorities.ts";
export { type BibliographyOptions, type BibliographyResult, bibliography } from "./commands/bibliography.ts";
export { type BuildOptions, type BuildResult, build } from "./commands/build.ts";
export { type CheckOptions, type CheckResult, check } from "./commands/check.ts";
export { type ClassifyOptions, type ClassifyResult, classify } from "./commands/classify.ts";
export { type ConvertOptions, type ConvertResult, convert } from "./commands/convert.ts";
export { type CumulateOptions, type CumulateResult, cumulate } from "./commands/cumulate.ts";
export { type GalleyOptions, type GalleyResult, galley } from "./commands/galley.ts";
export { type InitOptions, type InitResult, init } from "./commands/init.ts";
export { type InspectOptions, type InspectResult, inspect } from "./commands/inspect.ts";
export { type MarksOptions, type MarksResult, marks } from "./commands/marks.ts";
export { type PublishOptions, type PublishResult, publish } from "./commands/publish.ts";
export type { Outcome, Progress } from "./outcome.ts";
export { loadSettings } from "./settings.ts";
