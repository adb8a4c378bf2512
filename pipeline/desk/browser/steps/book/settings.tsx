import { useLayoutEffect, useState } from "preact/hooks";
import type { BookView } from "../../../views.ts";
import { CheckBox, type Offered, SelectBox, TextBox, toggled } from "../../parts/controls.tsx";
import { useSetting } from "../../use-setting.ts";
import { inWords, LANGUAGE_NAMES, say } from "../../words.ts";

type Props = { name: string; book: BookView };

const useStated = <Value extends string | string[]>({ name, book }: Props) =>
  useSetting(book.stated[name] as Value | undefined, (was, value) => ({ do: "set", setting: name, was, value }));

function TextSetting(props: Props) {
  const [value = "", set] = useStated<string>(props);
  const [typed, setTyped] = useState(value);
  useLayoutEffect(() => setTyped(value), [value]);
  const leave = (): void => {
    if (typed.trim() !== value) set(typed.trim() || undefined);
  };
  return <TextBox label={say(props.name)} value={typed} change={setTyped} leave={leave} />;
}

function ChoiceSetting(props: Props) {
  const { name, book } = props;
  const [stated, set] = useStated<string>(props);
  const fallback = book.defaults[name] as string | undefined;
  const value = stated ?? fallback ?? "";
  const offered = new Set([...(fallback ? [] : [""]), ...book.choices[name], value]);
  const wordsFor = (choice: string): string => {
    if (choice === "") return say("automatic");
    return name === "language" ? (LANGUAGE_NAMES[choice] ?? choice) : inWords(name, choice);
  };
  const choices = Array.from(offered, (choice): Offered => [choice, wordsFor(choice)]);
  return <SelectBox label={say(name)} value={value} choices={choices} change={(to) => set(to || undefined)} />;
}

function IndexSetting(props: Props) {
  const [stated, set] = useStated<string[]>(props);
  const chosen = stated ?? (props.book.defaults.indexes as string[]);
  return (
    <fieldset>
      <legend>{say("indexes")}</legend>
      <div class="pairs close">
        {props.book.choices.indexes.map((index) => (
          <CheckBox key={index} checked={chosen.includes(index)} change={(isIn) => set(toggled(chosen, index, isIn))}>
            {inWords("parts", index)}
          </CheckBox>
        ))}
      </div>
    </fieldset>
  );
}

export function BookSettings({ book }: { book: BookView }) {
  return (
    <section class="stack">
      <h2>{say("theIssue")}</h2>
      <TextSetting name="title" book={book} />
      <TextSetting name="subtitle" book={book} />
      <div class="pairs">
        <TextSetting name="publisher" book={book} />
        <TextSetting name="issn" book={book} />
        {["language", "arrangeBy", "style", "theme", "paper", "columns"].map((name) => (
          <ChoiceSetting key={name} name={name} book={book} />
        ))}
      </div>
      <IndexSetting name="indexes" book={book} />
    </section>
  );
}
