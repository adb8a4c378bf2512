import { useState } from "preact/hooks";
import type { PublishPlan } from "../../../views.ts";
import { startJob } from "../../doing.ts";
import { Button, Dialog, Form, TextBox } from "../../parts/controls.tsx";
import { JobOutcome } from "../../parts/job.tsx";
import { Figures } from "../../parts/notes.tsx";
import { hasRecords, NothingRead } from "../../parts/nothing-read.tsx";
import { desk } from "../../state.ts";
import { useAnswer } from "../../use-answer.ts";
import { say } from "../../words.ts";
import { EarlierIssues } from "./earlier.tsx";
import { figuresOf, PlanSheet } from "./plan.tsx";

const hasNews = ({ entries, corrections, withdrawn }: PublishPlan): boolean =>
  entries.length + corrections.length + withdrawn > 0;

function Warnings() {
  const { errors = 0, marks = 0 } = desk.overview ?? {};
  return (
    <>
      {errors > 0 && (
        <p class="note error">
          <a href="#review">{say("errorsLeft", { count: errors })}</a>
        </p>
      )}
      {marks > 0 && (
        <p class="note warning">
          <a href="#proofs">{say("marksToAnswer", { count: marks })}</a>
        </p>
      )}
    </>
  );
}

/** The dialog keeps the plan that it was opened with. If the files have changed since, the server refuses it. */
function PublishForm({ plan }: { plan: PublishPlan }) {
  const [label, setLabel] = useState("");
  const [date, setDate] = useState(plan.today);
  const [shown, setShown] = useState<PublishPlan>();
  const isReady = plan.state === desk.status?.state && !desk.overview?.errors && !desk.status.jobs.publish?.advance;
  const confirm = async ({ state }: PublishPlan): Promise<void> => {
    if (await startJob({ job: "publish", label, date, state })) setShown(undefined);
  };
  return (
    <>
      <Form class="stack" send={() => isReady && setShown(plan)}>
        <div class="pairs">
          <TextBox label={say("label")} value={label} change={setLabel} example={`${date.slice(0, 4)}-1`} required />
          <TextBox label={say("date")} value={date} change={setDate} isDate required />
        </div>
        <Warnings />
        <div class="buttons">
          <Button kind="main" disabled={!isReady}>
            {say("publishAsk")}
          </Button>
        </div>
      </Form>
      {shown && (
        <Dialog title={say("confirmTitle", { label })} close={() => setShown(undefined)}>
          <Figures figures={figuresOf(shown)} />
          <p>{say("confirmHelp")}</p>
          <div class="buttons">
            <Button kind="main" onClick={() => confirm(shown)}>
              {say("confirm")}
            </Button>
            <Button onClick={() => setShown(undefined)}>{say("cancel")}</Button>
          </div>
        </Dialog>
      )}
    </>
  );
}

export function Publish() {
  const { answer: plan } = useAnswer("plan");
  if (!plan) return null;
  const job = desk.status?.jobs.publish;
  // The news of one issue must not stand under the form for the next.
  const isPast = Boolean(job?.result?.products.length) && hasNews(plan) && plan.state !== job?.state;
  const result = isPast ? undefined : job?.result;
  const sheet = () => {
    if (!hasRecords()) return <NothingRead />;
    return hasNews(plan) ? <PlanSheet plan={plan} /> : <p class="empty quiet">{say("nothingNew")}</p>;
  };
  return (
    <div class="panes">
      <div class="side form">
        <section class="stack">
          <h2>{say("nextIssue")}</h2>
          {hasNews(plan) && <PublishForm key={plan.issues.length} plan={plan} />}
          {!hasNews(plan) && !result && <p class="quiet">{say("nothingToPublish")}</p>}
          {result && (
            <p class={result.products.length > 0 ? "note done" : "note error"}>
              {say(result.products.length > 0 ? "isPublished" : "notPublished")}
            </p>
          )}
          {!isPast && <JobOutcome name="publish" lasting />}
        </section>
        {plan.issues.length > 0 && <EarlierIssues issues={plan.issues} />}
      </div>
      <div class="sheet">{sheet()}</div>
    </div>
  );
}
