import { useLayoutEffect, useState } from "preact/hooks";
import type { RecordsFile } from "../../../views.ts";
import { DropZone } from "../../parts/drop-zone.tsx";
import { List, RowText, useCurrent } from "../../parts/list.tsx";
import { TroubleNote } from "../../parts/notes.tsx";
import { desk } from "../../state.ts";
import { useAnswer } from "../../use-answer.ts";
import { figure, inWords, say } from "../../words.ts";
import { FileSheet, troubleWith } from "./file.tsx";

const NO_FILES: RecordsFile[] = [];

function summaryOf(file: RecordsFile): string {
  if (troubleWith(file)) return say("cannotRead");
  if (file.sources.length === 0)
    return say(desk.status?.rereading || desk.overview?.trouble ? "notReadYet" : "noOwnRecords");
  const count = Object.values(file.counts).reduce((sum, one) => sum + one);
  return `${inWords("profiles", file.sources[0].profile)} · ${say("recordCount", { count })}`;
}

/** What becomes of the records of all the files together. */
function Account() {
  const { tally, entries = 0 } = desk.overview ?? {};
  if (!tally) return null;
  const leftOut = Object.entries(tally.leftOut).map(([reason, count]) => [inWords("reasons", reason), count] as const);
  return (
    <dl class="account small">
      {[[say("inAllFiles"), tally.read] as const, ...leftOut, [say("newEntries"), entries] as const].map(
        ([name, count]) => (
          <div key={name} class="title-line">
            <dt>{name}</dt>
            <dd>{figure(count)}</dd>
          </div>
        ),
      )}
    </dl>
  );
}

export function RecordsStep() {
  const { answer } = useAnswer("files", "", desk.status?.changes);
  const files = answer ?? NO_FILES;
  const [at, moveTo] = useCurrent(files, ({ file }) => file);
  const [added, setAdded] = useState<string>();
  const wanted = (files.find(troubleWith) ?? files.find(({ file }) => file === added))?.file;
  useLayoutEffect(() => {
    if (wanted) moveTo(wanted);
  }, [wanted]);

  if (!answer) return null;
  const trouble = desk.overview?.trouble;
  const draw = (file: RecordsFile) => (
    <RowText kind={summaryOf(file)} text={file.file.replace(/^records[/\\]/, "")} tone={troubleWith(file) && "error"} />
  );
  // The drop zone is the same one in both layouts, since it may be half way through several files.
  return (
    <div class={files.length > 0 ? "panes" : "empty"}>
      <div class="side">
        <DropZone to="records" large={files.length === 0} added={setAdded} />
        {files.length > 0 && (
          <List label={say("files")} rows={files} at={at} goTo={(to) => moveTo(files[to].file)} draw={draw} />
        )}
        <Account />
      </div>
      {files.length > 0 ? (
        <div class="sheet">
          <FileSheet key={files[at].file} file={files[at]} />
        </div>
      ) : (
        <>
          <p class="quiet">{say("formatsHelp")}</p>
          {trouble && <TroubleNote trouble={trouble} />}
        </>
      )}
    </div>
  );
}
