import { useState } from "preact/hooks";
import { attempt } from "../doing.ts";
import { Button, Form, SelectBox, TextBox } from "../parts/controls.tsx";
import { Whereabouts } from "../parts/notes.tsx";
import { post } from "../server.ts";
import { desk } from "../state.ts";
import { LANGUAGE_NAMES, say } from "../words.ts";

/** For a folder that has no publication yet. */
export function Start() {
  const [title, setTitle] = useState("");
  const [chosen, setChosen] = useState<string>();
  const language = chosen ?? desk.words.language;
  return (
    <div class="empty">
      <Form class="card stack" send={() => attempt(() => post("start", { title, language }))}>
        <h1>{say("startTitle")}</h1>
        <p>{say("startHelp")}</p>
        <Whereabouts>{desk.status?.folder}</Whereabouts>
        <TextBox label={say("title")} value={title} change={setTitle} required />
        <SelectBox
          label={say("language")}
          value={language}
          choices={Object.entries(LANGUAGE_NAMES)}
          change={setChosen}
        />
        <div class="buttons">
          <Button kind="main">{say("start")}</Button>
        </div>
      </Form>
    </div>
  );
}
