import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { bibliography } from "../../pipeline/commands/bibliography.ts";
import { convert } from "../../pipeline/commands/convert.ts";
import { cumulate } from "../../pipeline/commands/cumulate.ts";
import { publish } from "../../pipeline/commands/publish.ts";
import { folderWith } from "../fixtures/cli.ts";
import { pdfText } from "../fixtures/pdf.ts";
import { amendment, contentsOf, id, publication, worksheet } from "../fixtures/publication.ts";
import { scratchFolder } from "../fixtures/records.ts";

/** Cotton is published and no longer in the files, Apples is not yet published, and Secrets is suppressed since. */
async function library() {
  const serial = publication({ suppressAccess: ["INT"], parts: ["main"] });
  await serial.publish("Q1", [worksheet(3, "Cotton"), worksheet(4, "Secrets", { C150: "010 090" })], { start: 700 });
  const apples = worksheet(1, "Apples", { C160: "../x", A141: "O", A143: id(4) });
  serial.write(apples, worksheet(2, "Banks", { C150: "020", C101: "PE" }), amendment(4, "Secrets", { A190: "INT" }));
  return serial.settings;
}

it("numbers published and unpublished records from 1, and leaves the register alone", async () => {
  const settings = await library();
  const before = contentsOf(settings.register);
  const { written, tally } = await bibliography(settings, { sectors: ["10"] });
  const text = await pdfText(written[0].file);
  expect(text).toMatch(/\b1 Apples.*\b2 Cotton.*000700/);
  expect(text).not.toMatch(/Banks|Secrets|000701/);
  expect(tally).toMatchObject({
    read: 4,
    used: 2,
    leftOut: { "not in the selection": 1, "suppressed by their access code": 1 },
  });
  expect(contentsOf(settings.register)).toEqual(before);
});

it("selects by issue", async () => {
  expect((await bibliography(await library(), { issues: ["Q1"] })).tally.used).toBe(1);
});

it("writes one volume for each sector that has records, all in one folder", async () => {
  const settings = await library();
  await bibliography(settings, { eachSector: true });
  expect(readdirSync(settings.output).sort()).toEqual([
    "bibliography-010.pdf",
    "bibliography-020.pdf",
    "bibliography-X.pdf",
  ]);
});

it("names what is available when nothing is selected", async () => {
  const settings = await library();
  const hint = (selection) => bibliography(settings, selection).catch((failure) => failure.hint);
  expect(await hint({ sectors: ["090"] })).toMatch(/^Available sectors: \.\.\/X, 010 \([^)]+\), 020 \([^)]+\)\.$/);
  expect(await hint({ sectors: ["010"], places: ["Peru"] })).toMatch(
    /never by the same record.*KE \(Kenya\), PE \(Peru\)/,
  );
  expect(await hint({ issues: ["Q2"] })).toContain('"Q1"');
});

it("exports the same database with its numbers, and no trace of a suppressed record", async () => {
  const { output } = await convert(await library(), { to: "json", all: true });
  const text = [...output].map((chunk) => Buffer.from(chunk)).join("");
  expect(JSON.parse(text).map(({ A100, B230 }) => [A100, ...B230])).toEqual([
    [undefined, "Apples"],
    [undefined, "Banks"],
    ["000700", "Cotton"],
  ]);
  expect(text).not.toContain(id(4));
});

it("says which alternative no record has", async () => {
  const { notes } = await bibliography(await library(), { sectors: ["020,fishing"] });
  expect(notes).toContain("No selected record has fishing among its sectors.");
});

it("draws on the register alone, as cumulations and reprints do, once the folder of records is emptied", async () => {
  const settings = { ...(await library()), records: [scratchFolder()], parts: ["subject"] };
  const out = join(folderWith({ "old.pdf": "%PDF" }), "old.pdf");
  expect((await bibliography(settings, { sectors: ["010"], out })).tally.used).toBe(2);
  expect((await cumulate(settings, { out })).tally.used).toBe(2);
  expect((await publish(settings, { issue: "Q1", out })).tally.used).toBe(2);
});

it("quotes no suppressed record in its findings, even one outside the selection", async () => {
  const { settings, write } = publication({ parts: ["main"] });
  write(worksheet(1, "Apples"), worksheet(2, "Secr\ufffdts", { A190: "INT", C150: "020" }));
  const findings = async (suppressAccess) =>
    (await bibliography({ ...settings, suppressAccess }, { sectors: ["010"] })).diagnostics.length;
  expect([await findings([]), await findings(["INT"])]).toEqual([1, 0]);
});
