import { randomUUID } from "node:crypto";
import { applyPolicy } from "../../../src/checks/policy.ts";
import { loadHouseStyle } from "../../../src/compose/house-style.ts";
import { findFiles } from "../../../src/formats/files.ts";
import { idKey } from "../../../src/record/comparison.ts";
import { openRegister } from "../../../src/register/register.ts";
import type { Progress } from "../../outcome.ts";
import { loadSettings } from "../../settings.ts";
import { compose } from "../../stages/compose.ts";
import { nextIssue } from "../../volumes.ts";
import { refuseLinksOut } from "../own-files.ts";
import { troubleOf } from "../refusal.ts";
import { suggestClasses } from "./classes.ts";
import { readProofs } from "./proofs.ts";
import { queueOf } from "./queue.ts";
import type { DeskReading } from "./reading.ts";
import { withFieldsNamed } from "./wording.ts";

/** Reads all that the desk shows. A mistake in a file does not end it, since the desk must show that too. */
export async function readPublication(
  given: Pick<DeskReading, "settingsFile" | "state" | "trouble">,
  progress: Progress,
): Promise<DeskReading> {
  const reading: DeskReading = { ...given, id: randomUUID(), issues: [], settled: new Set(), touched: new Set() };
  try {
    const settings = await loadSettings(given.settingsFile);
    refuseLinksOut(settings);
    reading.settings = settings;
    const register = openRegister(settings.register);
    reading.issues = register.issues;
    if (given.trouble || findFiles(settings.records).length === 0) return reading;

    const issue = await nextIssue(settings, { progress, wholeRegister: true }, register);
    const byKey = new Map(issue.database.mergedRecords.map((merged) => [merged.key, merged]));
    const recordWith = (id: string | undefined) => (id === undefined ? undefined : byKey.get(idKey(id)));
    const findings = applyPolicy(issue.diagnostics, settings);
    const { composer } = compose(issue.volume, [], settings, await loadHouseStyle(settings));
    await progress.stage("Learning and suggesting");
    const coding = await suggestClasses(issue, settings, register);
    const read = { settings, issue, findings, coding, composer, recordWith };
    reading.contents = { ...read, queue: queueOf(read), proofs: await readProofs(read) };
  } catch (error) {
    const trouble = troubleOf(error);
    reading.trouble = { ...trouble, message: withFieldsNamed(trouble.message) };
  }
  return reading;
}
