import { useState } from "preact/hooks";
import type { ItemDetail, QueueRow } from "../../../views.ts";
import { Button, Form, type Offered, SelectBox } from "../../parts/controls.tsx";
import { EntryView } from "../../parts/entry.tsx";
import { FieldForm } from "../../parts/field-form.tsx";
import { focusList } from "../../parts/list.tsx";
import { English, RecordLink, titleOfKind, Whereabouts } from "../../parts/notes.tsx";
import { useAnswer } from "../../use-answer.ts";
import { say, wordFor } from "../../words.ts";
import { decide } from "./decide.ts";
import { ClashSheet, IdentitySheet } from "./identity.tsx";
import { NamesSheet } from "./names.tsx";

type Detail<Kind> = ItemDetail & { kind: Kind };

/** The sections of the words that name sectors and purposes. An outline has only its own captions. */
const NAMES_OF_CODES: Record<string, string> = { C150: "sectors", C130: "purposes" };

function ClassSheet({ item, detail }: { item: string; detail: Detail<"class"> }) {
  const { record, tag, suggestions, codes } = detail;
  const labelOf = (code: string, inTheBook: string): string => {
    const name = wordFor(NAMES_OF_CODES[tag], code);
    return name ? `${code} ${name}` : inTheBook;
  };
  const choices = codes.map(([code, label]): Offered => [code, labelOf(code, label)]);
  const [other, setOther] = useState("");
  const choose = (code: string) => decide({ do: "chooseClass", item, code }, "classAccepted");
  return (
    <>
      <div class="options">
        {suggestions.map(({ code, label, reason }, at) => (
          <div key={code}>
            <Button kind={at === 0 ? "main" : undefined} shortcut={`${at + 1}`} onClick={() => choose(code)}>
              <bdi>{labelOf(code, label)}</bdi>
            </Button>
            <English quiet>{reason}</English>
          </div>
        ))}
      </div>
      <Form class="boxes" send={() => other && choose(other)}>
        <SelectBox label={say("anotherClass")} value={other} choices={[["", ""], ...choices]} change={setOther} />
        <Button>{say("accept")}</Button>
        <Button shortcut="0" onClick={() => decide({ do: "declineClasses", items: [item] }, "classDeclined")}>
          {say("noClass")}
        </Button>
      </Form>
      <EntryView paragraphs={record.entry} />
      <RecordLink id={record.id}>{say("openRecord")}</RecordLink>
    </>
  );
}

function FindingSheet({ item, detail }: { item: string; detail: Detail<"finding"> }) {
  const { finding, record, field, canWaive, canSwitchOff } = detail;
  const [isEditing, setEditing] = useState(false);
  const close = (): void => {
    setEditing(false);
    focusList();
  };
  return (
    <>
      <div>
        <English>{finding.message}</English>
        <English quiet>{finding.hint}</English>
        {finding.sourceFields && <p class="quiet">{say("inSource", { names: finding.sourceFields.join(", ") })}</p>}
        <Whereabouts>{finding.place}</Whereabouts>
      </div>
      {isEditing && record && field ? (
        <FieldForm record={record} tag={field} item={item} fault={finding.excerpt} close={close} />
      ) : (
        <div class="buttons">
          {field && (
            <Button kind="main" shortcut="1" onClick={() => setEditing(true)}>
              {say("correct")}
            </Button>
          )}
          {canWaive && (
            <Button shortcut="2" onClick={() => decide({ do: "waive", items: [item] }, "waived")}>
              {say("waive")}
            </Button>
          )}
          {canSwitchOff && (
            <Button kind="plain" onClick={() => decide({ do: "switchOff", item }, "switchedOff")}>
              {say("switchOff")}
            </Button>
          )}
        </div>
      )}
      {!canSwitchOff && <p class="quiet">{say("cannotWaive")}</p>}
      {record && <EntryView paragraphs={record.entry} fault={finding.excerpt} />}
      {record && <RecordLink id={record.id}>{say("openRecord")}</RecordLink>}
    </>
  );
}

function sheetFor(item: string, detail: ItemDetail) {
  switch (detail.kind) {
    case "identity":
      return <IdentitySheet item={item} detail={detail} />;
    case "clash":
      return <ClashSheet item={item} detail={detail} />;
    case "names":
      return <NamesSheet item={item} forms={detail.forms} />;
    case "class":
      return <ClassSheet item={item} detail={detail} />;
    case "finding":
      return <FindingSheet item={item} detail={detail} />;
  }
}

/** Shows nothing of an item until it has all of it, so that no key can decide on what is not on the screen. */
export function ItemSheet({ row }: { row: QueueRow }) {
  const { answer: detail, about } = useAnswer("item", row.id);
  return (
    <div key={row.id} class="stack roomy" data-item={about === row.id ? row.id : undefined}>
      <div class="title-line">
        <h2>{titleOfKind(row.code, row.field)}</h2>
        {row.error && <p class="badge error">{say("barsPublishing")}</p>}
      </div>
      {detail && about === row.id && sheetFor(row.id, detail)}
    </div>
  );
}
