// What is round every step: the title and the five steps above, and below what has just happened.
import { useEffect } from "preact/hooks";
import { cancelJob, cancelReading, readAgain, runningJob, undoLast } from "./doing.ts";
import { Button, Dialog } from "./parts/controls.tsx";
import { ProgressBar, TroubleNote } from "./parts/notes.tsx";
import { OpenRecord } from "./parts/record.tsx";
import { type DeskStep, desk, STEPS, update } from "./state.ts";
import { Book } from "./steps/book/book.tsx";
import { ProofsStep } from "./steps/proofs.tsx";
import { Publish } from "./steps/publish/publish.tsx";
import { RecordsStep } from "./steps/records/records.tsx";
import { Review } from "./steps/review/review.tsx";
import { Start } from "./steps/start.tsx";
import { figure, LANGUAGE_NAMES, say, speak } from "./words.ts";

const SCREENS = { records: RecordsStep, review: Review, book: Book, proofs: ProofsStep, publish: Publish };

function StepLink({ step }: { step: DeskStep }) {
  const waiting = { review: desk.overview?.toReview, proofs: desk.overview?.marks }[step as string];
  const hasErrors = step === "review" && Boolean(desk.overview?.errors);
  return (
    <a href={`#${step}`} aria-current={step === desk.step ? "step" : undefined}>
      <span class="step-number">{STEPS.indexOf(step) + 1}</span> {say(step)}{" "}
      {waiting ? <span class={hasErrors ? "count error" : "count"}>{figure(waiting)}</span> : null}
    </a>
  );
}

function Head() {
  const { overview, words } = desk;
  return (
    <header>
      <p class="publication">
        <bdi>{overview?.title ?? "devindex"}</bdi>
      </p>
      {overview && (
        <nav aria-label={say("steps")}>
          {STEPS.map((step) => (
            <StepLink key={step} step={step} />
          ))}
        </nav>
      )}
      <select
        aria-label={say("deskLanguage")}
        value={words.language}
        onChange={(event) => speak(event.currentTarget.value)}
      >
        {Object.entries(LANGUAGE_NAMES).map(([language, name]) => (
          <option key={language} value={language} lang={language}>
            {name}
          </option>
        ))}
      </select>
    </header>
  );
}

function Work() {
  const { upload, status, overview } = desk;
  const [name = "", job] = runningJob() ?? [];
  if (upload) return <ProgressBar label={say("uploading", { name: upload.name })} cancel={upload.stop} />;
  if (job) return <ProgressBar label={say(`${name}Job`)} advance={job.advance} cancel={cancelJob} />;
  if (status?.rereading && overview)
    return (
      <div class="brief">
        <ProgressBar label={say("rereading")} advance={status.rereading} cancel={cancelReading} />
      </div>
    );
  if (overview?.trouble) {
    return (
      <Button kind="plain" onClick={readAgain}>
        {say("readAgain")}
      </Button>
    );
  }
  return <bdi class="quiet">{status?.folder}</bdi>;
}

function Foot() {
  const { notice, deeds, isClosed } = desk;
  const trouble = isClosed ? { code: "closed", message: "" } : notice && "trouble" in notice && notice.trouble;
  const said = notice && "said" in notice ? notice.said : deeds.at(-1)?.said;
  return (
    <footer>
      <div role="alert">{trouble && <TroubleNote trouble={trouble} />}</div>
      <div class="foot-line">
        <p role="status">{said && say(said)}</p>
        {deeds.length > 0 && (
          <Button shortcut="U" kind="plain" onClick={undoLast}>
            {say("undo")}
          </Button>
        )}
        <div class="work">
          <Work />
        </div>
      </div>
    </footer>
  );
}

function Screen() {
  const { status, overview, step } = desk;
  if (status && !status.started) return <Start />;
  const Current = SCREENS[step];
  return (
    <>
      <h1 class="unseen">{say(step)}</h1>
      {overview ? (
        <Current />
      ) : (
        <div class="empty">
          <ProgressBar label={say("reading")} advance={status?.rereading} cancel={cancelReading} />
        </div>
      )}
    </>
  );
}

export function Frame() {
  const { overview, step, openRecord } = desk;
  const title = [overview && say(step), overview?.title ?? "devindex"].filter(Boolean).join(" – ");
  useEffect(() => {
    document.title = title;
  }, [title]);
  return (
    <>
      <Head />
      <main>
        <Screen />
      </main>
      <Foot />
      {openRecord !== undefined && (
        <Dialog title={say("record")} wide close={() => update({ openRecord: undefined })}>
          <OpenRecord id={openRecord} />
        </Dialog>
      )}
    </>
  );
}
