import { useState } from "preact/hooks";
import type { NameForm } from "../../../views.ts";
import { Button, CheckBox, RadioButton, toggled } from "../../parts/controls.tsx";
import { RecordLink } from "../../parts/notes.tsx";
import { say } from "../../words.ts";
import { decide } from "./decide.ts";

function Titles({ form: { titles, count } }: { form: NameForm }) {
  return (
    <ul class="titles">
      {titles.map(({ record, title, year }) => (
        <li key={record}>
          <RecordLink id={record}>{year ? `${title} (${year})` : title}</RecordLink>
        </li>
      ))}
      {count > titles.length && <li class="quiet">{say("andMore", { count: count - titles.length })}</li>}
    </ul>
  );
}

/** The forms of a name with their titles. One is kept, and any of the others may be left out of the merger. */
export function NamesSheet({ item, forms }: { item: string; forms: NameForm[] }) {
  const [keep, setKeep] = useState(forms[0].heading);
  const [apart, setApart] = useState<string[]>([]);
  const merge = forms.map(({ heading }) => heading).filter((heading) => heading !== keep && !apart.includes(heading));
  return (
    <>
      <div class="buttons">
        <Button
          kind="main"
          shortcut="1"
          disabled={merge.length === 0}
          onClick={() => decide({ do: "names", item, keep, merge }, "merged")}
        >
          <span>{say("mergeUnder", { name: keep })}</span>
        </Button>
        <Button shortcut="2" onClick={() => decide({ do: "keepApart", items: [item] }, "keptApart")}>
          {say("keepApart")}
        </Button>
      </div>
      <div class="cards">
        {forms.map((form) => (
          <fieldset key={form.heading} class={form.heading === keep ? "card stack kept" : "card stack"}>
            <legend class="name">
              <bdi>{form.stretches.map(({ text, change }, at) => (change ? <mark key={at}>{text}</mark> : text))}</bdi>
            </legend>
            <p class="quiet small">
              {say("recordCount", { count: form.count })}
              {form.inCommon && ` · ${say("inCommon", { name: form.inCommon })}`}
            </p>
            <Titles form={form} />
            <div class="buttons">
              <RadioButton group="keep" checked={form.heading === keep} choose={() => setKeep(form.heading)}>
                {say("keepForm")}
              </RadioButton>
              {forms.length > 2 && form.heading !== keep && (
                <CheckBox
                  checked={apart.includes(form.heading)}
                  change={(is) => setApart(toggled(apart, form.heading, is))}
                >
                  {say("anotherOne")}
                </CheckBox>
              )}
            </div>
          </fieldset>
        ))}
      </div>
    </>
  );
}
