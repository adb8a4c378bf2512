import type { FieldShape, FieldValue } from "../../views.ts";
import { desk } from "../state.ts";
import { inWords } from "../words.ts";
import { CheckBox, type Offered, SelectBox, TextBox } from "./controls.tsx";

/** The section of the words that names the codes of a field, or of a part of any field. */
const CODE_LISTS: Record<string, string> = {
  A160: "places",
  C130: "purposes",
  E140: "types",
  "C100 code": "places",
  "C110 code": "places",
  country: "places",
  role: "roles",
};

/** An area's names in each language are shown only if the record has them. */
const IF_FILLED = /^(name|region)[A-Z]/;

const LONG_TEXTS = ["B230", "C310", "B820"];
const SECTORS_FIELD = "C150";

const listFor = (tag: string, part?: string): string | undefined =>
  part ? (CODE_LISTS[`${tag} ${part}`] ?? CODE_LISTS[part]) : CODE_LISTS[tag];

/** The codes of a section by their names, after a choice for none. */
export function choicesIn(section: string, none: string): Offered[] {
  const choices = Object.entries(desk.words.sections[section]);
  const byName = new Intl.Collator(desk.words.language).compare;
  if (section === "places") return [["", none], ...choices.sort((a, b) => byName(a[1], b[1]))];
  if (section === "types") return [["", none], ...choices];
  const coded = choices.map(([code, name]): Offered => [code, `${code} ${name}`]);
  return [["", none], ...coded.sort((a, b) => byName(a[0], b[0]))];
}

/** One value of a field in words. */
export function valueInWords(tag: string, value: FieldValue): string {
  const coded = (text: string, part?: string): string => inWords(listFor(tag, part) ?? "", text);
  if (tag === SECTORS_FIELD)
    return `${value}`.replace(/\d{3}/g, (code) => `${inWords("sectors", code)};`).replace(/;$/, "");
  if (typeof value === "string") return coded(value);
  if ("term" in value) return value.primary ? `${value.term}*` : `${value.term}`;
  return Object.entries(value)
    .flatMap(([part, text]) => (text ? coded(text, part) : []))
    .join(", ");
}

interface BoxProps {
  tag: string;
  part?: string;
  value: string;
  change(value: string): void;
}

function ValueBox({ tag, part, value, change }: BoxProps) {
  const [label, list] = [part ? inWords("subfields", part) : inWords("fields", tag), listFor(tag, part)];
  if (part === "primary") {
    return (
      <CheckBox checked={value !== ""} change={(checked) => change(checked ? "yes" : "")}>
        {label}
      </CheckBox>
    );
  }
  if (list) {
    const choices = choicesIn(list, "");
    if (!choices.some(([code]) => code === value)) choices.push([value, value]);
    return <SelectBox {...{ label, value, choices, change }} />;
  }
  if (tag === SECTORS_FIELD) {
    const codes = value.split(" ").filter(Boolean);
    const changeOne = (at: number, code: string): void =>
      change(codes.toSpliced(at, 1, code).filter(Boolean).join(" "));
    return [...codes, ""].map((code, at) => (
      <SelectBox
        key={at}
        label={label}
        value={code}
        choices={choicesIn("sectors", "")}
        change={(to) => changeOne(at, to)}
      />
    ));
  }
  if (!LONG_TEXTS.includes(tag)) return <TextBox {...{ label, value, change }} />;
  const sendOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    (event.target as HTMLTextAreaElement).form?.requestSubmit();
  };
  return (
    <label class="box">
      <span>{label}</span>
      <textarea
        dir="auto"
        value={value}
        onInput={(event) => change(event.currentTarget.value)}
        onKeyDown={sendOnEnter}
      />
    </label>
  );
}

export function ValueBoxes({
  shape,
  value,
  change,
}: {
  shape: FieldShape;
  value: FieldValue;
  change(to: FieldValue): void;
}) {
  const { tag, parts = [] } = shape;
  if (typeof value === "string") return <ValueBox {...{ tag, value, change }} />;
  return parts
    .filter((part) => !IF_FILLED.test(part) || part in value)
    .map((part) => (
      <ValueBox
        key={part}
        tag={tag}
        part={part}
        value={value[part] ?? ""}
        change={(to) => change({ ...value, [part]: to })}
      />
    ));
}
