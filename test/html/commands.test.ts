import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { devindex, folderWith } from "../fixtures/cli.ts";

const RECORD = "A110: 54-82-00001\nB230: Rice in Cuba\nC150: 010\n";

test("an issue becomes a web page with its permanent numbers, but only once it is published", () => {
  const cwd = folderWith({ "a.txt": RECORD });
  const publish = (...flags) => devindex(["publish", "a.txt", "--issue", "Q1", ...flags], { cwd });
  expect(publish("--html")).toMatchObject({ status: 2, stderr: expect.stringContaining("not published yet") });
  expect(existsSync(join(cwd, "register", "0001.jsonl"))).toBe(false);

  expect([publish("--start", "70").status, publish("--html").status]).toEqual([0, 0]);
  const html = readFileSync(join(cwd, "output", "issue-Q1.html"), "utf8");
  expect(html).toContain('id="entry-000070"');
  expect(html).not.toContain("Provisional");
});

test("a bibliography becomes a web page", () => {
  const cwd = folderWith({ "a.txt": RECORD });
  expect(devindex(["bibliography", "a.txt", "--each-sector", "--html"], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "output", "bibliography-010.html"), "utf8")).toMatch(/id="entry-1".*Rice in Cuba/s);
});
