import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { withMarks } from "../../src/record/emphasis.ts";
import { asExtent, asPages, titleCase, withoutDoubledLabels, withoutIsbd } from "../../src/values/citation-parts.ts";
import { languageNamed } from "../../src/values/languages.ts";
import { documentLinks, doiIn, doiLink, isDocumentLink } from "../../src/values/links.ts";
import { withoutAbstractLabel, withoutBookkeeping, withoutLayout } from "../../src/values/notes.ts";
import { decodeTex } from "../../src/values/tex/decode.ts";
import { decodeEscapes, isPlaceholder, textAndEmphasis } from "../../src/values/text.ts";

function cleaned(source) {
  const { text, spans } = textAndEmphasis(decodeEscapes(source));
  return withMarks(text, spans);
}

describe("text", () => {
  it.each([
    ["S&atilde;o Tom&#233; &amp;amp; R&D", "São Tomé & R&D"],
    ["<p>NO<sub>3</sub><sup>-</sup> in <em>Vigna </em>beans</p><p>Next</p>", "NO₃⁻ in <i>Vigna</i> beans Next"],
    ["<jats:p>V<jats:sub>max</jats:sub> <b>rose</b></jats:p>", "V<sub>max</sub> rose"],
    ["3\x965 May, \x93so\x94", "3–5 May, “so”"],
    ["&lt;i&gt;Vigna&lt;/i&gt;", "<i>Vigna</i>"],
    ['<a href="x">Soil</a> <script>alert(1)</script>', "Soil <script>alert(1)</script>"],
    ["<A >survey of pH < 7 and > 5 in the <table> element", "<A >survey of pH < 7 and > 5 in the <table> element"],
    [String.raw`J\"ager on $\beta$-carotene in {\em Vigna}`, "Jäger on β-carotene in <i>Vigna</i>"],
    [
      String.raw`From $5 to $10 at ~3 sites in C:\data\new {sic}`,
      String.raw`From $5 to $10 at ~3 sites in C:\data\new {sic}`,
    ],
    ["Of $$\\mathrm {K} ^{*} \\to \\pi$$ at \\(\\sqrt{s}\\)", "Of K<sup>*</sup> → π at √s"],
    [String.raw`At \documentclass{minimal}\usepackage{amsmath}\begin{document}$$\mathbb R$$\end{document}`, "At R"],
    ["MariI\u0300\u0081a", "María"],
    ["{On {CA1} of {van der Berg}}", "On CA1 of van der Berg"],
    ["The {111} face of {Mo132}, {A, B}", "The {111} face of {Mo132}, {A, B}"],
    [String.raw`Kelu\textendashKano and O\textquoterightNeil`, "Kelu–Kano and O’Neil"],
    ["Gen{è}ve", "Genève"],
    ["The $K$-index of Î²-rays", "The K-index of β-rays"],
    ["Pests of<i>Vigna</i>in Mali by p<i>K</i>a", "Pests of <i>Vigna</i> in Mali by p<i>K</i>a"],
    ["IbÃ¡Ã±ez â€™s AÇÃO “IRMÃ”", "Ibáñez ’s AÇÃO “IRMÃ”"],
  ])("%s is %s", (source, text) => expect(cleaned(source)).toBe(text));

  it("knows placeholders from sodium and from Namibia's neighbours", () => {
    expect(["NA", "n/a", "[No abstract available]", "Na", "ZA", "No title deeds"].filter(isPlaceholder)).toHaveLength(
      3,
    );
  });

  it("keeps every word of any text without markup", () => {
    const words = fc.array(fc.stringMatching(/^[a-zé]{1,8}[%,.;:?]?$|^\$?\d{1,3}%?$/), { minLength: 1, maxLength: 12 });
    const keepsAll = (list) => {
      const text = `Of ${list.join(" ")} wells`;
      expect([cleaned(text), decodeTex(text)]).toEqual([text, text]);
    };
    fc.assert(fc.property(words, keepsAll), { seed: 12, numRuns: 300 });
  });
});

describe("TeX", () => {
  it.each([
    [String.raw`{\v S}ar{\v{c}}evi\'c, Stra\ss e, {\O}stby, Vi{\d{\^e}}t`, "Šarčević, Straße, Østby, Việt"],
    [String.raw`A 30% rise, 5\% more -- ${"``"}so''`, "A 30% rise, 5% more – “so”"],
    [String.raw`$N_2O$ at 20$^\circ$C, $p<0.05$`, "N<sub>2</sub>O at 20°C, p<0.05"],
    ["US$40 or US$60, Fig.~2, ~9 plots", "US$40 or US$60, Fig. 2, ~9 plots"],
    [
      String.raw`\noopsort{a}\textbf{Bold} \input{x} \href{http://a.example/~b}{site}`,
      "Bold x site (http://a.example/~b)",
    ],
    [String.raw`S\x{e9}gou`, "Ségou"],
    ["See http://a.example/~b--c now", "See http://a.example/~b--c now"],
  ])("%s is %s", (tex, text) => expect(decodeTex(tex)).toBe(text));

  it("ends on any nesting", () => {
    expect(decodeTex(`${"{".repeat(20_000)}deep${"}".repeat(20_000)}`)).toBe("deep");
    expect(decodeTex(`${"\\emph".repeat(20_000)} deep`)).toContain("eep");
  });
});

describe("links", () => {
  it.each([
    ["doi:10.5555/a_b.", "10.5555/a_b"],
    ["(see https://doi.org/10.5555/S01(02)3%3C4)", "10.5555/S01(02)3<4"],
    ["https://press.example/articles/10.5555/x/full", undefined],
  ])("the DOI of %s is %s", (text, doi) => expect(doiIn(text)).toBe(doi));

  it("a DOI is linked whole", () => {
    expect(doiLink("10.5555/(A)1<2>;3-#")).toBe("https://doi.org/10.5555/(A)1%3C2%3E;3-%23");
  });

  it("a cover, a table of contents and a DOI are not the document's address", () => {
    const text =
      "http://a.example/c.jpg https://doi.org/10.5555/x http://a.example/catdir/1.html; http://a.example/1.pdf.";
    expect(documentLinks(text)).toEqual(["http://a.example/1.pdf"]);
    expect(isDocumentLink("http://a.example/1.pdf", "Table of contents")).toBe(false);
  });
});

it.each([
  ["https://www-press-org.ezproxy.lib.example/1", ["https://www.press.org/1"]],
  ["https://www.press.org.kano.idm.oclc.org/1", ["https://www.press.org/1"]],
  ["https://proxy.lib.example/login?url=https://press.example/1", ["https://press.example/1"]],
  ["https://a-b-c-d-org.ezproxy.lib.example/1", []],
  ["https://press.example/proxy-wars.pdf", ["https://press.example/proxy-wars.pdf"]],
  ["https://press.example/1?utm_source=app&id=2&casa_token=x", ["https://press.example/1?id=2"]],
  ["https://www.google.com/url?sa=D&q=http://press.example/1&usg=x", ["http://press.example/1"]],
  ["https://files.example/1.pdf?X-Amz-Signature=x", []],
  ["https://press.example/1#p2 https://press.example/1", ["https://press.example/1#p2"]],
])("%s is printed as an address that any reader can use", (text, links) => expect(documentLinks(text)).toEqual(links));

it("a language is known by its own name, and by its names in widely used languages", () => {
  const names = ["italiano", "Русский", "日本語", "中文", "英文", "Allemand", "Klingonese"];
  expect(names.map(languageNamed)).toEqual(["it", "ru", "ja", "zh", "en", "de", undefined]);
});

it("a note loses a reference manager's bookkeeping", () => {
  expect(withoutBookkeeping("Publisher: Zed\nReprinted in 1990\nCited By: 3")).toBe("Reprinted in 1990");
});

it("pages take the manual's forms", () => {
  expect([asPages("7--7"), asPages("pp. 3–9"), asExtent("vii, 121")]).toEqual(["p.7", "p.3-9", "vii, 121p."]);
});

it.each([
  ["41-43+47", "p.41-43+47"],
  ["11S-16S", "p.11S-16S"],
  ["66–+", "p.66 ff."],
  ["139-1.40E+11", "p.139 ff."],
  ["3:1–3:20", "p.3:1-3:20"],
  ["abcd012", "article abcd012"],
  ["2 maps", "2 maps"],
])("the pages %s are %s", (text, pages) => expect(asPages(text)).toBe(pages));

it("a volume has its label once", () => {
  expect(["v.Vol 6", "v.Volume-3(Issue-4)", "no.v. 8"].map(withoutDoubledLabels)).toEqual(["v.6", "v.3(4)", "v. 8"]);
});

it("a final stop goes unless it is the word's own", () => {
  expect(["Ports.", "ill., ports.", "Davis, Calif. :"].map(withoutIsbd)).toEqual([
    "Ports",
    "ill., ports.",
    "Davis, Calif.",
  ]);
});

it("an abstract loses its label, but not its first word", () => {
  const texts = ["Abstract We dug wells.", "Résumé : Les puits.", "Abstract art in Dakar", "Abstract Expressionism"];
  expect(texts.map(withoutAbstractLabel)).toEqual(["We dug wells.", "Les puits.", texts[2], texts[3]]);
});

it("a table of contents loses its rows of dots", () => {
  expect(withoutLayout("Wells ........ 3 Pumps.......9")).toBe("Wells … 3 Pumps … 9");
});

it("a title in capitals keeps its acronyms and numerals", () => {
  expect(titleCase("BMC RESEARCH IN HIV, PT II, SERIES A")).toBe("BMC Research in HIV, Pt II, Series A");
});

it.each([
  ["Schr & ouml;dinger and & Aacute;vila, R & amp; D", "Schrödinger and Ávila, R & D"],
  ["(\\AA rhus, 2001)", "(Århus, 2001)"],
  ["Energy & Fuels; Ecology", "Energy & Fuels; Ecology"],
  ["4.8 \\pm 2.4 in \\textgreater30 wells", "4.8 ± 2.4 in >30 wells"],
  ["C:\\beta\\times and in\\to", "C:\\beta\\times and in\\to"],
  ["Bra\\c sov, T\\=oky\\=o, \\$2, $NK$ and $p<1$", "Braşov, Tōkyō, $2, NK and p<1"],
  ["US$5 or 9$/kg, A$ and NZ$", "US$5 or 9$/kg, A$ and NZ$"],
])("what a database made of %s is mended", (written, text) => expect(decodeEscapes(written)).toBe(text));

it("an abstract loses the line ends that a script wrote out", () => {
  expect(withoutLayout("Wells\\n\\t\\t run dry \\nin May.")).toBe("Wells run dry in May.");
  expect(withoutLayout("Wells with x\\neq y")).toBe("Wells with x\\neq y");
});

it.each([
  ["JOURNAL OF WELLS A-THEORY", "Journal of Wells A-Theory"],
  ["KANO-AN OPEN REVIEW OF THE SAHEL", "Kano-An Open Review of the Sahel"],
  ["PEERJ AND EMBO ON A CHIP", "PeerJ and EMBO on a Chip"],
])("%s in small letters is %s", (written, title) => expect(titleCase(written)).toBe(title));

it.each([
  ["no.Report 11", "Report 11"],
  ["no.Núm. 3", "no.3"],
  ["(196)", "no.196"],
  ["v.XII(1)", "v.XII(1)"],
])("the numbering %s is %s", (written, numbering) => expect(withoutDoubledLabels(written)).toBe(numbering));
