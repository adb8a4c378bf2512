import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Action } from "../requests.ts";
import { act } from "./doing.ts";
import { desk } from "./state.ts";

/**
 * A value of the settings file, and a function that changes it. The new value shows at once, and each change is made
 * against the one before, since the arrow keys go through a list faster than the file is read again.
 */
export function useSetting<Value>(
  stated: Value,
  change: (was: Value, to: Value) => Action,
): [Value, (to: Value) => void] {
  const [value, setValue] = useState(stated);
  const underWay = useRef(0);
  useLayoutEffect(() => {
    if (underWay.current === 0) setValue(stated);
  }, [JSON.stringify(stated), desk.undone]);

  const set = async (to: Value): Promise<void> => {
    setValue(to);
    underWay.current++;
    const isDone = await act(change(value, to), "settingChanged");
    underWay.current--;
    if (!isDone) setValue(stated);
  };
  return [value, set];
}
