// Carries out what the editor has decided, through the library.
import { mkdirSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { editSettings } from "../../../src/settings/edit.ts";
import { PLAIN_HEADS, type PlainHead } from "../../../src/values/heads.ts";
import { asidePath, filesAt, PROOFS_FOLDER, refuseLinkOut, stampOf, stateOfFiles } from "../own-files.ts";
import { DeskRefusal } from "../refusal.ts";
import type { Action } from "../requests.ts";
import { changeSetting } from "./book.ts";
import { type Done, type Intention, isTouched, touchOf, type Writes } from "./done.ts";
import { recordFiles } from "./files.ts";
import { settleNames } from "./name-actions.ts";
import type { DeskReading } from "./reading.ts";
import { changeStanding, correct, settleMarks } from "./record-actions.ts";
import { checkedAction } from "./request-schemas.ts";
import { answerQuestion, settleClasses, switchOff, waive } from "./review-actions.ts";

async function assignColumn(file: string, { column, was, meaning }: Action & { do: "assign" }): Promise<Writes> {
  if (meaning !== undefined && !PLAIN_HEADS.includes(meaning as PlainHead)) throw new DeskRefusal("malformed");
  const edit = await editSettings(file, ({ heads = {} }) => {
    if (new Map(Object.entries(heads)).get(column) !== was) throw new DeskRefusal("changed");
    return [{ name: "heads", entries: [[column, meaning]] }];
  });
  return { edits: [edit] };
}

async function setAside({ settings }: DeskReading, { file, stamp }: Action & { do: "setAside" }): Promise<Writes> {
  const isOwn = [...recordFiles(settings), ...filesAt(PROOFS_FOLDER)].includes(file);
  if (!isOwn || stampOf(file) !== stamp) throw new DeskRefusal("changed");
  refuseLinkOut(file);
  const to = asidePath(file);
  const isNamed = settings?.records.includes(file) && settings.settingsFile;
  const edits = isNamed
    ? [
        await editSettings(isNamed, ({ records = [] }) => [
          { name: "records", value: records.filter((one) => one !== file) },
        ]),
      ]
    : [];
  mkdirSync(dirname(to), { recursive: true });
  renameSync(file, to);
  return { edits, moved: { from: file, to } };
}

/** These look at the files themselves, and so can be done whatever the reading has. */
function onFiles(reading: DeskReading, action: Action): Intention | undefined {
  const { settingsFile } = reading;
  if (action.do === "set") return { write: async () => ({ edits: [await changeSetting(settingsFile, action)] }) };
  if (action.do === "assign") return { write: () => assignColumn(settingsFile, action) };
  return action.do === "setAside" ? { write: () => setAside(reading, action) } : undefined;
}

function onReading(reading: DeskReading, action: Action): Intention {
  switch (action.do) {
    case "answer":
      return answerQuestion(reading, action);
    case "names":
    case "mergeAll":
    case "keepApart":
      return settleNames(reading, action);
    case "acceptClasses":
    case "declineClasses":
    case "chooseClass":
      return settleClasses(reading, action);
    case "waive":
      return waive(reading, action.items);
    case "switchOff":
      return switchOff(reading, action.item);
    case "correct":
      return correct(reading, action);
    case "acceptMarks":
    case "rejectMarks":
      return settleMarks(reading, action.items, action.do === "acceptMarks");
    default:
      return changeStanding(reading, action as Parameters<typeof changeStanding>[1]);
  }
}

/** The records and fields that an action names itself, which must be up to date before it is even looked at. */
function isAboutTouched(reading: DeskReading, action: Action): boolean {
  const key = "record" in action ? reading.contents?.recordWith(action.record)?.key : undefined;
  return key !== undefined && isTouched(reading, [touchOf(key, "field" in action ? action.field : "")]);
}

/**
 * Does an action, or gives nothing if the publication must be read again first. `isKnown` says that nobody but this
 * reading's own actions has changed a file since it was made.
 */
export async function carryOut(reading: DeskReading, given: unknown, isKnown: boolean): Promise<Done | undefined> {
  const action = checkedAction(given);
  refuseLinkOut(reading.settingsFile);
  let intention = onFiles(reading, action);
  if (!intention) {
    if (!isKnown || isAboutTouched(reading, action)) return undefined;
    intention = onReading(reading, action);
    if (isTouched(reading, intention.touched ?? [])) return undefined;
  }
  const { write, settled = [], touched } = intention;
  const register = stateOfFiles(reading.settings ? [reading.settings.register] : []);
  const writes = await write();
  for (const id of settled) reading.settled.add(id);
  for (const name of touched ?? []) reading.touched.add(name);
  return { ...writes, settled, touched, register, reading: reading.id };
}
