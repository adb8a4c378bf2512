import { bodyName } from "../../../record/bodies.ts";
import type { DevsisRecord, Institution } from "../../../record/record.ts";
import { printedName } from "../../../record/titles.ts";
import { inOwnScript, joined } from "../citation.ts";
import { type Person, personsIn, roleOf } from "../names.ts";
import { type DataField, dataField, type MarcSubfield, punctuated, withOriginal } from "./data-field.ts";

/** The MARC relator codes for the DEVSIS roles; an affiliation is a host institution. */
const RELATORS: Record<string, string> = { A: "pth", B: "aut", C: "dgg", D: "his", E: "spn", F: "fnd" };
const PERSON_RELATORS = { editor: "edt", compiler: "com" };

function personField(person: Person, tag: string, record: DevsisRecord): DataField {
  const { family, given, suffix, fuller, dates, role, heading } = person;
  const name = joined([family, given], person.heading.includes("،") ? "، " : ", ");
  const parts: MarcSubfield[] = [
    ["a", name],
    ["c", suffix],
    ["q", fuller && `(${fuller})`],
    ["d", dates],
  ];
  const subfields = punctuated(parts, { c: ",", d: "," }, false);
  return {
    ...dataField(tag, given ? "1 " : "0 ", ...subfields, ["4", role && PERSON_RELATORS[role]]),
    original: [["a", inOwnScript(record, "B210", heading)]],
  };
}

function bodyField(body: Institution, tag: string, record: DevsisRecord): DataField {
  const relator = RELATORS[roleOf(body, record) ?? ""];
  const name = printedName(bodyName(body) ?? "");
  const field = dataField(
    tag,
    "2 ",
    ["a", name],
    ["b", body.subBody],
    ["g", joined([body.city, body.country], ", ")],
    ["4", relator],
  );
  return withOriginal(field, record, { a: "B221", b: "B225" });
}

/** Persons, bodies and meetings. The first author is the main entry. An editor never is. */
export function nameEntries(record: DevsisRecord): DataField[] {
  const persons = personsIn(record.authors);
  const main = persons.find(({ role }) => !role);
  return [
    ...persons.map((person) => personField(person, person === main ? "100" : "700", record)),
    ...(record.institutions ?? []).map((body) => bodyField(body, "710", record)),
    ...(record.meetings ?? []).map(({ name, date, city }) =>
      withOriginal(dataField("711", "2 ", ["a", name], ["d", date], ["c", city]), record, { a: "B711" }),
    ),
  ];
}
