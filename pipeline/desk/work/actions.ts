// Carries out what the editor has decided, through the library.
import { refuseLinkOut, stateOfFiles } from "../own-files.ts";
import type { Action } from "../requests.ts";
import { changeSetting } from "./book.ts";
import { type Done, type Intention, isTouched, touchOf } from "./done.ts";
import { assignColumn, nameEncoding, setAside } from "./file-actions.ts";
import { settleNames } from "./name-actions.ts";
import type { DeskReading } from "./reading.ts";
import { changeStanding, correct, settleMarks } from "./record-actions.ts";
import { checkedAction } from "./request-schemas.ts";
import { answerQuestion, settleClasses, switchOff, waive } from "./review-actions.ts";

/** These look at the files themselves, and so can be done whatever the reading has. */
function onFiles(reading: DeskReading, action: Action): Intention | undefined {
  switch (action.do) {
    case "set":
      return { write: async () => ({ edits: [await changeSetting(reading.settingsFile, action)] }) };
    case "assign":
      return { write: () => assignColumn(reading, action) };
    case "nameEncoding":
      return { write: () => nameEncoding(reading, action) };
    case "setAside":
      return { write: () => setAside(reading, action) };
    default:
      return undefined;
  }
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
    if (!intention.neverWaits && isTouched(reading, intention.touched ?? [])) return undefined;
  }
  const { write, settled = [], touched } = intention;
  const register = stateOfFiles(reading.settings ? [reading.settings.register] : []);
  const newlyTouched = touched?.filter((name) => !reading.touched.has(name)) ?? [];
  const writes = await write();
  for (const id of settled) reading.settled.add(id);
  for (const name of touched ?? []) reading.touched.add(name);
  return { ...writes, settled, touched, newlyTouched, register, reading: reading.id };
}
