import { expect, test } from "vitest";
import { lineText } from "../fixtures/lines.ts";
import { issueOf, pagesOf, partText } from "../fixtures/volume.ts";

const LONG = "Credit for the small farm, with ten years of village savings societies and what became of their members";
const subjectIndex = (list, own) => partText(issueOf(list), "subject", own);

async function titleLines(titles, own) {
  const issue = issueOf(titles.map((title) => ({ titles: [title], descriptors: "/Credit*/." })));
  const { pages, diagnostics } = await pagesOf(issue, { parts: ["subject"], ...own });
  const lines = pages[0].lines.filter(({ line }) => line.paragraph.style.startsWith("indexTitle"));
  return { lines: lines.map(({ line }) => lineText(line)), diagnostics };
}

test("a short title is one line, cut after a word, with its number", async () => {
  expect((await titleLines([LONG])).lines.length).toBeGreaterThan(1);
  const { lines, diagnostics } = await titleLines([LONG, "Wells", "Long".repeat(40)], { subjectTitles: "short" });
  expect(lines).toEqual([
    expect.stringMatching(/^Credit for the small farm, with ten years.*\w… 000001$/),
    "Wells 000002",
    expect.stringMatching(/^(Long){8,}L?o?n?… 000003$/),
  ]);
  expect(LONG).toContain(lines[0].replace(/….*/, " "));
  expect(diagnostics).toEqual([]);
});

test("a short Arabic title keeps its start", async () => {
  const title = `التنمية ${"الاقتصادية في بلاد الشام ".repeat(6)}اليوم`;
  const { lines } = await titleLines([title], { subjectTitles: "short", language: "ar" });
  expect(lines).toEqual([expect.stringMatching(/^(?=.*التنمية)(?=.*…)(?=.*000001)(?!.*اليوم)/)]);
});

test("without titles the numbers follow the heading, and the note promises none", async () => {
  const list = Array.from({ length: 3 }, () => ({ descriptors: "/Credit*/.", primaryAreas: [{ code: "KE" }] }));
  expect(await subjectIndex(list, { subjectTitles: "none" })).toEqual(["C", "Credit", "  Kenya, 000001–000003"]);
  expect((await partText(issueOf(list), "guide", { subjectTitles: "none" })).join()).not.toContain("document’s title");
  expect((await partText(issueOf(list), "guide")).join()).toMatch(/document.s title/);
});

test("a descriptor with a subdivision files under its term, after its places", async () => {
  const list = [
    { descriptors: "/Malaria – diagnosis*/." },
    { descriptors: "/Malaria*/.", primaryAreas: [{ code: "KE" }] },
    { descriptors: "/Malaria control*/." },
  ];
  expect(await subjectIndex(list, { subjectTitles: "none" })).toEqual([
    "M",
    "Malaria",
    "  Kenya, 000002",
    "  Diagnosis, 000001",
    "Malaria control, 000003",
  ]);
});

test.each(["subject", "title"])("a title in the %s index has its italics and printer's marks", async (name) => {
  const record = {
    titles: ["The farmer's Oryza sativa"],
    emphasis: [{ tag: "B230", text: "<i>Oryza sativa</i>" }],
    descriptors: "/Rice*/.",
  };
  const { pages } = await pagesOf(issueOf([record]), { parts: [name] });
  const { runs } = pages[0].lines.find(({ line }) => lineText(line).includes("Oryza")).line.paragraph;
  const [plain, italic] = ["farmer’s", "Oryza sativa"].map((words) => runs.find(({ text }) => text.includes(words)));
  expect(italic.text).toBe("Oryza sativa");
  expect(italic.styles).not.toBe(plain.styles);
});

test("a record with very many subjects and places stands once under each", async () => {
  const descriptors = `${Array.from({ length: 130 }, (_, at) => `/Topic ${at}*/`).join(", ")}.`;
  const list = [{ descriptors, primaryAreas: [{ code: "KE" }, { code: "PE" }] }];
  const subjects = await subjectIndex(list, { subjectTitles: "none" });
  expect([subjects.length, subjects[1]]).toEqual([131, "Topic 0, 000001"]);
  expect(await partText(issueOf(list), "geographic")).toEqual(
    expect.arrayContaining(["Kenya, 000001", "Peru, 000001"]),
  );
});
