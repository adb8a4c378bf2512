import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decisionKey } from "../../src/decisions/decision.ts";
import { addDecisions, readDecisions, removeDecisions } from "../../src/decisions/decision-files.ts";
import { folderWith } from "../fixtures/cli.ts";

const deletion = (id) => ({
  action: "delete",
  subject: { id, citation: { title: "Wells" } },
  made: "1982-01-01T00:00:00.000Z",
});

test("a decision reads back as it was written, whatever its text", async () => {
  const folder = folderWith({});
  const subject = { id: "A-1", source: "in/a b.ris", citation: { title: " # One\nrecord: two \\u{41}" } };
  const decision = {
    ...deletion("A-1"),
    action: "set",
    field: "B210",
    was: "",
    to: "A ## B",
    unreviewed: true,
    subject,
  };
  await addDecisions(folder, [decision]);
  expect(readDecisions(folder)).toMatchObject([{ ...decision, key: decisionKey(decision) }]);
});

test("adding and removing decisions keeps comments", async () => {
  const folder = folderWith({});
  const { file, keys } = await addDecisions(folder, [deletion("A-1")]);
  appendFileSync(file, "# Asked the centre\n");
  await addDecisions(folder, [deletion("A-2")]);
  await removeDecisions(folder, keys);
  expect(readDecisions(folder).map(({ subject }) => subject.id)).toEqual(["A-2"]);
  expect(readFileSync(file, "utf8")).toContain("# Asked the centre");
});

test("writers at once lose nothing, and thousands fit in one call", async () => {
  const folder = folderWith({});
  const many = Array.from({ length: 15_000 }, (_, at) => deletion(`B-${at}`));
  await Promise.all([[deletion("A-1")], many, [deletion("A-2")]].map((some) => addDecisions(folder, some)));
  expect(readDecisions(folder)).toHaveLength(15_002);
});

test("typed decisions are read as an editor may save them, and a conflicted copy adds only its own", () => {
  const typed =
    "\ufeffRecord: A-1\r\nDecision: set title\r\nwas: Wells\r\nto: Wells of\r\n  Kenya\r\nrecord: A-2\r\ndecision: Delete";
  const folder = folderWith({
    "mine.txt": typed,
    "mine (conflicted copy).txt": `${typed}\n\nrecord: A-3\ndecision: delete\n`,
  });
  expect(readDecisions(folder)).toMatchObject([
    { field: "B230", to: "Wells of Kenya" },
    { action: "delete" },
    { subject: { id: "A-3" } },
  ]);
});

test.each([
  ["format: devindex-decisions 2\n", "newer format 2", 1],
  ["record: A-1\ndecison: delete\n", 'no "decison"', 2],
  ["\nrecord: A-1\ndecision: remove\n", "what was decided", 2],
  ["record: A-1\ndecision: set B230\nto: Wells\n", "incomplete", 1],
  ["decision: delete\n", "names no record", 1],
])("%j stops the run at its line", (text, message, line) => {
  const folder = folderWith({ "a.txt": text });
  const place = { file: join(folder, "a.txt"), line };
  expect(() => readDecisions(folder)).toThrow(
    expect.objectContaining({ message: expect.stringContaining(message), place }),
  );
});

test("keeps the keys that registers have stored", () => {
  expect(decisionKey(deletion("A-1"))).toBe("feaa7ea81cc00afb");
});
