import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bibliography, build, cumulate, publish } from "../../pipeline/library.ts";
import { folderWith } from "../fixtures/cli.ts";
import { settingsWith } from "../fixtures/volume.ts";

function publication() {
  const folder = folderWith({ "a.txt": "A110: 54-82-00001\nB210: Long, G.\nB230: Rice in Cuba\nC150: 010\n" });
  const [records, register, output] = ["a.txt", "register", "output"].map((name) => join(folder, name));
  const page = (name) => readFileSync(join(output, name), "utf8");
  return { settings: settingsWith({ records: [records], register, output }), page };
}

test("an issue becomes a web page with its permanent numbers, but only once it is published", async () => {
  const { settings, page } = publication();
  await expect(publish(settings, { issue: "Q1", html: true })).rejects.toThrow(/not published yet/);
  expect(existsSync(join(settings.register, "0001.jsonl"))).toBe(false);

  await publish(settings, { issue: "Q1", start: 70 });
  await publish(settings, { issue: "Q1", html: true });
  expect(page("issue-Q1.html")).toContain('id="entry-000070"');
  expect(page("issue-Q1.html")).not.toContain("Provisional");
});

test("a cumulation becomes a web page, with its table of issues and no link that leads nowhere", async () => {
  const { settings, page } = publication();
  await publish(settings, { issue: "Q1", start: 70 });
  await cumulate(settings, { html: true });
  const html = page("cumulation-Q1.html");
  expect(html).toMatch(/id="part-issues".*Q1.*000070.*id="part-author".*Long, G\..*000070/s);
  const targets = [...html.matchAll(/ href="#([^"]*)"/g)].map(([, id]) => id);
  expect(targets.filter((id) => !html.includes(` id="${id}"`))).toEqual([]);
});

test("the next issue and a bibliography become web pages, which are never divided", async () => {
  const { settings, page } = publication();
  await build({ ...settings, maxPages: 1, press: true }, { html: true });
  await bibliography(settings, { eachSector: true, html: true });
  expect(page("next-issue.html")).toContain('id="entry-000001"');
  expect(page("bibliography-010.html")).toMatch(/id="entry-1".*Rice in Cuba/s);
});
