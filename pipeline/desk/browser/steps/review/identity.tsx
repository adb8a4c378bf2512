import { useState } from "preact/hooks";
import type { ItemDetail } from "../../../views.ts";
import { Button, RadioButton } from "../../parts/controls.tsx";
import { EntryView } from "../../parts/entry.tsx";
import { ChangedText, English, Whereabouts } from "../../parts/notes.tsx";
import { desk } from "../../state.ts";
import { inWords, say } from "../../words.ts";
import { decide } from "./decide.ts";

const answer = (item: string, which: number, keepFirst?: boolean) =>
  decide({ do: "answer", item, answer: which, keepFirst }, "answered");

/** Two citations side by side, with the parts that differ marked. */
export function IdentitySheet({ item, detail }: { item: string; detail: ItemDetail & { kind: "identity" } }) {
  const { doubt, records } = detail;
  const [kept, setKept] = useState(1);
  // A published record stays in any case.
  const canChoose = records[0].id !== records[1].id && records.every(({ number }) => !number);
  const [ours, theirs] = records.map(({ citation }) => citation ?? {});
  const parts = Object.keys(desk.words.sections.citation).filter((part) => ours[part] || theirs[part]);
  return (
    <>
      <English>{doubt}</English>
      <div class="buttons">
        <Button shortcut="1" onClick={() => answer(item, 0, kept === 0)}>
          {say("sameDocument")}
        </Button>
        <Button shortcut="2" onClick={() => answer(item, 1)}>
          {say("twoDocuments")}
        </Button>
      </div>
      <table class="compared">
        <thead>
          <tr>
            <td />
            {records.map(({ id, number, place, citation }, at) => (
              <th key={at} scope="col">
                {number ? say("publishedAs", { number }) : inWords("standings", "fresh")}
                <Whereabouts>{`${id} · ${place}`}</Whereabouts>
                {!citation && <p>{inWords("standings", "suppressed")}</p>}
                {canChoose && (
                  <RadioButton group="kept" checked={kept === at} choose={() => setKept(at)}>
                    {say("keptIfSame")}
                  </RadioButton>
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {parts.map((part) => (
            <tr key={part}>
              <th scope="row">{inWords("citation", part)}</th>
              {[ours, theirs].map((citation, at) => (
                <td key={at} dir="auto">
                  {ours[part] === theirs[part] ? citation[part] : citation[part] && <mark>{citation[part]}</mark>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

/** Two changes to the same words of a field, of which one must stand. */
export function ClashSheet({ item, detail }: { item: string; detail: ItemDetail & { kind: "clash" } }) {
  return (
    <>
      <EntryView paragraphs={detail.record.entry} />
      <div class="cards">
        {detail.values.map(({ stretches, place }, at) => (
          <div key={at} class="card stack">
            <ChangedText stretches={stretches} />
            <Whereabouts>{place}</Whereabouts>
            <Button shortcut={`${at + 1}`} onClick={() => answer(item, at)}>
              {say("keepThis")}
            </Button>
          </div>
        ))}
      </div>
    </>
  );
}
