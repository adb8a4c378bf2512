/** What an institution did for a document, by code, in the manual's order of preference. */
export const ROLE = {
  patentHolder: "A",
  corporateAuthor: "B",
  degreeGranter: "C",
  affiliation: "D",
  meetingSponsor: "E",
  funder: "F",
} as const;

/** The role codes. Their expansions are in the words of each language. */
export const ROLES: readonly string[] = Object.values(ROLE);
