import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodePDFRawStream, PDFDict, PDFDocument, PDFName } from "pdf-lib";
import { expect, test } from "vitest";
import { writeVolume } from "../../pipeline/outputs/table.ts";
import { hasTool, openPdf, popplerText, printed } from "../fixtures/pdf.ts";
import { scratchFolder } from "../fixtures/records.ts";
import { issueOf, settingsWith } from "../fixtures/volume.ts";
import { logoFile, SMALL as volume } from "./sample.ts";

const objectsOf = (path) => PDFDocument.load(readFileSync(path), { updateMetadata: false });
const at = (dict, ...keys) =>
  keys.reduce(
    (inner, key) =>
      (inner?.dict instanceof PDFDict ? inner.dict : inner)?.lookup(typeof key === "string" ? PDFName.of(key) : key),
    dict,
  );
const contentOf = (page) => Buffer.from(decodePDFRawStream(page.node.Contents()).decode()).toString("latin1");
const dictionaries = (pdf, key, name) =>
  pdf.context
    .enumerateIndirectObjects()
    .map(([, object]) => object)
    .filter((object) => object instanceof PDFDict && at(object, key) === PDFName.of(name));

test("the file has metadata, bookmarks, and page labels that match the folios", async () => {
  const pdf = await openPdf((await printed(volume, { title: "Devindex (Sahel)", publisher: "Réseau" })).out);
  expect((await pdf.getMetadata()).info).toMatchObject({
    Title: "Devindex (Sahel), 1982-Q1",
    Author: "Réseau",
    Language: "en",
    CreationDate: "D:19820401000000Z",
  });
  expect(await pdf.getPageLabels()).toEqual(["i", "ii", "iii", "iv", "1", "2", "3", "4"]);
  const outline = await pdf.getOutline();
  expect(outline.map(({ title }) => title)).toEqual([
    "Contents",
    "How to use this index",
    "Main index",
    "Author index",
    "Subject index",
    "Geographic index",
  ]);
  expect(outline[2].items[1].items[0].title).toMatch(/^B10 Prescriptions/);
  expect(await pdf.getPageIndex(outline[3].dest[0])).toBe(5);
  const links = await (await pdf.getPage(5)).getAnnotations();
  expect(await pdf.getPageIndex(links[0].dest[0])).toBe(4);
  expect(links[1].url).toBe("https://example.org/a(1)");
});

test("headings, entries, lists and links are tagged in reading order, with their languages", async () => {
  const { out } = await printed(volume, { logo: logoFile() });
  const pdf = await openPdf(out);
  const shape = ({ role, children, lang }) => {
    const inner = children
      .filter((child) => child.role)
      .map(shape)
      .join(" ");
    return `${role}${lang ? `:${lang}` : ""}${inner ? `(${inner})` : ""}`;
  };
  const tree = async (number) => shape((await (await pdf.getPage(number)).getStructTree()).children[0]);
  expect(await tree(1)).toContain("Figure");
  expect(await tree(5)).toBe("Document(Sect(H1 H2 H3 Div(P P(Link) P:fr P) H2 H3 Div(P P(Link) P)))");
  expect(await tree(6)).toBe("Document(Sect(H1 P H2 L(LI(LBody(Link Link)))))");
  expect(await tree(7)).toBe("Document(Sect(H1 P H2 L(LI(LBody(L(LI(LBody(Link))))))))");

  const { items } = await (await pdf.getPage(5)).getTextContent({ includeMarkedContent: true });
  const open = [];
  const texts = { Artifact: "", untagged: "" };
  for (const { type, tag, str } of items) {
    if (type?.startsWith("begin")) open.push(tag);
    else if (type) open.pop();
    else if ((open[0] ?? "untagged") in texts) texts[open[0] ?? "untagged"] += str;
  }
  expect(texts).toEqual({ Artifact: expect.stringMatching(/^1 ?Devindex 1982-Q1$/), untagged: "" });
});

test("links and tags can be switched off, and an index printed alone links nowhere", async () => {
  const bare = await objectsOf((await printed(volume, { links: false, tags: false })).out);
  expect([at(bare.catalog, "StructTreeRoot"), dictionaries(bare, "Subtype", "Link")]).toEqual([undefined, []]);
  expect(dictionaries(await objectsOf((await printed(volume, { parts: ["author"] })).out), "Subtype", "Link")).toEqual(
    [],
  );
});

test("a PDF/A file meets the requirements that can be read from it", async () => {
  const { out } = await printed(volume, { pdfa: true, title: "A & <B>" });
  const pdf = await objectsOf(out);
  expect(readFileSync(out, "latin1")).toMatch(/^%PDF-1\.7\n%[\x80-\xff]{4}\n/);
  expect(pdf.context.trailerInfo.ID).toBeDefined();
  const metadata = at(pdf.catalog, "Metadata");
  expect(at(metadata, "Filter")).toBeUndefined();
  expect(metadata.getContentsString()).toMatch(/A &amp; &lt;B&gt;, 1982-Q1/);
  expect(metadata.getContentsString()).toMatch(/<pdfaid:part>2<[\s\S]*<pdfaid:conformance>B</);
  expect(String(at(pdf.catalog, "OutputIntents", 0, "S"))).toBe("/GTS_PDFA1");
  expect(String(at(pdf.catalog, "OutputIntents", 0, "DestOutputProfile", "N"))).toBe("3");
  expect([
    String(at(pdf.catalog, "MarkInfo", "Marked")),
    String(at(pdf.catalog, "StructTreeRoot", "K", 0, "S")),
  ]).toEqual(["true", "/Document"]);

  const fonts = dictionaries(pdf, "Subtype", "Type0");
  expect(fonts.length).toBeGreaterThan(4);
  expect(dictionaries(pdf, "Subtype", "Type1")).toEqual([]);
  for (const font of fonts) {
    expect(String(at(font, "BaseFont"))).toMatch(/^\/[A-Z]{6}\+/);
    expect(at(font, "DescendantFonts", 0, "FontDescriptor", "FontFile2").getContentsSize()).toBeGreaterThan(500);
    expect(Buffer.from(decodePDFRawStream(at(font, "ToUnicode")).decode()).toString()).not.toMatch(/<>|\[<0000>/);
  }
  expect(new Set(dictionaries(pdf, "Subtype", "Link").map((link) => String(at(link, "F"))))).toEqual(new Set(["4"]));
});

test.skipIf(!hasTool("pdftotext"))("Poppler reads a file for an archive and one for the press", async () => {
  for (const settings of [{ pdfa: true }, { press: true }]) {
    expect(popplerText((await printed(volume, { ...settings, parts: ["main"] })).out)).toContain("Long, G.");
  }
});

test("a file for the press has boxes, black ink, parts on rectos, whole sheets and no links", async () => {
  const { out, pages: count } = await printed(volume, { press: true, cropMarks: true, paper: "B5" });
  const pdf = await objectsOf(out);
  const [page] = pdf.getPages();
  const millimetres = ({ x, width, height }) => [x, width, height].map((points) => Math.round((points * 25.4) / 72));
  expect([page.getTrimBox(), page.getBleedBox(), page.getMediaBox()].map(millimetres)).toEqual([
    [10, 176, 250],
    [7, 182, 256],
    [0, 196, 270],
  ]);
  expect([pdf.getPageCount(), count, dictionaries(pdf, "Subtype", "Link")]).toEqual([16, 16, []]);
  const operators = pdf.getPages().flatMap((one) =>
    contentOf(one)
      .split("\n")
      .filter((line) => !line.endsWith("TJ")),
  );
  expect(operators.filter((line) => / (rg|RG|k|K|cs|CS|g|G)$/.test(line) && !line.endsWith("0 g 0 G"))).toEqual([]);
  const [, cropMarks] = /^0\.25 w .*\n([^Q]*)/m.exec(contentOf(page));
  expect(cropMarks.match(/ l S$/gm)).toHaveLength(8);

  const reader = await openPdf(out);
  const starts = await Promise.all((await reader.getOutline()).map(({ dest }) => reader.getPageIndex(dest[0])));
  expect(starts).toEqual([2, 4, 6, 8, 10, 12]);
});

test("the same volume gives the same bytes, whatever was printed before it", async () => {
  const logo = logoFile();
  const first = readFileSync((await printed(volume, { logo })).out);
  await printed(issueOf([{ titles: ["Quite other words"] }]), { theme: "compact", parts: ["main"] });
  expect(readFileSync((await printed(volume, { logo })).out).equals(first)).toBe(true);
});

test("a run that fails leaves the old file and nothing else", async () => {
  const folder = scratchFolder();
  const out = join(folder, "issue.pdf");
  writeFileSync(out, "old");
  await expect(writeVolume("pdf", volume, settingsWith({ logo: out }), { out })).rejects.toThrow(/not a PNG or JPEG/);
  expect([readdirSync(folder), readFileSync(out, "utf8")]).toEqual([["issue.pdf"], "old"]);
});
