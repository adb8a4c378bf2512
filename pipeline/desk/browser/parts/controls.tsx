import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { desk, update } from "../state.ts";
import { say } from "../words.ts";
import { TroubleNote } from "./notes.tsx";

interface ButtonProps {
  /** A button without this sends its form. */
  onClick?(): unknown;
  kind?: "main" | "plain";
  /** The key that presses it. */
  shortcut?: string;
  label?: string;
  disabled?: boolean;
  children: ComponentChildren;
}

export function Button({ onClick, kind, shortcut, label, disabled, children }: ButtonProps) {
  return (
    <button
      type={onClick ? "button" : "submit"}
      class={kind}
      aria-keyshortcuts={shortcut}
      aria-label={label}
      disabled={disabled}
      onClick={() => onClick?.()}
    >
      {children}
      {shortcut && (
        <span class="key" aria-hidden="true">
          {shortcut}
        </span>
      )}
    </button>
  );
}

export function Form(props: { send(): unknown; class?: string; children: ComponentChildren }) {
  const submit = (event: Event): void => {
    event.preventDefault();
    props.send();
  };
  return (
    <form class={props.class} onSubmit={submit}>
      {props.children}
    </form>
  );
}

/** A value to choose, and the words for it. */
export type Offered = [value: string, words: string];

export function Options({ choices }: { choices: Offered[] }) {
  return choices.map(([value, words]) => (
    <option key={value} value={value}>
      {words}
    </option>
  ));
}

interface BoxProps {
  label: string;
  value: string;
  change(value: string): void;
}

export function SelectBox({ label, value, choices, change }: BoxProps & { choices: Offered[] }) {
  const id = useId();
  return (
    <div class="box">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => change(event.currentTarget.value)}>
        <Options choices={choices} />
      </select>
    </div>
  );
}

/** `leave` is called when the editor has finished with a changed text. */
export function TextBox(props: BoxProps & { leave?(): void; example?: string; required?: boolean; isDate?: boolean }) {
  const { label, value, change, leave, example, required, isDate } = props;
  const kind = isDate ? { type: "date" as const } : { dir: value ? ("auto" as const) : undefined };
  return (
    <label class="box">
      <span>{label}</span>
      <input
        {...kind}
        value={value}
        placeholder={example}
        required={required}
        onInput={(event) => change(event.currentTarget.value)}
        onChange={leave}
      />
    </label>
  );
}

export function CheckBox(props: { checked: boolean; change(checked: boolean): void; children: ComponentChildren }) {
  return (
    <label class="check">
      <input type="checkbox" checked={props.checked} onChange={(event) => props.change(event.currentTarget.checked)} />
      <span>{props.children}</span>
    </label>
  );
}

export function RadioButton(props: { group: string; checked: boolean; choose(): void; children: ComponentChildren }) {
  return (
    <label class="check">
      <input type="radio" name={props.group} checked={props.checked} onChange={props.choose} />
      <span>{props.children}</span>
    </label>
  );
}

/** A list with a value put in or taken out. */
export const toggled = (values: readonly string[], value: string, isIn: boolean): string[] =>
  values.filter((other) => other !== value).concat(isIn ? value : []);

/** It covers the foot of the page, so it shows a failure itself. */
export function Dialog(props: { title: string; wide?: boolean; close(): void; children: ComponentChildren }) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    update({ notice: undefined });
    return () => element?.close();
  }, []);
  const { notice } = desk;
  return (
    <dialog ref={dialog} class={props.wide ? "wide" : undefined} aria-labelledby={id} onClose={props.close}>
      <div class="title-line">
        <h2 id={id}>{props.title}</h2>
        <Button kind="plain" onClick={props.close}>
          {say("close")}
        </Button>
      </div>
      <div role="alert">{notice && "trouble" in notice && <TroubleNote trouble={notice.trouble} />}</div>
      {props.children}
    </dialog>
  );
}
