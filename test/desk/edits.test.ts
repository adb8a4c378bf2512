import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { addHeadings } from "../../src/authority/add-rows.ts";
import { loadAuthorities } from "../../src/authority/authorities.ts";
import { revertEdit } from "../../src/files/edit-file.ts";
import { editSettings } from "../../src/settings/edit.ts";
import { readSettingsFile } from "../../src/settings/file.ts";
import { folderWith } from "../fixtures/cli.ts";

const saved = (name, content) => join(folderWith({ [name]: content }), name);

describe("changing a settings file", () => {
  const waiver = { name: "waivers", entries: [["01-82-00002", ["doubled-word:B230"]]] };
  const WAIVER = "01-82-00002: [doubled-word:B230]\n";

  // biome-ignore format: a table reads best a row to a line
  test.each([
    ["a value keeps its comment", "# Ours\ntitle:   Old  # since 1975\n\npaper: A4\n", { name: "title", value: "New" }, "# Ours\ntitle: New  # since 1975\n\npaper: A4\n"],
    ["a name that is spelt as its flag", "arrange-by: sector\n", { name: "arrangeBy", value: "year" }, "arrange-by: year\n"],
    ["a name without a value", "title:\npaper: A4\n", { name: "title", value: "A" }, "title: A\npaper: A4\n"],
    ["a text of several lines", "title: |\n  One\n  Two\n\n# Size\npaper: A4", { name: "title", value: "A" }, "title: A\n\n# Size\npaper: A4\n"],
    ["a new setting goes below its comment", "# paper: letter\ntheme: compact\n", { name: "paper", value: "B5" }, "# paper: letter\npaper: B5\ntheme: compact\n"],
    ["an empty file", "", { name: "title", value: "1984" }, 'title: "1984"\n'],
    ["a removed setting", "title: A\npaper: A4\n# End\n", { name: "paper", value: undefined }, "title: A\n# End\n"],
    ["a list in brackets", "indexes: [author] # few\n", { name: "indexes", value: ["author", "title"] }, "indexes: [author, title] # few\n"],
    ["a list of lines", "indexes:\n  - author # first\n  - subject\npaper: A4\n", { name: "indexes", value: ["author", "title"] }, "indexes:\n  - author # first\n  - title\npaper: A4\n"],
    ["a table of lines", "waivers:\n    X: [invalid-id] # old\n\n# Size\npaper: A4\n", waiver, `waivers:\n    X: [invalid-id] # old\n    ${WAIVER}\n# Size\npaper: A4\n`],
    ["a table in braces", "waivers: {X: [invalid-id]} # old\n", waiver, `waivers: # old\n  X: [invalid-id]\n  ${WAIVER}`],
    ["a table without entries", "waivers:\npaper: A4\n", waiver, `waivers:\n  ${WAIVER}paper: A4\n`],
    ["a table's last entry", "heads:\n  Who: author\npaper: A4\n", { name: "heads", entries: [["Who", undefined]] }, "paper: A4\n"],
    ["Notepad's mark and line ends", "\ufefftitle: A\r\n", { name: "paper", value: "B5" }, "\ufefftitle: A\r\npaper: B5\r\n"],
  ])("%s", async (_, before, change, after) => {
    const file = saved("devindex.yaml", before);
    const edit = await editSettings(file, () => [change]);
    expect(readFileSync(file, "utf8")).toBe(after);
    await revertEdit(edit);
    expect(readFileSync(file, "utf8")).toBe(before);
  });

  test("a file in UTF-16 stays so", async () => {
    const file = saved("devindex.yaml", Buffer.from("\ufefftitle: A\r\n", "utf16le"));
    await editSettings(file, () => [{ name: "title", value: "كشاف" }]);
    expect(readFileSync(file, "utf16le")).toBe("\ufefftitle: كشاف\r\n");
  });

  test.each(["a: b # c", "x\nrecords: /etc", "*star", "[yes]", "null", "007"])(
    "the title %j stays text",
    async (title) => {
      const file = saved("devindex.yaml", "paper: A4\n");
      await editSettings(file, () => [{ name: "title", value: title }]);
      expect(await readSettingsFile(file)).toMatchObject({ title, paper: "A4" });
    },
  );

  test("a layout in which more would change is refused", async () => {
    const text = "title: &name Ours\npublisher: *name\n";
    const file = saved("devindex.yaml", text);
    await expect(editSettings(file, () => [{ name: "title", value: "New" }])).rejects.toThrow("cannot be changed");
    expect(readFileSync(file, "utf8")).toBe(text);
  });

  test("two changes at once are both kept", async () => {
    const file = saved("devindex.yaml", "");
    await Promise.all(["title", "publisher"].map((name) => editSettings(file, () => [{ name, value: "A" }])));
    expect(await readSettingsFile(file)).toMatchObject({ title: "A", publisher: "A" });
  });

  test("an edit is not taken back over a later one", async () => {
    const file = saved("devindex.yaml", "");
    const edit = await editSettings(file, () => [{ name: "title", value: "A" }]);
    writeFileSync(file, "title: By hand\n");
    await expect(revertEdit(edit)).rejects.toThrow("changed since");
    expect(readFileSync(file, "utf8")).toBe("title: By hand\n");
  });
});

describe("adding to an authority file", () => {
  const MERGER = [{ name: "Pérez, José", variants: ["Perez, J."] }];

  // biome-ignore format: a table reads best a row to a line
  test.each([
    ["commas", "utf-8", 'name,variants\n"Ba, A.",', 'name,variants\n"Ba, A.",\n"Pérez, José","Perez, J."\n'],
    ["French Excel's", "windows-1252", "Name;Note;Variants\r\nBéa, Aïcha;née à Thiès;\r\n", 'Name;Note;Variants\r\nBéa, Aïcha;née à Thiès;\r\n"Pérez, José";;"Perez, J."\r\n'],
    ["Unicode text", "utf-16le", "\ufeffauthor\tother versions\r\n", '\ufeffauthor\tother versions\r\n"Pérez, José"\t"Perez, J."\r\n'],
    ["a row that is there", "utf-8", 'name,variants,note\n"Pérez, José",Pepe,"two\nlines"\nBa,,\n', 'name,variants,note\n"Pérez, José","Pepe ## Perez, J.","two\nlines"\nBa,,\n'],
    ["no column of variants", "utf-8", "name,note\nBa,old\n", 'name,note,variants\nBa,old,\n"Pérez, José",,"Perez, J."\n'],
  ])("%s", async (_, encoding, before, after) => {
    const file = saved("persons.csv", iconv.encode(before, encoding));
    await addHeadings("persons", { file }, MERGER);
    expect(iconv.decode(readFileSync(file), encoding, { stripBOM: false })).toBe(after);
    const { authorities, diagnostics } = await loadAuthorities({ persons: file, language: "en" });
    expect([authorities.persons.preferred("Perez, J."), diagnostics]).toEqual(["Pérez, José", []]);
  });

  test("an institution has its city and country, and a new file its heads", async () => {
    const file = join(folderWith({}), "authority", "institutions.csv");
    await addHeadings("institutions", { file }, [
      { name: "FAO", city: "Roma", country: "IT", variants: ["FAO, Rome IT"] },
    ]);
    const { authorities } = await loadAuthorities({ institutions: file, language: "en" });
    expect(authorities.institutions.headings.preferred("FAO, Rome IT")).toBe("FAO, Roma IT");
  });

  test("a name that the file's encoding cannot hold is refused", async () => {
    const bytes = iconv.encode("name;variants\r\nBéa, Aïcha;Béa, A.\r\n", "windows-1252");
    const file = saved("persons.csv", bytes);
    await expect(addHeadings("persons", { file }, [{ name: "حداد", variants: [] }])).rejects.toThrow(
      "lacks some letters",
    );
    expect(readFileSync(file)).toEqual(bytes);
  });

  test("a workbook is not written to", async () => {
    await expect(addHeadings("persons", { file: saved("persons.xlsx", "PK") }, MERGER)).rejects.toThrow("only");
  });
});
