import type { Action } from "../../../requests.ts";
import { act } from "../../doing.ts";
import { focusList } from "../../parts/list.tsx";

let isDeciding = false;

/** Settles an item. A key that is pressed twice before the next item shows decides once. */
export async function decide(action: Action, said: string): Promise<boolean> {
  if (isDeciding) return false;
  isDeciding = true;
  const isDone = await act(action, said);
  isDeciding = false;
  if (isDone) focusList();
  return isDone;
}
