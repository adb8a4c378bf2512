import { desk } from "../state.ts";
import { say } from "../words.ts";
import { TroubleNote } from "./notes.tsx";

/** Whether the records have been read, without which most steps have nothing to show. */
export const hasRecords = (): boolean => Boolean(desk.overview?.files) && !desk.overview?.trouble;

export function NothingRead() {
  const trouble = desk.overview?.trouble;
  return (
    <div class="empty">
      <h2>{say(trouble ? "cannotRead" : "noRecordsYet")}</h2>
      {trouble && <TroubleNote trouble={trouble} />}
      <a href="#records">{say("toRecords")}</a>
    </div>
  );
}
