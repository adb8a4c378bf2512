import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FieldValue, RecordState, RecordView } from "../../views.ts";
import { act } from "../doing.ts";
import { desk } from "../state.ts";
import { useAnswer } from "../use-answer.ts";
import { inWords, say } from "../words.ts";
import { Button, Form, type Offered, SelectBox } from "./controls.tsx";
import { EntryView } from "./entry.tsx";
import { FieldForm } from "./field-form.tsx";
import { Whereabouts } from "./notes.tsx";
import { RecordPage } from "./record-page.tsx";
import { valueInWords } from "./value-boxes.tsx";

/** What has been decided here and is not yet in the reading. It is shown at once, and is not edited until it is. */
interface Pending {
  standing?: RecordState;
  fields: Record<string, FieldValue[]>;
}

const OUTCOMES = { delete: "deleted", suppress: "suppressed", restore: "restored" } as const;

function StandingButtons({
  record,
  pending,
  note,
}: {
  record: RecordView;
  pending: Pending;
  note(to: RecordState): void;
}) {
  const { id, number, standing } = record;
  const decide = async (action: keyof typeof OUTCOMES): Promise<void> => {
    if (!(await act({ do: action, record: id, standing }, OUTCOMES[action]))) return;
    if (action === "restore") note(number ? "published" : "fresh");
    else note(OUTCOMES[action]);
  };
  const isOut = standing === "deleted" || standing === "suppressed";
  return (isOut ? (["restore"] as const) : (["delete", "suppress"] as const)).map((action) => (
    <Button key={action} disabled={pending.standing !== undefined} onClick={() => decide(action)}>
      {say(action)}
    </Button>
  ));
}

function AddField({ filled, add }: { filled: string[]; add(tag: string): void }) {
  const [tag, setTag] = useState("");
  const empty = desk.words.fields.filter((shape) => !filled.includes(shape.tag));
  const choices = empty.map((shape): Offered => [shape.tag, inWords("fields", shape.tag)]);
  choices.sort((a, b) => a[1].localeCompare(b[1], desk.words.language));
  return (
    <Form class="boxes" send={() => tag && add(tag)}>
      <SelectBox label={say("anotherField")} value={tag} choices={[["", ""], ...choices]} change={setTag} />
      <Button>{say("add")}</Button>
    </Form>
  );
}

function RecordSheet({ record }: { record: RecordView }) {
  const [editing, setEditing] = useState<string>();
  const [pending, setPending] = useState<Pending>({ fields: {} });
  const sheet = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => setPending({ fields: {} }), [record, desk.undone]);

  const values = { ...Object.fromEntries(record.fields.map((field) => [field.tag, field.values])), ...pending.fields };
  const tags = [...new Set([...Object.keys(values), ...(editing ? [editing] : [])])];
  const close = (tag: string, saved?: FieldValue[]): void => {
    sheet.current?.querySelector<HTMLElement>(`[data-field="${tag}"]`)?.focus();
    if (saved) setPending({ ...pending, fields: { ...pending.fields, [tag]: saved } });
    setEditing(undefined);
  };
  const standing = pending.standing ?? record.standing;
  return (
    <div ref={sheet} class="stack">
      <div class="title-line">
        <p class={`badge ${standing}`}>{inWords("standings", standing)}</p>
        <div class="buttons">
          <StandingButtons record={record} pending={pending} note={(to) => setPending({ ...pending, standing: to })} />
        </div>
      </div>
      <EntryView paragraphs={record.entry} />
      <Whereabouts>{`${record.id} · ${record.place}`}</Whereabouts>
      <dl class="fields">
        {tags.map((tag) => (
          <div key={tag} data-field={tag} tabIndex={-1}>
            <dt>{inWords("fields", tag)}</dt>
            {tag === editing ? (
              <dd>
                <FieldForm record={record} tag={tag} close={(saved) => close(tag, saved)} />
              </dd>
            ) : (
              <dd class="title-line">
                <bdi>{values[tag].map((value) => valueInWords(tag, value)).join("; ")}</bdi>
                <Button
                  kind="plain"
                  label={`${say("correct")}: ${inWords("fields", tag)}`}
                  disabled={tag in pending.fields || standing === "deleted"}
                  onClick={() => setEditing(tag)}
                >
                  {say("correct")}
                </Button>
              </dd>
            )}
          </div>
        ))}
      </dl>
      {standing !== "deleted" && <AddField key={tags.length} filled={tags} add={setEditing} />}
      <RecordPage record={record.id} />
    </div>
  );
}

/** A record as it will print, with its fields to correct, and the means to delete or suppress it. */
export function OpenRecord({ id }: { id: string }) {
  const { answer: record } = useAnswer("record", id);
  if (record === null) return <p>{inWords("refusals", "missing")}</p>;
  return record ? <RecordSheet key={record.id} record={record} /> : null;
}
