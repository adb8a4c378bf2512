import type { ProofItem, ProofsView } from "../../views.ts";
import { act, startJob } from "../doing.ts";
import { Button } from "../parts/controls.tsx";
import { DropZone } from "../parts/drop-zone.tsx";
import { JobOutcome, nameOfFile } from "../parts/job.tsx";
import { List, RowText, useCurrent } from "../parts/list.tsx";
import { ChangedText, English, RecordLink, TroubleNote, Whereabouts } from "../parts/notes.tsx";
import { hasRecords, NothingRead } from "../parts/nothing-read.tsx";
import { desk } from "../state.ts";
import { useAnswer } from "../use-answer.ts";
import { useOpenRows, useReturnTo } from "../use-open-rows.ts";
import { inWords, say } from "../words.ts";
import { decide } from "./review/decide.ts";

const titleOfMark = ({ stretches, field }: ProofItem): string =>
  [say(stretches ? "correction" : "remark"), field && inWords("fields", field)].filter(Boolean).join(" · ");

const accept = (items: string[]) => decide({ do: "acceptMarks", items }, "markAccepted");

function Remark({ remark: { words, comments, author, sheet, obstacle } }: Required<Pick<ProofItem, "remark">>) {
  return (
    <>
      <p class="changed">{words && <mark dir="auto">{words}</mark>}</p>
      {comments.map((comment, at) => (
        <p key={at} class="note" dir="auto">
          {comment}
        </p>
      ))}
      <p class="quiet small">
        {author && <bdi>{author} · </bdi>}
        {say("onSheet", { number: sheet })}
      </p>
      <English quiet>{obstacle && `This is no correction: ${obstacle}.`}</English>
    </>
  );
}

function MarkSheet({ item }: { item: ProofItem }) {
  const { id, copy, record, citation, stretches, remark } = item;
  const reject = (said: string) => decide({ do: "rejectMarks", items: [id] }, said);
  return (
    <div class="stack mark">
      <h3>{titleOfMark(item)}</h3>
      {stretches && <ChangedText stretches={stretches} />}
      {remark && <Remark remark={remark} />}
      <div>
        {record ? <RecordLink id={record}>{citation}</RecordLink> : <p class="quiet">{say("markOnNoRecord")}</p>}
        <Whereabouts>{copy}</Whereabouts>
      </div>
      {record && (
        <div class="buttons">
          <Button kind="main" shortcut="1" onClick={() => (stretches ? accept([id]) : reject("markDealtWith"))}>
            {say(stretches ? "accept" : "dealtWith")}
          </Button>
          {stretches && (
            <Button shortcut="2" onClick={() => reject("markRejected")}>
              {say("reject")}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}

function Marks({ proofs: { copies, items }, reading }: { proofs: ProofsView; reading?: string }) {
  const rows = useOpenRows(items, reading);
  const [at, moveTo] = useCurrent(rows, ({ id }) => id);
  useReturnTo(rows, moveTo);
  if (rows.length === 0) return <p class="empty quiet">{say(copies.length > 0 ? "marksSettled" : "noMarksYet")}</p>;
  const corrections = rows.flatMap(({ id, record, stretches }) => (record && stretches ? id : []));
  return (
    <div class="marks">
      <div class="title-line">
        <h2>{say("marksToAnswer", { count: rows.length })}</h2>
        {corrections.length > 1 && <Button onClick={() => accept(corrections)}>{say("acceptAll")}</Button>}
      </div>
      <List
        label={say("marks")}
        rows={rows}
        at={at}
        goTo={(to) => moveTo(rows[to].id)}
        draw={(item) => <RowText kind={titleOfMark(item)} text={item.citation || item.remark?.words || item.copy} />}
      />
      <MarkSheet item={rows[at]} />
    </div>
  );
}

function Copy({ copy: { file, stamp, marks, trouble } }: { copy: ProofsView["copies"][number] }) {
  return (
    <li>
      <div class="title-line">
        <p>
          <bdi>{nameOfFile(file)}</bdi> <span class="quiet">· {say("markCount", { count: marks })}</span>
        </p>
        <Button kind="plain" onClick={() => act({ do: "setAside", file, stamp }, "wasSetAside")}>
          {say("setAside")}
        </Button>
      </div>
      {trouble && <TroubleNote trouble={trouble} />}
      {!trouble && marks === 0 && <p class="note warning">{say("unmarked")}</p>}
    </li>
  );
}

function Sending({ job }: { job: "galley" | "revise" }) {
  return (
    <section class="stack">
      <h2>{say(job)}</h2>
      <p class="quiet">{say(`${job}Help`)}</p>
      <div class="buttons">
        <Button onClick={() => startJob({ job })}>{say(`${job}Make`)}</Button>
      </div>
      <JobOutcome name={job} lasting={job === "galley" && Boolean(desk.status?.jobs.revise)} />
    </section>
  );
}

export function ProofsStep() {
  const { answer: proofs, reading } = useAnswer("proofs");
  if (!hasRecords()) return <NothingRead />;
  return (
    <div class="panes">
      <div class="side form">
        <Sending job="galley" />
        <section class="stack">
          <h2>{say("markedCopies")}</h2>
          <DropZone to="proofs" />
          <ul>
            {proofs?.copies.map((copy) => (
              <Copy key={copy.file} copy={copy} />
            ))}
          </ul>
        </section>
        <Sending job="revise" />
      </div>
      <div class="sheet">{proofs && <Marks proofs={proofs} reading={reading} />}</div>
    </div>
  );
}
