import { expect, test } from "vitest";
import { printedName, printedTitle, withUnfiledMarks } from "../../src/record/titles.ts";
import { issueOf, partText } from "../fixtures/volume.ts";

const lines = async (list, name, settings = {}) =>
  (await partText(issueOf(list), name, { indexes: [name], ...settings })).map((line) => line.replaceAll("\u00a0", " "));
const byAuthors = (names, settings) =>
  lines(
    names.map((name) => ({ authors: [name] })),
    "author",
    settings,
  );

test('"et al." is no heading, and an editor is the same person as the author', async () => {
  const list = [{ authors: ["Kamau, Grace", "et al."] }, { authors: ["Kamau, Grace (ed.)"] }];
  expect(await lines(list, "author")).toEqual(["K", "Kamau, Grace, 000001, 000002"]);
});

test("a space between initials makes no other person", async () => {
  expect(await byAuthors(["Addo, J.A.", "Addo, J. A.", "Addo, J.A."])).toEqual([
    "A",
    expect.stringMatching(/^Addo, J.A., 000001.*3$/),
  ]);
});

test('a body files without its "The"', async () => {
  const list = ["The Kelu Trust", "Sahel Fund"].map((name) => ({ institutions: [{ name }] }));
  expect(await lines(list, "institution")).toEqual(["K", "The Kelu Trust, 000001", "S", "Sahel Fund, 000002"]);
});

test("a place that is a descriptor too does not subdivide itself", async () => {
  const list = [{ descriptors: "/Kelu Plain – History*/.", primaryAreas: [{ nameEn: "Kelu Plain" }] }];
  expect(await lines(list, "geographic")).toEqual(["K", "Kelu Plain", "  History, 000001"]);
});

test("namesakes with dates or fuller names are separate headings, next to each other", async () => {
  const names = ["Addo, J. A.", "Addo, J., 1958-", "Addo, J.", "Addo, J., 1901-1966", "Addo, J. (Julia)"];
  const found = await byAuthors(names);
  expect(found.slice(1).map((line) => Number(line.slice(-6)))).toEqual([3, 4, 2, 1, 5]);
});

test("a name, a body and a title lead to the entry in both their scripts", async () => {
  const record = {
    authors: ["Ḥusayn, Ṭāhā (ed.)"],
    institutions: [{ name: "Dār al-Maʻārif", role: "B" }],
    titles: ["Ayyām"],
    originalScript: [
      { tag: "B210", romanized: "Ḥusayn, Ṭāhā (ed.)", text: "حسين، طه (ed.)" },
      { tag: "B221", romanized: "Dār al-Maʻārif", text: "دار المعارف" },
      { tag: "B230", romanized: "Ayyām", text: "أيام" },
      { tag: "B210", romanized: "Removed, A.", text: "محذوف" },
    ],
  };
  expect(await lines([record], "author")).toEqual(["H", "Ḥusayn, Ṭāhā, 000001", "ح", "حسين، طه, 000001"]);
  expect(await lines([record], "title")).toEqual(["A", "Ayyām, 000001", "ا", "أيام, 000001"]);
  expect((await lines([record], "institution")).slice(-2)).toEqual(["دار المعارف", "  Corporate author: 000001"]);
});

test("al-Rashid files under A, under R by a setting, and always so where it is marked", async () => {
  expect(await byAuthors(["al-Rashid, S.", "Alvarez, B."])).toEqual([
    "A",
    "al-Rashid, S., 000001",
    "Alvarez, B., 000002",
  ]);
  expect(await byAuthors(["Al-Rashid, S.", "Alvarez, B."], { unfiledPrefixes: ["al-", "al"] })).toEqual([
    "A",
    "Alvarez, B., 000002",
    "R",
    "Al-Rashid, S., 000001",
  ]);
  expect(await byAuthors(["al-Rashid, S.", "al-Rashid, S.", "<al->Rashid, S."])).toEqual([
    "R",
    "al-Rashid, S., 000001–000003",
  ]);
});

test("a catalogue's non-sort marks become ours, which do not print", () => {
  const titles = ["\u0098Der \u009cWald", "<<De>> dijk", "¬Die¬ Stadt", "Wald : \u0098eine\u009c Studie", "a << b"];
  const marked = titles.map((title) => withUnfiledMarks(title, "title"));
  expect(marked).toEqual(["<Der >Wald", "<De> dijk", "<Die> Stadt", "Wald : eine Studie", "a << b"]);
  expect(marked.map(printedTitle).slice(0, 3)).toEqual(["Der Wald", "De dijk", "Die Stadt"]);
  const name = withUnfiledMarks("Berg, Jan <<van den>>", "name");
  expect([name, printedName(name)]).toEqual(["Berg, Jan <van den>", "Berg, Jan van den"]);
});

test("an Arabic issue indexes a descriptor in both scripts, over the title that its entry leads with", async () => {
  const record = {
    titles: ["Ayyām"],
    descriptors: "/Memoirs*/.",
    originalScript: [
      { tag: "B230", romanized: "Ayyām", text: "أيام" },
      { tag: "C210", romanized: "Memoirs", text: "مذكرات" },
    ],
  };
  const title = "  أيام 000001";
  expect(await lines([record], "subject", { language: "ar" })).toEqual(["م", "مذكرات", title, "M", "Memoirs", title]);
  expect(await lines([record], "subject")).toEqual(["M", "Memoirs", "  Ayyām 000001"]);
});

test("headings that print alike are one", async () => {
  expect(await byAuthors(["O'Neill, K.", "O’Neill, K."])).toEqual(["O", "O’Neill, K., 000001, 000002"]);
});
