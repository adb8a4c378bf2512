import { useEffect, useRef } from "preact/hooks";
import type { JobResult } from "../../../views.ts";
import { runningJob, startJob } from "../../doing.ts";
import { Button } from "../../parts/controls.tsx";
import { FindingNote, ProgressBar, TroubleNote } from "../../parts/notes.tsx";
import { hasRecords, NothingRead } from "../../parts/nothing-read.tsx";
import { desk } from "../../state.ts";
import { useAnswer } from "../../use-answer.ts";
import { say } from "../../words.ts";
import { Bibliography } from "./bibliography.tsx";
import { Pages } from "./pages.tsx";
import { BookSettings } from "./settings.tsx";

/** The pages are set again once the settings have been still for so long. */
const PAUSE_MS = 300;

const setPages = () => startJob({ job: "book" });

/** The next issue's real pages, set again whenever a file changes. The last ones stay in view meanwhile. */
function IssuePages({ direction }: { direction: "ltr" | "rtl" }) {
  const { status, overview } = desk;
  const job = status?.jobs.book;
  const hasIssue = hasRecords() && Boolean(overview?.entries || overview?.corrections);
  const isDue = hasIssue && job?.state !== status?.state && (runningJob()?.[0] ?? "book") === "book";
  useEffect(() => {
    const timer = isDue ? setTimeout(setPages, job ? PAUSE_MS : 0) : undefined;
    return () => clearTimeout(timer);
  }, [isDue, status?.state]);
  const last = useRef<JobResult & { id: number }>(undefined);
  if (job?.result && job.id !== last.current?.id) last.current = { ...job.result, id: job.id };

  if (!hasRecords()) return <NothingRead />;
  if (!hasIssue) return <p class="empty">{say("nothingNew")}</p>;
  const shown = last.current;
  return (
    <div class="stack">
      {job?.trouble && <TroubleNote trouble={job.trouble} />}
      {job?.trouble && <Button onClick={setPages}>{say("setPages")}</Button>}
      {shown?.products[0] && (
        <Pages products={shown.products} version={shown.id} direction={direction} isStale={!job?.result || isDue} />
      )}
      {!shown && !job?.trouble && (
        <div class="empty">
          <ProgressBar label={say("bookJob")} advance={job?.advance} />
        </div>
      )}
      {shown && shown.findings.length > 0 && (
        <details open={shown.errors > 0}>
          <summary>{say("onThePages")}</summary>
          <div class="stack">
            {shown.findings.map((finding, at) => (
              <FindingNote key={at} finding={finding} />
            ))}
          </div>
        </details>
      )}
    </div>
  );
}

export function Book() {
  const { answer: book, trouble } = useAnswer("book", "", desk.status?.changes);
  return (
    <div class="panes">
      <div class="side form">
        {trouble && <TroubleNote trouble={trouble} />}
        {book && <BookSettings book={book} />}
        {book && <Bibliography sectors={book.sectors} />}
      </div>
      <div class="sheet table-top">
        <IssuePages direction={book?.stated.language === "ar" ? "rtl" : "ltr"} />
      </div>
    </div>
  );
}
