import { useState } from "preact/hooks";
import type { PublishPlan } from "../../../views.ts";
import { startJob } from "../../doing.ts";
import { Button, CheckBox, toggled } from "../../parts/controls.tsx";
import { JobOutcome } from "../../parts/job.tsx";
import { Whereabouts } from "../../parts/notes.tsx";
import { say } from "../../words.ts";

/** The published issues, to reprint one or to cumulate the indexes of several. */
export function EarlierIssues({ issues }: Pick<PublishPlan, "issues">) {
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const labels = issues.map(({ label }) => label).filter((label) => !leftOut.includes(label));
  return (
    <section class="stack">
      <h2>{say("earlierIssues")}</h2>
      <ul class="issues">
        {issues.toReversed().map(({ label, date, first, last }) => (
          <li key={label} class="title-line">
            <div>
              <CheckBox checked={labels.includes(label)} change={(isIn) => setLeftOut(toggled(leftOut, label, !isIn))}>
                <bdi class="strong">{label}</bdi>
              </CheckBox>
              <Whereabouts>{first ? `${date} · ${first}–${last}` : date}</Whereabouts>
            </div>
            <div class="buttons">
              <Button
                kind="plain"
                label={`${say("reprint")}: ${label}`}
                onClick={() => startJob({ job: "reprint", label })}
              >
                {say("reprint")}
              </Button>
              <Button
                kind="plain"
                label={`${say("webPage")}: ${label}`}
                onClick={() => startJob({ job: "reprint", label, html: true })}
              >
                {say("webPage")}
              </Button>
            </div>
          </li>
        ))}
      </ul>
      <JobOutcome name="reprint" lasting />
      <div class="buttons">
        <Button disabled={labels.length === 0} onClick={() => startJob({ job: "cumulation", labels })}>
          {say("cumulate")}
        </Button>
      </div>
      <JobOutcome name="cumulation" lasting />
    </section>
  );
}
