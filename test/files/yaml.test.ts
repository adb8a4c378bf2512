import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { z } from "zod";
import { conform } from "../../src/files/conform.ts";
import { packagePath } from "../../src/files/package.ts";
import { parsedAhead } from "../../src/files/parsed-ahead.ts";
import { readSmallText } from "../../src/files/small-text.ts";
import { readYaml } from "../../src/files/yaml.ts";
import { scratchFolder } from "../fixtures/records.ts";

const readYamlAs = async (file, schema) => conform(await readYaml(file), schema, file);

function saved(content) {
  const file = join(scratchFolder(), "a.yaml");
  writeFileSync(file, content);
  return file;
}

test("codes keep their leading zeros, in any way that an editor saves the file", async () => {
  const text = "sectors:\r\n  010: [020, é]\r\n  1.10: [2.50]\r\ncolumns: 2.0\r\n";
  for (const bytes of [text, `\ufeff${text}`, Buffer.from(`\ufeff${text}`, "utf16le")]) {
    expect((await readYaml(saved(bytes))).value).toEqual({
      sectors: { "010": ["020", "é"], "1.10": ["2.50"] },
      columns: 2,
    });
  }
  await expect(readYaml(saved(Buffer.from(text, "latin1")))).rejects.toMatchObject({ place: { line: 2 } });
});

test("a misspelt key gets its line and the nearest valid name", async () => {
  const schema = z.strictObject({ title: z.string(), page: z.strictObject({ columns: z.number(), gap: z.number() }) });
  await expect(readYamlAs(saved("title: A\npage:\n  gap: 1\n  colums: 2\n"), schema)).rejects.toMatchObject({
    hint: 'Did you mean "columns"?',
    place: { line: 4 },
  });
});

test("deep nesting and runaway aliases are refused by the name of the limit", async () => {
  await expect(readYaml(saved("[".repeat(100_000)))).rejects.toThrow(/limit of 64 levels/);
  const levels = Array.from({ length: 9 }, (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`);
  await expect(readYaml(saved(`a0: &a0 x\n${levels.join("\n")}`))).rejects.toThrow(/limit of 1,000,000/);
});

test("a file of the package is read as it is now, not as the build parsed it", () => {
  const file = packagePath("templates", "words", "en.yaml");
  expect(parsedAhead(file, readSmallText(file))).toMatchObject({ direction: "ltr" });
  expect(parsedAhead(file, `${readSmallText(file)}# edited`)).toBeUndefined();
});
