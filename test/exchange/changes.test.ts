// All the records here are made up.
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { convert } from "../../pipeline/commands/convert.ts";
import { folderWith } from "../fixtures/cli.ts";
import { readSource, saved } from "../fixtures/formats.ts";
import { amendment, id, publication, worksheet } from "../fixtures/publication.ts";

async function converted(settings, options) {
  const { output, ...result } = await convert(settings, options);
  const { read, used, leftOut } = result.tally;
  expect(Object.values(leftOut).reduce((sum, count) => sum + count, used)).toBe(read);
  const bytes = Buffer.concat([...output].map((chunk) => Buffer.from(chunk)));
  return { ...result, bytes, codes: result.diagnostics.map(({ code }) => code) };
}
const asJson = async (settings, options = {}) =>
  JSON.parse((await converted(settings, { to: "json", ...options })).bytes);
const statuses = async (bytes) =>
  (await readSource(saved(bytes))).records.map(({ leader, ccf }) => (ccf?.leader ?? leader)[5]);

const FULL = { B210: "Okello, M.", B610: "Acacia / Nairobi / KE", B642: "maps", C310: "An abstract.", D200: "local" };
const QUARTERS = [
  [worksheet(1, "Apples", FULL), worksheet(2, "Beans"), worksheet(3, "Cotton"), worksheet(4, "Dates")],
  [
    // Fields and subfields go, a title changes, and a record is deleted.
    worksheet(1, "Apples", { B610: "Acacia", B641: "12p." }),
    worksheet(2, "Beans"),
    amendment(2, "Existing: Beans Amended: Beans of the coast ## Légumineuses"),
    amendment(3, "Cotton", { A150: "D" }),
    worksheet(5, "Eggs"),
  ],
  [worksheet(1, "Apples", FULL), worksheet(4, "Dates", { A190: "X" }), worksheet(6, "Figs")],
  // The first record is again as it was in the second quarter.
  [worksheet(1, "Apples", { B610: "Acacia", B641: "12p." }), worksheet(7, "Grain")],
];

describe("a second publication that takes in each quarter's changes", () => {
  async function circle(to, compared) {
    const [sender, receiver] = [publication({ suppressAccess: ["X"], agency: "Hub" }), publication()];
    const inbox = join(receiver.folder, "received");
    receiver.settings.records = [inbox];
    for (const [at, texts] of QUARTERS.entries()) {
      await sender.publish(`Q${at + 1}`, texts);
      const { bytes } = await converted(sender.settings, at === 0 ? { to, all: true } : { to, changesSince: `Q${at}` });
      // Only the latest file is kept, under the one name.
      folderWith({ "received/changes.dat": bytes }, receiver.folder);
      const { diagnostics } = await receiver.publish(`R${at + 1}`, []);
      expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      const [ours, theirs] = [
        await asJson(sender.settings, { all: true }),
        await asJson(receiver.settings, { all: true }),
      ];
      expect(theirs.map(compared), `after Q${at + 1}`).toEqual(ours.map(compared));
    }
  }

  it.each(["worksheet", "iso2709", "ccf"])("ends with the same records through %s", (to) => circle(to, (one) => one));

  it("ends with the same titles, authors and pages through MARC", () =>
    circle("marc", ({ B230, B210, B640 }) => [B230[0], B210, Number.parseInt(B640.B641, 10)]));
});

describe("changes since an issue", () => {
  async function afterTwoQuarters() {
    const sender = publication({ suppressAccess: ["X"] });
    await sender.publish("Q1", QUARTERS[0]);
    await sender.publish("Q2", QUARTERS[1]);
    return sender;
  }

  it("are marked as each format marks them", async () => {
    const { settings } = await afterTwoQuarters();
    const since = (to) => converted(settings, { to, changesSince: "Q1" });
    expect(await asJson(settings, { changesSince: "Q1" })).toMatchObject([
      { A110: id(1), A150: "C", B210: "* *", B612: "* *", B642: "* *", D200: "* *" },
      { A110: id(2), A150: "C", B230: ["Existing: Beans Amended: Beans of the coast", "Légumineuses"] },
      { A110: id(5), A100: "000005" },
      { A110: id(3), A150: "D", B230: ["Cotton"] },
    ]);
    expect(await statuses((await since("ccf")).bytes)).toEqual([..."bbac"]);
    const marc = await since("marc");
    expect([await statuses(marc.bytes), marc.sent]).toEqual([[..."ccnd"], { new: 1, changed: 2, deleted: 1 }]);
    expect(marc.bytes.toString()).not.toContain("Existing");
  });

  it("name a deletion that the format cannot mark", async () => {
    const { bytes, diagnostics } = await converted((await afterTwoQuarters()).settings, {
      to: "ris",
      changesSince: "Q1",
    });
    expect(bytes.toString().match(/^TI .*/gm)).toHaveLength(3);
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: "not-exported", record: id(3) }));
  });

  it("are none after the latest issue, and an unknown issue is refused", async () => {
    const { settings } = await afterTwoQuarters();
    expect(await asJson(settings, { changesSince: "Q2" })).toEqual([]);
    await expect(asJson(settings, { changesSince: "Q3" })).rejects.toThrow('no issue "Q3"');
  });

  it("follow a record into and out of a selection", async () => {
    const sender = publication();
    await sender.publish("Q1", [
      worksheet(1, "Apples", { C170: "AGRIS" }),
      worksheet(2, "Beans"),
      worksheet(3, "Cotton"),
    ]);
    sender.write(
      worksheet(1, "Apples"),
      worksheet(2, "Beans", { C170: "AGRIS" }),
      worksheet(3, "Cotton", { B641: "9p." }),
    );
    const sent = await asJson(sender.settings, { changesSince: "Q1", otherSystems: ["AGRIS"] });
    expect(sent.map(({ A110, A150 }) => [A110, A150])).toEqual([
      [id(2), undefined],
      [id(1), "D"],
    ]);
  });
});

describe("a centre's file of amendments", () => {
  const AMENDMENTS = [
    amendment(1, "Existing: Apples Amended: Pears", { B641: "12p.", C310: "* *" }),
    amendment(2, "Beans", { A150: "D" }),
  ];

  it("converts as it is", async () => {
    const centre = publication({ suppressAccess: ["X"] });
    centre.write(...AMENDMENTS, amendment(3, "Cotton", { A190: "X" }));
    const { bytes, codes } = await converted(centre.settings, { to: "json" });
    expect([JSON.parse(bytes), codes]).toEqual([
      [
        {
          A110: id(1),
          A150: "C",
          B230: ["Existing: Apples Amended: Pears"],
          B640: { B641: "12p." },
          C310: "* *",
          D140: "1982-05-01",
        },
        { A110: id(2), A150: "D", B230: ["Beans"], D140: "1982-05-01" },
      ],
      [],
    ]);
  });

  it("has the CCF's statuses, with a warning that a part will be taken for the whole", async () => {
    const centre = publication();
    centre.write(...AMENDMENTS);
    const { bytes, diagnostics } = await converted(centre.settings, { to: "ccf" });
    expect(await statuses(bytes)).toEqual(["b", "c"]);
    expect(diagnostics).toMatchObject([{ severity: "warning", code: "not-exported", record: id(1) }]);
  });

  it("is an error in a format that has only records", async () => {
    const centre = publication();
    centre.write(...AMENDMENTS);
    expect((await converted(centre.settings, { to: "ris" })).codes).toContain("amendment-without-record");
  });

  it("gives whole records where the register has them, before they are published and after", async () => {
    const hub = publication();
    await hub.publish("Q1", QUARTERS[0]);
    const expected = [
      { A150: "C", B230: ["Existing: Apples Amended: Pears"], B210: ["Okello, M."], C310: "* *" },
      { A150: "D", B230: ["Beans"] },
    ];
    hub.write(...AMENDMENTS);
    expect(await asJson(hub.settings)).toMatchObject(expected);
    await hub.publish("Q2", AMENDMENTS);
    expect(await asJson(hub.settings)).toMatchObject(expected);
  });
});

it("selects by issue and by origin, and refuses a selection that nothing meets", async () => {
  const hub = publication();
  await hub.publish("Q1", [worksheet(1, "Apples"), worksheet(2, "Beans", { A160: "UG" })]);
  await hub.publish("Q2", [worksheet(3, "Cotton", { A160: "UG" })]);
  expect(await asJson(hub.settings, { issues: ["Q1"], origins: ["Uganda"] })).toMatchObject([{ A110: id(2) }]);
  await expect(asJson(hub.settings, { origins: ["PE"] })).rejects.toMatchObject({
    hint: expect.stringContaining("UG"),
  });
});

describe("authority codes", () => {
  const withCode = (settings) => {
    const centre = publication(settings);
    centre.write(worksheet(1, "Apples", { B220: "000042 / * * / B" }));
    return centre.settings;
  };

  it.each(["worksheet", "csv", "iso2709", "ccf", "marc", "agris", "ris", "bibtex", "csl-json"])(
    "go out as names in %s",
    async (to) => {
      const institutions = saved("code,name,city,country\n42,Seed Board,Kitale,KE\n", "institutions.csv");
      expect((await converted(withCode({ institutions }), { to })).bytes.toString()).toContain("Seed Board");
    },
  );

  it("stay beside their names on a worksheet", async () => {
    const institutions = saved("code,name,city,country\n42,Seed Board,Kitale,KE\n", "institutions.csv");
    const { bytes } = await converted(withCode({ institutions }), { to: "worksheet" });
    expect(bytes.toString()).toContain("B220: Seed Board / Kitale / KE / 000042 / * * / B\n");
  });

  it("are reported where no file names them", async () => {
    expect((await converted(withCode({}), { to: "json" })).codes).toEqual(["unknown-institution"]);
  });
});
