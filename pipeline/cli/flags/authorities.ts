import type { Flag } from "../command.ts";

export const AUTHORITIES: Flag[] = [
  { usage: "--institutions <file>", help: "the authority file of institutions" },
  { usage: "--persons <file>", help: "the authority file of personal authors" },
  { usage: "--thesaurus <file>", help: "the thesaurus: a table, or SKOS in RDF/XML, Turtle or N-Triples" },
  { usage: "--serials <file>", help: "the authority file of serial titles and their ISSNs" },
];
