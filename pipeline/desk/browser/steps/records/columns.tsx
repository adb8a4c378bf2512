// The columns of a file: those that were not read, and on request all of them. Any can be assigned from a list.
import { useState } from "preact/hooks";
import type { FileColumn, RecordsFile } from "../../../views.ts";
import { Button, type Offered, Options } from "../../parts/controls.tsx";
import { ProgressBar, TroubleNote } from "../../parts/notes.tsx";
import { desk } from "../../state.ts";
import { useAnswer } from "../../use-answer.ts";
import { useSetting } from "../../use-setting.ts";
import { figure, inWords, say, wordFor } from "../../words.ts";

function whereItGoes({ goesTo, notForPrint }: FileColumn): string {
  const fields = new Set(goesTo.flatMap((tag) => wordFor("fields", `${tag.slice(0, -1)}0`) ?? []));
  if (goesTo.length > 0) return [...fields].join(", ") || say("isRead");
  return say(notForPrint ? "notForPrint" : "notRead");
}

function ColumnRow({ column, canAssign }: { column: FileColumn; canAssign: boolean }) {
  const { field, records, sample, assigned } = column;
  const [meaning, assign] = useSetting(assigned, (was, to) => ({ do: "assign", column: field, was, meaning: to }));
  const meanings: Offered[] = Object.entries(desk.words.sections.heads);
  if (meaning && !wordFor("heads", meaning)) meanings.push([meaning, meaning]);
  return (
    <tr>
      <th scope="row">
        <bdi>{field}</bdi>
      </th>
      <td class="number">{figure(records)}</td>
      <td class="sample">
        <bdi>{sample}</bdi>
      </td>
      <td>
        {canAssign ? (
          <select
            aria-label={say("columnHolds", { name: field })}
            value={meaning ?? ""}
            onChange={(event) => assign(event.currentTarget.value || undefined)}
          >
            <Options choices={[["", assigned ? say("asDetected") : whereItGoes(column)], ...meanings]} />
          </select>
        ) : (
          whereItGoes(column)
        )}
      </td>
    </tr>
  );
}

function ColumnTable({ file, columns }: { file: RecordsFile; columns: FileColumn[] }) {
  const isOwnForm = file.sources.some(({ profile }) => profile === "devsis");
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">{say("column")}</th>
          <th scope="col" class="number">
            {say("records")}
          </th>
          <th scope="col">{say("sample")}</th>
          <th scope="col">{say("holds")}</th>
        </tr>
      </thead>
      <tbody>
        {columns.map((column) => (
          // The settings can assign a whole field, but not one of its subfields, such as 245$c.
          <ColumnRow key={column.field} column={column} canAssign={!isOwnForm && !column.field.includes("$")} />
        ))}
      </tbody>
    </table>
  );
}

function AllColumns({ file }: { file: RecordsFile }) {
  const { answer, trouble } = useAnswer("columns", file.file);
  if (trouble) return <TroubleNote trouble={trouble} />;
  return answer ? <ColumnTable file={file} columns={answer} /> : <ProgressBar label={inWords("stages", "Reading")} />;
}

/** `isUnknown` is for a file that could not be read, perhaps because none of its heads is known. */
export function FileColumns({ file, isUnknown }: { file: RecordsFile; isUnknown: boolean }) {
  const [showsAll, setShowsAll] = useState(isUnknown);
  const unread = file.unread.map((one): FileColumn => ({ ...one, goesTo: [] }));
  return (
    <section class="stack">
      <div class="title-line">
        <h3>{say(showsAll ? "allColumns" : "notRead")}</h3>
        <Button kind="plain" onClick={() => setShowsAll(!showsAll)}>
          {say(showsAll ? "showUnread" : "showAllColumns")}
        </Button>
      </div>
      <p class="quiet">{say(showsAll || unread.length > 0 ? "assignHelp" : "allRead")}</p>
      {showsAll ? <AllColumns file={file} /> : unread.length > 0 && <ColumnTable file={file} columns={unread} />}
    </section>
  );
}
