import { useState } from "preact/hooks";
import type { BookView } from "../../../views.ts";
import { startJob } from "../../doing.ts";
import { Button, Form, type Offered, SelectBox, TextBox } from "../../parts/controls.tsx";
import { JobOutcome } from "../../parts/job.tsx";
import { choicesIn } from "../../parts/value-boxes.tsx";
import { figure, inWords, say } from "../../words.ts";

/** A specialised bibliography, of published and unpublished records. */
export function Bibliography({ sectors }: { sectors: BookView["sectors"] }) {
  const [typed, setTyped] = useState<Record<string, string>>({});
  const given = Object.entries(typed).map(([name, text]) => [
    name,
    text.split(/[;؛]/).flatMap((one) => one.trim() || []),
  ]);
  const criteria = Object.fromEntries(given.filter(([, values]) => values.length > 0));
  const box = (name: string) => ({
    label: inWords("criteria", name),
    value: typed[name] ?? "",
    change: (value: string) => setTyped({ ...typed, [name]: value }),
  });
  const sectorChoices = sectors.map(
    ([code, count]): Offered => [code, `${inWords("sectors", code)} (${figure(count)})`],
  );
  return (
    <Form class="stack" send={() => startJob({ job: "bibliography", criteria })}>
      <h2>{say("bibliography")}</h2>
      <p class="quiet">{say("bibliographyHelp")}</p>
      <SelectBox {...box("sectors")} choices={[["", say("any")], ...sectorChoices]} />
      <div class="pairs">
        <SelectBox {...box("places")} choices={choicesIn("places", say("any"))} />
        <SelectBox {...box("purposes")} choices={choicesIn("purposes", say("any"))} />
        <TextBox {...box("descriptors")} />
        <TextBox {...box("classes")} />
        <TextBox {...box("years")} example="2015-2020" />
        <TextBox {...box("languages")} example="en; fr" />
      </div>
      <div class="buttons">
        <Button disabled={Object.keys(criteria).length === 0}>{say("makeBibliography")}</Button>
      </div>
      <JobOutcome name="bibliography" />
    </Form>
  );
}
