// A field as a form, in which nobody types the notation of the worksheet.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FieldShape, FieldValue, RecordView } from "../../views.ts";
import { act } from "../doing.ts";
import { desk } from "../state.ts";
import { say } from "../words.ts";
import { Button, Form } from "./controls.tsx";
import { ValueBoxes } from "./value-boxes.tsx";

/** Puts the cursor after the words at fault, or else in the first box. */
function focusIn(element: Element | null | undefined, fault: string | undefined): void {
  const boxes = Array.from(element?.querySelectorAll<HTMLInputElement>("input, select, textarea") ?? []);
  const faulty = fault
    ? boxes.find(({ value, selectionEnd }) => typeof selectionEnd === "number" && value.includes(fault))
    : undefined;
  (faulty ?? boxes[0])?.focus();
  if (!faulty || !fault) return;
  const end = faulty.value.indexOf(fault) + fault.length;
  faulty.setSelectionRange(end, end);
}

interface FormProps {
  record: RecordView;
  tag: string;
  /** The finding that the correction is for. */
  item?: string;
  /** Words to start at. */
  fault?: string;
  /** Is given the values if they were stored. */
  close(saved?: FieldValue[]): void;
}

export function FieldForm({ record, tag, item, fault, close }: FormProps) {
  const shape = desk.words.fields.find((one) => one.tag === tag) as FieldShape;
  const blank: FieldValue = shape.parts ? {} : "";
  // What the field was when the form opened, so that a change made elsewhere meanwhile is not overwritten.
  const [{ was, values: first }] = useState(
    record.fields.find((one) => one.tag === tag) ?? { was: "", values: [blank] },
  );
  const [values, setValues] = useState(first);
  const boxes = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const isAdded = values.length > first.length;
    focusIn(isAdded ? boxes.current?.lastElementChild : boxes.current, isAdded ? undefined : fault);
  }, [values.length]);

  const save = async (): Promise<void> => {
    if (values === first) close();
    else if (await act({ do: "correct", record: record.id, field: tag, was, values, item }, "corrected")) close(values);
  };
  return (
    <Form class="field-form" send={save}>
      <div ref={boxes}>
        {values.map((value, at) => (
          <div key={at} class="boxes">
            <ValueBoxes shape={shape} value={value} change={(to) => setValues(values.with(at, to))} />
            {values.length > 1 && (
              <Button kind="plain" onClick={() => setValues(values.toSpliced(at, 1))}>
                {say("remove")}
              </Button>
            )}
          </div>
        ))}
      </div>
      <div class="buttons">
        <Button kind="main">{say("save")}</Button>
        <Button onClick={() => close()}>{say("cancel")}</Button>
        {shape.repeats && (
          <Button kind="plain" onClick={() => setValues([...values, blank])}>
            {say("addValue")}
          </Button>
        )}
      </div>
    </Form>
  );
}
