// What is about to be fixed for good.
import { useState } from "preact/hooks";
import type { PublishPlan } from "../../../views.ts";
import { Button } from "../../parts/controls.tsx";
import { List, RowText } from "../../parts/list.tsx";
import { ChangedText, Figures } from "../../parts/notes.tsx";
import { figure, inWords, say } from "../../words.ts";

const CORRECTIONS_AT_A_TIME = 50;

export function figuresOf({ entries, corrections, withdrawn, reread }: PublishPlan): [string, string][] {
  const deletions = corrections.filter(({ deleted }) => deleted).length;
  const counts = { corrections: corrections.length - deletions, deletions, withdrawn, reread };
  const others = Object.entries(counts).filter(([name, count]) => count > 0 || name === "corrections");
  const numbers = [...new Set([entries[0]?.[0], entries.at(-1)?.[0]])].join("–");
  return [
    [say("newEntries"), figure(entries.length)],
    ...(entries.length > 0 ? [[say("numbers"), numbers] as [string, string]] : []),
    ...others.map(([name, count]): [string, string] => [say(name), figure(count)]),
  ];
}

function Corrections({ corrections }: Pick<PublishPlan, "corrections">) {
  const [shown, setShown] = useState(CORRECTIONS_AT_A_TIME);
  return (
    <section class="stack">
      <h3>{inWords("parts", "corrections")}</h3>
      {corrections.slice(0, shown).map(({ number, deleted, citation, changes }) => (
        <div key={number} class="entry">
          <p class="entry-number">{number}</p>
          <div>
            <p class="quiet" dir="auto">
              {citation}
            </p>
            {deleted && <p class="badge deleted">{inWords("standings", "deleted")}</p>}
            {changes.map(({ field, stretches }) => (
              <div key={field}>
                <p class="kind">{inWords("fields", field)}</p>
                <ChangedText stretches={stretches} />
              </div>
            ))}
          </div>
        </div>
      ))}
      {corrections.length > shown && (
        <Button onClick={() => setShown(shown + CORRECTIONS_AT_A_TIME)}>
          {say("andMore", { count: corrections.length - shown })}
        </Button>
      )}
    </section>
  );
}

export function PlanSheet({ plan }: { plan: PublishPlan }) {
  const { entries, corrections, lacking } = plan;
  const [at, goTo] = useState(0);
  return (
    <div class="stack roomy plan">
      <h2>{say("aboutToFix")}</h2>
      <Figures figures={figuresOf(plan)} />
      {lacking.map(({ file, count }) => (
        <p key={file} class="note warning">
          {say("lacking", { name: file, count })}
        </p>
      ))}
      {corrections.length > 0 && <Corrections corrections={corrections} />}
      {entries.length > 0 && (
        <section class="stack">
          <h3>{say("newEntries")}</h3>
          <List
            label={say("newEntries")}
            {...{ rows: entries, at, goTo }}
            draw={([number, citation]) => <RowText kind={number} text={citation} />}
          />
        </section>
      )}
    </div>
  );
}
