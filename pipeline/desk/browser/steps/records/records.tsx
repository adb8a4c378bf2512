import { useLayoutEffect, useState } from "preact/hooks";
import type { RecordsFile, Trouble } from "../../../views.ts";
import { act } from "../../doing.ts";
import { Button } from "../../parts/controls.tsx";
import { DropZone } from "../../parts/drop-zone.tsx";
import { EntryView } from "../../parts/entry.tsx";
import { nameOfFile } from "../../parts/job.tsx";
import { List, RowText, useCurrent } from "../../parts/list.tsx";
import { Figures, FindingNote, TroubleNote, Whereabouts } from "../../parts/notes.tsx";
import { desk } from "../../state.ts";
import { useAnswer } from "../../use-answer.ts";
import { figure, inWords, say } from "../../words.ts";
import { FileColumns } from "./columns.tsx";

const NO_FILES: RecordsFile[] = [];

/** What stopped the reading, if it is in this file. */
function troubleWith({ file }: RecordsFile): Trouble | undefined {
  const trouble = desk.overview?.trouble;
  return trouble?.file?.startsWith(file) ? trouble : undefined;
}

function summaryOf(file: RecordsFile): string {
  if (troubleWith(file)) return say("cannotRead");
  if (file.sources.length === 0) return say("notRead");
  const count = Object.values(file.counts).reduce((sum, one) => sum + one);
  return `${inWords("profiles", file.sources[0].profile)} · ${say("recordCount", { count })}`;
}

function FileSheet({ file }: { file: RecordsFile }) {
  const { sources, counts, findings, samples } = file;
  const trouble = troubleWith(file) ?? desk.overview?.trouble;
  const figures = Object.entries(counts).filter(([name, count]) => count > 0 || name === "fresh");
  return (
    <div class="stack roomy">
      <div>
        <div class="title-line">
          <h2>
            <bdi>{nameOfFile(file.file)}</bdi>
          </h2>
          <Button onClick={() => act({ do: "setAside", file: file.file, stamp: file.stamp }, "wasSetAside")}>
            {say("setAside")}
          </Button>
        </div>
        {sources.map(({ name, profile, format, encoding }) => (
          <p key={name}>
            {name && <bdi>{name}: </bdi>}
            {say("takenFor", { system: inWords("profiles", profile), format, encoding })}
          </p>
        ))}
        <Whereabouts>{file.file}</Whereabouts>
      </div>
      {trouble && <TroubleNote trouble={trouble} />}
      {sources.length > 0 && (
        <Figures figures={figures.map(([name, count]) => [inWords("standings", name), figure(count)])} />
      )}
      {findings.map((finding, at) => (
        <FindingNote key={at} finding={finding} />
      ))}
      {(sources.length > 0 || troubleWith(file)) && <FileColumns file={file} isUnknown={sources.length === 0} />}
      {samples.length > 0 && (
        <section class="stack">
          <h3>{say("asPrinted")}</h3>
          {samples.map((paragraphs, at) => (
            <EntryView key={at} paragraphs={paragraphs} />
          ))}
        </section>
      )}
    </div>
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
