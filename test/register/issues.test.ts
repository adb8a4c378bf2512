import { describe, expect, it } from "vitest";
import { amendment, id, publication, worksheet } from "../fixtures/publication.ts";

const [apples, barley, cotton] = ["Apples", "Barley", "Cotton"].map((title, at) => worksheet(at + 1, title));

async function afterFirstIssue(settings) {
  const serial = publication(settings);
  await serial.publish("Q1", [barley, cotton]);
  return serial;
}

describe("numbering", () => {
  it("continues from the last number, and leaves published records out", async () => {
    const { entries, tally, codes } = await (await afterFirstIssue()).next([apples, barley, cotton]);
    expect([entries, codes]).toEqual([["000003 Apples"], []]);
    expect(tally).toMatchObject({ read: 3, used: 1, leftOut: { "already published": 2 } });
  });

  it("takes a record with A100 as published, and remembers its number once its file has gone", async () => {
    const serial = publication();
    const old = worksheet(9, "Yams", { A100: "4100" });
    expect((await serial.publish("Q1", [old, apples])).entries).toEqual(["004101 Apples"]);
    expect((await serial.next([amendment(9, "Yams", { B670: "2nd" })])).corrections).toEqual(["004100 changed B670"]);
    expect((await serial.next([worksheet(8, "Teff", { A100: "004100" })])).codes).toEqual(["number-clash"]);
  });

  it.each([
    ["another record's number", [worksheet(1, "Apples", { A100: "000001" })], "number-clash"],
    ["a number other than its own", [worksheet(2, "Barley", { A100: "000007" })], "number-clash"],
    ["a number in seven digits", [worksheet(1, "Apples", { A100: "1000000" })], "unusable-number"],
    ["the A110 of a published record with another title", [worksheet(2, "Railways of Peru")], "duplicate-id"],
  ])("refuses a record with %s", async (_, texts, code) => {
    const issue = await (await afterFirstIssue()).next(texts);
    expect(issue).toMatchObject({ entries: [], corrections: [], diagnostics: [{ severity: "error", code }] });
  });

  it("does not give a deleted record's number again", async () => {
    const serial = await afterFirstIssue();
    await serial.publish("Q2", [amendment(3, "Cotton", { A150: "D" })]);
    expect((await serial.next([apples])).entries).toEqual(["000003 Apples"]);
  });

  it("starts a new register, and only a new one, where it is told", async () => {
    const serial = publication();
    await expect(serial.next([worksheet(9, "Yams", { A100: "600" }), apples], { start: 500 })).rejects.toThrow(
      "000600",
    );
    expect((await serial.publish("Q1", [apples], { start: 500 })).entries).toEqual(["000500 Apples"]);
    await expect(serial.next([barley], { start: 900 })).rejects.toThrow("continues at 000501");
  });

  it("stops when six digits run out", async () => {
    expect((await publication().next([apples], { start: 999_999 })).entries).toEqual(["999999 Apples"]);
    await expect(publication().next([apples, barley], { start: 999_999 })).rejects.toThrow("six digits");
  });

  it("ignores old numbers for a one-off printing, and redirects links to the new ones", async () => {
    const texts = [worksheet(1, "Apples", { A100: "000002", A142: "000001" }), barley];
    const { entries, volume } = await (await afterFirstIssue()).next(texts, { renumber: true });
    expect(entries).toEqual(["000001 Apples", "000002 Barley"]);
    expect(volume.entries.map(({ links }) => links[0].number)).toEqual(["000002", "000001"]);
  });

  it("takes a range of input dates, ends included, and says which records have none", async () => {
    const dated = ["1981-12-31", "1982-01-01", "1982-03-31", "1982-04-01"].map((D120, at) =>
      worksheet(at + 11, `T${at}`, { D120 }),
    );
    const { entries, codes } = await publication().next([...dated, apples], { from: "1982", until: "1982-03" });
    expect([entries, codes]).toEqual([["000001 T1", "000002 T2"], ["undated-record"]]);
    await expect(publication().next([apples], { until: "1982-02-30" })).rejects.toThrow("not a date");
  });
});

describe("a correction", () => {
  const second = amendment(2, "Barley", { B670: "2nd" });

  it("is listed once, whether its amendment stays among the files or goes", async () => {
    const serial = await afterFirstIssue();
    expect((await serial.publish("Q2", [barley, second])).corrections).toEqual(["000001 changed B670"]);
    for (const texts of [[barley, second], [barley], [second], [worksheet(2, "Barley", { B670: "2nd" })]]) {
      expect(await serial.next(texts)).toMatchObject({ corrections: [], entries: [], codes: [] });
    }
  });

  it("is not made of an amendment that came before publication", async () => {
    const serial = publication();
    const retitle = amendment(2, "Existing: Barley Amended: Oats");
    expect((await serial.publish("Q1", [barley, retitle])).entries).toEqual(["000001 Oats"]);
    for (const texts of [[barley, retitle], [barley]])
      expect(await serial.next(texts)).toMatchObject({ corrections: [], codes: [] });
  });

  it("is made of an edit in the source, which keeps earlier amendments, and is not undone by the older file", async () => {
    const serial = await afterFirstIssue();
    await serial.publish("Q2", [second]);
    const { volume, corrections } = await serial.publish("Q3", [worksheet(2, "Barley in Kenya")]);
    expect(corrections).toEqual(["000001 changed B230"]);
    expect(volume.corrections[0].record).toMatchObject({ titles: ["Barley in Kenya"], edition: "2nd" });
    expect(await serial.next([barley])).toMatchObject({ corrections: [], codes: ["older-version"] });
  });

  it("is not made of a record's absence, or of a change to housekeeping fields", async () => {
    expect((await (await afterFirstIssue()).next([worksheet(2, "Barley", { D100: "M.S." })])).corrections).toEqual([]);
  });

  it("does not let a late amendment undo a newer one", async () => {
    const serial = await afterFirstIssue();
    await serial.publish("Q2", [second]);
    const late = await serial.next([amendment(2, "Barley", { B670: "1st", B810: "Free", D140: "1982-04-01" })]);
    expect(late).toMatchObject({ corrections: ["000001 changed B810"], codes: ["amendment-order"] });
  });

  it("deletes for good, though the record stays in its file", async () => {
    const serial = await afterFirstIssue();
    const deletion = amendment(3, "Cotton", { A150: "D" });
    expect((await serial.publish("Q2", [cotton, deletion])).corrections).toEqual(["000002 deleted"]);
    for (const texts of [[cotton, deletion], [cotton]]) {
      expect(await serial.next(texts)).toMatchObject({ entries: [], corrections: [], codes: [] });
    }
    expect(await serial.next([worksheet(3, "Cotton", { B670: "2nd" })])).toMatchObject({
      entries: [],
      codes: ["deleted-record"],
    });
  });

  it("waits while its record is suppressed", async () => {
    const serial = await afterFirstIssue({ suppressAccess: ["INT"] });
    const hidden = await serial.publish("Q2", [apples, amendment(2, "Barley", { A190: "INT", B670: "2nd" })]);
    expect(JSON.stringify([hidden.volume, hidden.diagnostics])).not.toContain("Barley");
    const released = await serial.next([amendment(2, "Barley", { A190: "* *", D140: "1982-08-01" })]);
    expect(released.corrections).toEqual(["000001 changed B670"]);
  });
});

describe("a link", () => {
  const linksOf = ({ volume }) =>
    volume.entries.map(({ links = [] }) => links.map(({ relator, number }) => relator + number));

  it("prints in both directions within an issue", async () => {
    const issue = await publication().next([worksheet(1, "Apples", { A141: "T", A143: id(2) }), barley]);
    expect([linksOf(issue), issue.codes]).toEqual([[["T000002"], ["T000001"]], []]);
  });

  it.each([{ A142: "000002" }, { A143: id(3) }])("reaches an earlier issue by %j", async (link) => {
    expect(linksOf(await (await afterFirstIssue()).next([worksheet(1, "Apples", { A141: "O", ...link })]))).toEqual([
      ["O000002"],
    ]);
  });

  it("from an earlier issue prints with the later record", async () => {
    const serial = publication();
    expect((await serial.publish("Q1", [worksheet(1, "Apples", { A141: "T", A143: id(2) })])).codes).toEqual([
      "dangling-link",
    ]);
    expect(linksOf(await serial.next([barley]))).toEqual([["T000001"]]);
  });

  it("to a provisional number is doubted", async () => {
    expect((await publication().next([worksheet(1, "Apples", { A141: "T", A142: "2" }), barley])).codes).toEqual([
      "doubtful-link",
    ]);
  });

  it("to a suppressed record leaves no trace", async () => {
    const texts = [
      worksheet(1, "Apples", { A141: "T", A143: id(2) }),
      worksheet(2, "Barley", { A190: "INT", A141: "T", A143: id(1) }),
    ];
    const issue = await publication({ suppressAccess: ["INT"] }).next(texts);
    expect(linksOf(issue)).toEqual([[]]);
    expect(JSON.stringify([issue.volume, issue.diagnostics])).not.toContain(id(2));
  });
});

it("after an issue in one alphabetical run, the summary claims no other arrangement for it", async () => {
  const { publish, next } = publication();
  const unclassed = (serial) => [worksheet(serial, `Wells ${serial}`, { C130: undefined })];
  await publish("Q1", unclassed(1));
  expect((await next(unclassed(2))).notes[0]).toMatch(/^The entries are in one alphabetical run: no record has a/);
});
