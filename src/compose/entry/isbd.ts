// What an ISBD description needs in another form than the record has it.
import { ROLE } from "../../codes/roles.ts";
import { namedPersons } from "../../record/persons.ts";
import type { Institution } from "../../record/record.ts";
import { Value, value } from "../value.ts";
import { personList, roleList } from "./names.ts";
import type { PrintedFields } from "./printed-fields.ts";

/** Other title information follows a colon with a space on each side. */
function withSpacedColons(title: Value | undefined): Value | undefined {
  return title?.printedAs(title.text.replace(/(?<=\S): /g, " : "));
}

/** 86 p., no. 12 and p. 4-7, for the manual's 86p., no.12 and p.4-7. */
function withSpacedAbbreviations(extent: Value | undefined): Value | undefined {
  return extent?.printedAs(
    extent.text.replace(
      /(?<=\d)(?=(?:pp?|v)\.)|(?<=\b(?:pp?|v|vol|no|pt)\.)(?=[\d[ivxlc]|[A-Za-z]{1,2}\d|[IVXLC]+\b)/g,
      " ",
    ),
  );
}

/** G. Long for Long, G., 1931-2004. It is then no longer the record's text, so it has no tag. */
function inDirectOrder(person: Value): Value {
  const [family, given, ...rest] = person.text.replace(/,? [^,]*\d[^,]*$/, "").split(", ");
  if (!given) return family === person.text ? person : new Value(family, { language: "" });
  return new Value([`${given.replace(/ \(.*\)$/, "")} ${family}`, ...rest].join(", "), { language: "" });
}

function isCorporateAuthor({ role = ROLE.corporateAuthor, roleExpanded }: Institution): boolean {
  return role.toUpperCase() === ROLE.corporateAuthor && !roleExpanded;
}

/** The same list with other bodies blanked, so that each keeps its occurrence. */
function only(bodies: Institution[] | undefined, test: (body: Institution) => boolean): Institution[] | undefined {
  return bodies?.map((body) => (test(body) ? body : {}));
}

/** The variable `isbd`. A record without a statement of responsibility gets one from its authors. */
export function isbdVariables(fields: PrintedFields): object {
  const { record } = fields;
  const { authors = [], institutions, responsibility, collation } = record;
  const persons = (names: string[] | undefined, tag: string) => personList(fields, names, tag)?.map(inDirectOrder);
  const [title, ...parallelTitles] = (record.titles ?? []).map((text, at) =>
    withSpacedColons(fields.title(text, "B230", at)),
  );
  const named = (body: Institution): boolean => !responsibility && isCorporateAuthor(body);
  const isStated = ({ name, subBody }: Institution): boolean =>
    [name, subBody].every((part = "") => responsibility?.toLowerCase().includes(part.toLowerCase()));
  const needsNote = (body: Institution): boolean =>
    !named(body) && !(body.name && isCorporateAuthor(body) && isStated(body));
  // Accompanying material follows the dimensions, although the record has it among the collation's notes.
  const [illustrations, ...accompanying] = collation?.notes?.split(/(?:^| )\+ /) ?? [];
  return {
    heading: fields.original(authors[0] ?? "") ?? fields.name(namedPersons(authors)[0], "B210"),
    title,
    parallelTitles,
    responsibility: fields.title(responsibility, "E120"),
    authors: responsibility ? undefined : persons(authors, "B210"),
    bodies: roleList(fields, only(institutions, named), "B220")?.flatMap(({ bodies }) => bodies),
    roles: roleList(fields, only(institutions, needsNote), "B220"),
    hostTitle: withSpacedColons(fields.title(record.hostTitle, "B330")),
    hostAuthors: persons(record.hostAuthors, "B310"),
    pagination: withSpacedAbbreviations(fields.extent(collation?.pagination, "B641")),
    illustrations: accompanying.length > 0 ? value(illustrations) : fields.prose(illustrations, "B642"),
    accompanying: value(accompanying.join(" + ")),
    volume: withSpacedAbbreviations(fields.code(record.serialVolume, "B420")),
  };
}
