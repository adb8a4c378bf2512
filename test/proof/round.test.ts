import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { annotator } from "../fixtures/annotate.ts";
import { devindex, folderWith } from "../fixtures/cli.ts";
import { pdfText } from "../fixtures/pdf.ts";
import { isFullRun } from "../fixtures/records.ts";

const COMMON = "A130: M\nA160: CA\nB540: En\nB620: 1981\nB630: 1981\nB640: 34p.\nC101: CU\nC130: E10\n";
const RECORDS = `A110: 54-82-00001
B210: Lawrence, J. ## Lnog, G. ## Extra, X.
B230: <The >urbanisation of Cuba
C210: /Cities*/, /huosing*/, /mistake/.
C310: Discusses the patterns of population in the provinces, and the many varied and sundry ways in which the government has tried to bridge the gap.
${COMMON}
A110: 54-82-00002
B210: Middle, M.
B230: Left as it is
C210: /Cities*/.
${COMMON}
A110: 07-82-00003
B210: Zaman, A.
B230: Credit for farmers
B610: Rideau Press / Otawa / CA
B670: Draft
C210: /Credit*/.
${COMMON}`;

test.runIf(isFullRun)(
  "marks on a galley come back as amendments, and are all that the revise and the issue change",
  async () => {
    const cwd = folderWith({ "devindex.yaml": "records: [records]\n", "records/a.txt": RECORDS });
    const run = (...args) => {
      const result = devindex(args, { cwd });
      expect(result, result.stderr).toMatchObject({ status: 0 });
      return result;
    };
    run("galley");
    const pen = await annotator(join(cwd, "output/galley.pdf"));
    pen.replace("«Lnog», G.", "Long");
    pen.mark("StrikeOut", "«Extra, X.»");
    pen.replace("urbani«s»ation", "z");
    pen.mark("StrikeOut", "the «many varied and sundry» ways");
    pen.insert("patterns of«» population", "rural");
    pen.mark("StrikeOut", "«huosing»", "= housing");
    pen.mark("StrikeOut", "«mistake»");
    pen.insert("Ot«»awa", "t");
    pen.mark("StrikeOut", "«Draft.»");
    pen.mark("StrikeOut", "Left «as» it", "is this right?");
    pen.mark("Highlight", "«Credit for» farmers", "nice");
    await pen.save(join(cwd, "marked.pdf"));

    const listed = JSON.parse(run("marks", "marked.pdf", "--json").stdout);
    expect(
      listed.map(({ kind, record, field, file, line, words, comment }) =>
        [kind, record, field, `${file}:${line}`, words, comment].join(" | "),
      ),
    ).toEqual([
      "replacement | 54-82-00001 | B210 | records/a.txt:2 | Lnog | Long",
      "deletion | 54-82-00001 | B210 | records/a.txt:2 | Extra, X. | ",
      "replacement | 54-82-00001 | B230 | records/a.txt:3 | s | z",
      "insertion | 54-82-00001 | C310 | records/a.txt:5 | of | rural",
      "deletion | 54-82-00001 | C310 | records/a.txt:5 | many varied and sundry | ",
      "replacement | 54-82-00001 | C210 | records/a.txt:4 | huosing | housing",
      "deletion | 54-82-00001 | C210 | records/a.txt:4 | mistake | ",
      "strike-out | 54-82-00002 | B230 | records/a.txt:17 | as | is this right?",
      "highlight | 07-82-00003 | B230 | records/a.txt:30 | Credit for | nice",
      "deletion | 07-82-00003 | B670 | records/a.txt:32 | Draft. | ",
      "insertion | 07-82-00003 | B612 | records/a.txt:31 | Otawa | t",
    ]);
    expect(run("marks", "marked.pdf").stdout).toMatch(
      /^2:\d+ +replacement +54-82-00001 +B210 +records\/a\.txt:2 +Lnog +Long$/m,
    );

    const before = JSON.parse(run("convert", "--to", "json").stdout);
    expect(run("marks", "marked.pdf", "--to", "worksheet", "--out", "records/corrections.txt").stderr).toContain(
      "9 marks made 2 amendments; 2 left for you",
    );
    expect(readFileSync(join(cwd, "records/a.txt"), "utf8")).toBe(RECORDS);
    const signed = { D100: "R. Reader", D140: "1982-09-04" };
    const of = (id) => before.find(({ A110 }) => A110 === id);
    expect(JSON.parse(run("convert", "--to", "json").stdout).sort((a, b) => (a.A110 < b.A110 ? -1 : 1))).toEqual([
      { ...of("07-82-00003"), B610: { B611: "Rideau Press", B612: "Ottawa", B613: "CA" }, B670: undefined, ...signed },
      {
        ...of("54-82-00001"),
        B210: ["Lawrence, J.", "Long, G."],
        B230: ["<The >urbanization of Cuba"],
        C210: "/Cities*/, /housing*/.",
        C310: "Discusses the patterns of rural population in the provinces, and the ways in which the government has tried to bridge the gap.",
        ...signed,
      },
      of("54-82-00002"),
    ]);

    expect(run("galley", "--since", "marked.pdf", "--changed-only").stderr).toContain(
      "2 records changed, 0 added, 0 removed",
    );
    const revise = await pdfText(join(cwd, "output/revise.pdf"));
    for (const words of [
      "Was Lnog",
      "Was urbanisation",
      "Taken out many varied and sundry",
      "Was huosing",
      "Was Draft. Otawa",
    ])
      expect(revise).toContain(words);
    expect(revise).not.toContain("Left as it is");

    run("publish", "--issue", "1982-Q3", "--out", "issue.pdf");
    const issue = await pdfText(join(cwd, "issue.pdf"));
    for (const words of [
      "Lawrence, J.; Long, G.",
      "The urbanization of Cuba",
      "Ottawa CA: Rideau Press",
      "Left as it is",
    ])
      expect(issue).toContain(words);
    expect(issue).not.toMatch(/Lnog|Extra|sundry|huosing|Draft/);
  },
);
