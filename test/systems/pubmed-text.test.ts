import { expect, test } from "vitest";
import { read } from "./read.ts";

const ARTICLE = {
  A110: "PMID-101",
  B210: ["Okoro, A.", "van Lund, P.J., Jr."],
  B230: ["Do deep-bored wells fail? A survey. Part 2"],
  B410: "Water Rev (Jos)",
  B420: "v.12(3 Pt 1)",
  B620: "5 Mar 2019",
  B640: { B641: "p.45-67" },
  E110: "10.5555/wr-12",
};

test("reads PubMed's summaries", async () => {
  const { json, unread, codes } = await read(`
1: Okoro A; Wells Study Group, van Lund PJ Jr. Do deep-
bored wells fail? A survey. Part 2. Water Rev (Jos). 2019 Mar 5;12(3 Pt 1):45-67. doi:
10.5555/wr-12. Epub 2019 Jan 4. Erratum in: Water Rev. 2020 Jan;13(1):9. PMID:
101; PMCID: PMC7.

2: "Is rain enough?" Nature. 2020. PubMed PMID: 102.

3: Sow A. Pumps. 2020 Aug 10. In: Dry Lands [Internet]. Jos (NG): Delta; 2021 Jan–. PMID: 103.
`);
  expect([json, unread, codes]).toMatchObject([
    [
      { ...ARTICLE, B220: [{ B221: "Wells Study Group" }] },
      { B230: ['"Is rain enough?"'], B410: "Nature", B620: "2020" },
      { B230: ["Pumps"], B330: "Dry Lands [Internet]", B610: { B611: "Delta" }, B620: "10 Aug 2020" },
    ],
    [],
    [],
  ]);
});

test("reads PubMed's abstracts, and reports a reference that it cannot take apart", async () => {
  const { json, unread, diagnostics } = await read(`1. Water Rev (Jos). 2019 Mar 5;12(3 Pt 1):45-67. doi: 10.5555/wr-12.

Do deep-bored wells fail? A survey.
Part 2.

[Article in French]

Okoro A(1)(2), van Lund PJ Jr(#)(2).

Author information:
(1)Department of Geology, University of
Jos, Nigeria.
(2)Sahel Institute, Bamako, Mali.
(#)Contributed equally

Comment in
    Water Rev. 2020 Jan;13(1):9.

We dig.

2. Some run dry.

Copyright © 2019 Delta.

DOI: 10.5555/wr-12
PMID: 101 [Indexed for MEDLINE]

Conflict of interest statement: None.


2. Something else

PMID: 102
`);
  const bodies = [{ B221: "University of Jos" }, { B221: "Sahel Institute" }];
  expect([json, unread]).toMatchObject([[{ ...ARTICLE, B220: bodies, C310: "We dig. 2. Some run dry." }], []]);
  expect(diagnostics).toMatchObject([{ severity: "error", line: 31 }]);
});

test("knows a body that ends as a person's name does", async () => {
  const { json } = await read(
    "1: Okoro A, Lund P; Task Force on Hepatitis A. Wells. Water Rev. 2019;12:45. PMID: 101.\n",
  );
  expect(json[0]).toMatchObject({ B210: ["Okoro, A.", "Lund, P."], B220: [{ B221: "Task Force on Hepatitis A" }] });
});
