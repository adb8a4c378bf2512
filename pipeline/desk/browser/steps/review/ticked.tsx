import type { ItemKind, QueueRow } from "../../../views.ts";
import { Button } from "../../parts/controls.tsx";
import { say } from "../../words.ts";
import { decide } from "./decide.ts";

type Many = "mergeAll" | "keepApart" | "acceptClasses" | "declineClasses" | "waive";

/** What can be done to many items of a kind at once, with the keys of its button's words and of its sentence. */
const FOR_MANY: Record<ItemKind, [action: Many, button: string, said: string][]> = {
  identity: [],
  names: [
    ["mergeAll", "mergeAll", "merged"],
    ["keepApart", "keepApart", "keptApart"],
  ],
  class: [
    ["acceptClasses", "acceptFirst", "classAccepted"],
    ["declineClasses", "noClass", "classDeclined"],
  ],
  finding: [["waive", "waive", "waived"]],
};

export function TickedSheet({ rows, done }: { rows: QueueRow[]; done(): void }) {
  const kinds = [...new Set(rows.map(({ kind }) => kind))];
  const decideAll = async (action: Many, items: string[], said: string): Promise<void> => {
    if ((await decide({ do: action, items }, said)) && kinds.length === 1) done();
  };
  return (
    <div class="stack roomy">
      <h2>{say("ticked", { count: rows.length })}</h2>
      {kinds.map((kind) => {
        const items = rows.flatMap((row) => (row.kind === kind ? row.id : []));
        return (
          <div key={kind} class="card stack">
            <p>{say(`${kind}Ticked`, { count: items.length })}</p>
            <div class="buttons">
              {FOR_MANY[kind].map(([action, button, said], at) => (
                <Button
                  key={action}
                  kind={at === 0 ? "main" : undefined}
                  shortcut={kinds.length === 1 ? `${kind === "finding" ? 2 : at + 1}` : undefined}
                  onClick={() => decideAll(action, items, said)}
                >
                  {say(button)}
                </Button>
              ))}
            </div>
          </div>
        );
      })}
    </div>
  );
}
