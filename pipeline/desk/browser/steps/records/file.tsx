import type { RecordsFile, Trouble } from "../../../views.ts";
import { act } from "../../doing.ts";
import { Button, type Offered, SelectBox } from "../../parts/controls.tsx";
import { EntryView } from "../../parts/entry.tsx";
import { nameOfFile } from "../../parts/job.tsx";
import { Figures, FindingNote, TroubleNote, Whereabouts } from "../../parts/notes.tsx";
import { desk } from "../../state.ts";
import { useSetting } from "../../use-setting.ts";
import { figure, inWords, say } from "../../words.ts";
import { FileColumns } from "./columns.tsx";

/** What stopped the reading, if it is in this file. */
export function troubleWith({ file }: RecordsFile): Trouble | undefined {
  const trouble = desk.overview?.trouble;
  return trouble?.file?.startsWith(file) ? trouble : undefined;
}

/** The encodings that a file's own bytes may leave in doubt. */
function EncodingBox({ file: { file, encoding: stated } }: { file: RecordsFile }) {
  const [encoding, name] = useSetting(stated, (was, to) => ({ do: "nameEncoding", file, was, encoding: to }));
  const names = new Set([...Object.keys(desk.words.sections.encodings), ...(encoding ? [encoding] : [])]);
  const choices = Array.from(names, (one): Offered => [one, inWords("encodings", one)]);
  return (
    <div class="narrow">
      <SelectBox
        label={say("encoding")}
        value={encoding ?? ""}
        choices={[["", say("asDetected")], ...choices]}
        change={(to) => name(to || undefined)}
      />
    </div>
  );
}

export function FileSheet({ file }: { file: RecordsFile }) {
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
      {(sources.length > 0 || troubleWith(file)) && <EncodingBox file={file} />}
    </div>
  );
}
