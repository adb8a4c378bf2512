import { describe, expect, it } from "vitest";
import { mergeRecords } from "../../src/merge/merge.ts";
import { ccfRecord, EXAMPLES, printed } from "../fixtures/ccf.ts";
import { saved } from "../fixtures/formats.ts";
import { loaded } from "../fixtures/profiles.ts";
import { publication } from "../fixtures/publication.ts";

// Apart from EXAMPLES, the records in these tests are made up.

const file = (...records) => saved(Buffer.concat(records));
const read = (...records) => loaded(file(...records));
const book = (id, lines, status = "a") => ccfRecord("m", `001 0 0 ${id}\n020 0 0 00@AXX\n${lines}`, status);
const one = async (lines) => (await read(book("1", `200 0 0 00@ATitle\n${lines}`))).records[0];

describe("the records of the manual's section 5", () => {
  const citations = async (name) => {
    const { records, diagnostics, sources } = await read(EXAMPLES[name]);
    expect([diagnostics, sources[0].profile]).toEqual([[], "ccf"]);
    return (await printed(records)).map((entry) => entry.split("\n"));
  };

  it("cites a serial by its key title", async () => {
    expect(await citations("serial")).toEqual([
      [
        "Legislative study - Food and Agriculture Organization of the United Nations = Etudes legislatives - Organisation des Nations Unies pour l'Alimentation et l'Agriculture = Estudios Legislativos - Organizacion de las Naciones Unidas para la Agricultura y la Alimentacion. Rome: Food and Agriculture Organization of the United Nations, 1981-. ISSN 0253-021X. Frequency: Irregular.",
        "[ISDS-157028]",
      ],
    ]);
  });

  it("cites a monograph", async () => {
    expect(await citations("monograph")).toEqual([
      [
        "Okoshi, T.",
        "Optical fibers. London: Academic Press, 1982. xii, 299p. ISBN 0-12-525260-9.",
        "A textbook on how light travels along glass fibres.",
        "Optical fibers*; Optical communication*; Single-mode fibers*; Light scattering*; Optical fiber; Ray theory. [GBINSPEC-A040327]",
      ],
    ]);
  });

  it("cites an article, whose date stands only in its part statement", async () => {
    expect((await citations("article"))[0].slice(0, 2)).toEqual([
      "Isaksen, Ivar S.; Stordal, Frode. Affiliation: Institute of Geophysics. University of Oslo.",
      "The influence of man on the ozone layer; readjusting the estimates. Ambio, v.10(1), 1981, p.9-17. ISSN 0044-7447.",
    ]);
  });

  it("cites a part of a monograph with the monograph's imprint", async () => {
    expect((await citations("chapter"))[0][0]).toBe(
      "Documentation - Format for bibliographic information interchange on magnetic tape : ISO 2709-1981(E). In: Corporate author: International Organization for Standardization. Information transfer. Second edition. Geneva: International Organization for Standardization; Paris: Unesco, 1982. p.115-119. (ISO Standards Handbook, no.1). ISBN 92-67-10058-0.",
    );
  });

  it("makes entries of a monograph and of each of its parts", async () => {
    const editors =
      "Dierickx, H.; Hopkinson, Alan. Corporate authors: UNISIST International Centre for Bibliographic Descriptions; United Nations Educational, Scientific and Cultural Organization.";
    const volume =
      "Towards a common bibliographic exchange format? : International Symposium on Bibliographic Exchange Formats, Taormina, Sicily, 27-29 April 1978. Budapest HU: OMKDK-TECHNOINFORM, 1978.";
    const rest =
      "ISBN 963-592-149-7. Meeting: International Symposium on Bibliographic Exchange Formats, Taormina, 1978.";
    const [whole, ...parts] = await citations("proceedings");
    expect(whole.slice(0, 2)).toEqual([editors, `${volume} 214p., ill. ${rest} Includes bibliographical references.`]);
    expect(parts).toEqual([
      [
        "Skripkin, V.; Kodola, V. Affiliation: USSR, Moscow SU. International Centre for Scientific and Technical Information.",
        `The communication format in the international system of scientific and technical information of the CMEA countries. In: ${editors} ${volume} p.162-171. ${rest}`,
        "[TNLTP0-87-470077-3E0EZ]",
      ],
      [
        "Sutter, E.; French, E. J. Affiliations: AFNOR, Paris FR; International Organization for Standardization, Geneva CH.",
        `The exchange format chosen for the international information network for standards and technical regulations (ISONET). In: ${editors} ${volume} p.119-121. ${rest}`,
        "[TNLTP0-87-470077-P5HY4]",
      ],
    ]);
  });

  it("cites a part of a volume of a collection in a series", async () => {
    expect((await citations("inCollection"))[0].slice(0, 2)).toEqual([
      "Mellafe, Rolando.",
      "Inmigración italiana. In: Corporate author: Centro Brasileiro de Análise e Planejamento, São Paulo BR. São José dos Campos. Estudo de caso: dinâmica populacional, transformações socio-econômicas, atuação das instituições. São Paulo: Centro Brasileiro de Análise e Planejamento, 1978. p.246-280. (CEBRAP. Estudos de População, no.6). Text: Spanish. Host document is Vol. 1 of: Pesquisa Nacional sobre Reprodução Humana.",
    ]);
  });
});

describe("fields", () => {
  it("gives each body its role, and prints no private address", async () => {
    const codes = ["587", "295", "557", "400", "340", "610"];
    const bodies = codes.map((code, at) => `310 0 ${at} 00@ABody ${code}@F${code}`).join("\n");
    const record = await one(`${bodies}\n330 0 0 00@AEmployer\n330 0 1 00@D23 Private Lane`);
    const roles = record.institutions.map(({ name, role }) => `${name} ${role}`);
    expect(roles).toEqual(["Body 587 A", "Body 295 C", "Body 557 E", "Body 400 F", "Body 340 B", "Employer D"]);
    expect(JSON.stringify(record)).not.toContain("Private");
  });

  it.each([
    ["440 0 0 20@A19800000-19860000\n440 0 1 10@A19870900", { date: "Sep 1987", year: "1987" }],
    ["440 0 0 40@A198?0000", { date: "(198?)" }],
    ["440 0 0 10@A19880300@BSpring 1988", { date: "Spring 1988", year: "1988" }],
    ["040 0 0 00@Asnh@Atag@Afre", { languages: "Si Fil Fr" }],
    ["200 0 1 03@ABees@Leng", { titles: ["Title"], titleEn: "Bees" }],
    ["200 0 1 01@ALife wish@Creincarnation@AKing Lear", { titles: ["Title", "Life wish : reincarnation ; King Lear"] }],
    ["320 0 0 00@ACouncil@J2@H19620000-19650000", { meetings: [{ name: "Council, 2", date: "1962-1965" }] }],
    ["620 0 0 00@ANigeria@AWomen@BUnknown", { primaryAreas: [{ code: "NG" }], descriptors: "/Women*/, /Nigeria/." }],
  ])("reads %s", async (lines, fields) => {
    expect(await one(lines)).toMatchObject(fields);
  });
});

describe("links", () => {
  it("makes A140 of a horizontal link to a record, and a note of one to a description", async () => {
    const record = await one(`085 0 0 00@A25@B3
      010 1 0 00@A2
      085 1 0 00@A31@B0
      200 2 0 00@AOld name
      085 2 0 00@A22@B0
      200 3 0 00@AAtlas`);
    expect(record.related).toEqual([{ relator: "T", id: "XX-2" }]);
    expect(record.notes).toEqual(["Supplement: Atlas", "Former title: Old name"]);
  });

  it("takes the title of a serial that is only identified from its own record", async () => {
    const article =
      "001 0 0 7\n200 0 0 00@APaper\n490 0 0 00@AVol. 36@B1-4\n010 1 0 00@A8\n015 1 0 00@As\n083 1 0 00@B0";
    const { records } = await read(ccfRecord("a", article), ccfRecord("s", "001 0 0 8\n201 0 0 00@AAmbio"));
    expect(records[0]).toMatchObject({ serialTitle: "Ambio", serialVolume: "v.36", related: [{ id: "CCF-8" }] });
  });

  it("warns of a segment that no link reaches, and ends on links that go in a circle", async () => {
    const { records, diagnostics } = await read(
      book(
        "1",
        "200 0 0 00@AWhole\n080 0 0 00@A01@B1\n200 1 0 00@ALoop\n080 1 0 00@A01@B0\n200 2 0 00@ALost\n080 2 0 00@A01@B9",
      ),
    );
    expect(records.map(({ titles }) => titles[0])).toEqual(["Whole", "Loop"]);
    expect(diagnostics.map(({ code }) => code)).toEqual(["unlinked-segment", "unlinked-segment"]);
  });

  it("keeps a part's identifier when its segment changes", async () => {
    const part = (name, title) => `015 ${name} 0 00@Aa\n080 ${name} 0 00@A01@B0\n200 ${name} 0 00@A${title}`;
    const idOf = async (lines) => (await read(book("1", `200 0 0 00@AWhole\n${lines}`))).records.at(-1).id;
    expect(await idOf(`${part(1, "New")}\n${part(2, "Rice")}`)).toBe(await idOf(part(1, "Rice")));
  });
});

describe("record status", () => {
  const original = book("1", "200 0 0 00@ARice\n440 0 0 10@A19800000\n500 0 0 00@ADraft");
  const merged = async (...files) => {
    const { records, leftOut } = await loaded(files);
    const { mergedRecords, diagnostics } = mergeRecords(records);
    expect(diagnostics).toEqual([]);
    return { leftOut, live: mergedRecords.filter(({ deleted }) => !deleted).map(({ record }) => record) };
  };

  it("replaces a record of the same file whole, in either order", async () => {
    const replacement = book("1", "200 0 0 00@AWheat", "b");
    for (const path of [file(original, replacement), file(replacement, original)]) {
      const { live, leftOut } = await merged(path);
      expect(live.map(({ titles, notes }) => [titles, notes])).toEqual([[["Wheat"], undefined]]);
      expect(leftOut).toEqual({ "replaced by a later version": 1 });
    }
  });

  it("deletes a record of the same file with its parts, by its identifier alone", async () => {
    const deletion = ccfRecord("m", "001 0 0 87-470077\n020 0 0 00@AThe National Library of -----", "c");
    const { live } = await merged(file(EXAMPLES.proceedings, original, deletion));
    expect(live.map(({ id }) => id)).toEqual(["XX-1"]);
  });

  it("changes or deletes a record of another file", async () => {
    const changed = await merged(file(original), file(book("1", "200 0 0 00@ARice\n440 0 0 10@A19810000", "b")));
    expect(changed.live).toMatchObject([{ year: "1981" }]);
    expect((await merged(file(original), file(book("1", "200 0 0 00@ARice", "c")))).live).toEqual([]);
  });

  it("replaces a record of another file whole, title and all, or deletes it by its identifier alone", async () => {
    const { live } = await merged(file(original), file(book("1", "200 0 0 00@AWheat", "b")));
    expect(live.map(({ titles, year, notes }) => [titles, year, notes])).toEqual([[["Wheat"], undefined, undefined]]);
    expect((await merged(file(original), file(book("1", "021 0 0 00@AC", "c")))).live).toEqual([]);
  });

  it("keeps what an editor's amendment added to a record that is then replaced", async () => {
    const own = saved("A110: XX-1\nA150: C\nB230: Rice\nA190: R\nC130: E10\nD140: 19820101\n");
    const { live } = await merged(file(original), own, file(book("1", "200 0 0 00@AWheat", "b")));
    expect(live).toMatchObject([{ titles: ["Wheat"], purpose: "E10" }]);
    expect(live[0].notes).toBeUndefined();
  });

  const withParts = (titles, status) => {
    const parts = titles.map(
      (title, at) => `015 ${at + 1} 0 00@Aa\n080 ${at + 1} 0 00@A01@B0\n200 ${at + 1} 0 00@A${title}`,
    );
    return book("1", ["200 0 0 00@AGrains", ...parts].join("\n"), status);
  };

  it("deletes the parts that a replacement in another file lacks, and all parts with their record", async () => {
    const first = file(withParts(["Oats", "Rye"]));
    const { live } = await merged(first, file(withParts(["Rye"], "b")));
    expect(live.map(({ titles }) => titles[0])).toEqual(["Grains", "Rye"]);
    expect((await merged(first, file(book("1", "021 0 0 00@AC", "c")))).live).toEqual([]);
  });

  /** Publishes one issue after another, each from the files given. */
  function publisher() {
    const own = publication();
    return (label, ...files) => {
      own.settings.records = files;
      return own.publish(label, []);
    };
  }

  it("publishes a replacement that has no earlier version, and later ones as corrections", async () => {
    const publish = publisher();
    const files = [file(withParts(["Oats", "Rye"], "b")), file(book("1", "200 0 0 00@AAll grains", "b"))];
    const first = await publish("Q1", files[0]);
    expect([first.entries.length, first.codes]).toEqual([3, expect.arrayContaining(["replacement-without-record"])]);
    const { corrections } = (await publish("Q2", ...files)).volume;
    expect(corrections.map(({ kind }) => kind).sort()).toEqual(["changed", "deleted", "deleted"]);
    expect(await publish("Q3", ...files)).toMatchObject({ entries: [], corrections: [] });
  });

  it("lets no older replacement undo a published one, and warns of a quite different title", async () => {
    const version = (title, date) => file(book("1", `023 0 0 00@A${date}\n200 0 0 00@A${title}`, "b"));
    const publish = publisher();
    await publish("Q1", version("Rye", 19880101));
    expect(await publish("Q2", version("Oats", 19870101))).toMatchObject({ entries: [], corrections: [] });
    const { diagnostics, codes } = await publish("Q3", version("Physics", 19890101));
    expect(diagnostics.map(({ message }) => message).join()).toContain('a quite different title; it was "Rye"');
    expect(codes).not.toContain("invalid-id");
  });

  it("suppresses the parts of a record that an amendment suppresses", async () => {
    const { records } = await loaded([
      file(withParts(["Oats"])),
      saved("A110: XX-1\nA150: C\nB230: Grains\nA190: R\n"),
    ]);
    expect(mergeRecords(records, { suppressAccess: ["R"] }).mergedRecords.map(({ suppressed }) => suppressed)).toEqual([
      true,
      true,
    ]);
  });

  it("leaves another agency's record of the same number alone", async () => {
    const other = ccfRecord("m", "001 0 0 1\n020 0 0 00@AYY\n200 0 0 00@AWheat");
    const { live } = await merged(file(original, other, book("1", "021 0 0 00@AC", "c")));
    expect(live.map(({ id }) => id)).toEqual(["YY-1"]);
  });
});
