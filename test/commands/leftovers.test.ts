import { join } from "node:path";
import { expect, test } from "vitest";
import { describeWritten } from "../../pipeline/cli/written.ts";
import { withLeftovers } from "../../pipeline/outputs/pdf/file-names.ts";
import { folderWith } from "../fixtures/cli.ts";

test("the volumes and covers of another printing are named, and other books are not", () => {
  const old = ["a-cover.pdf", "a-vol-3-of-3-cover.pdf", "a-vol-3-of-3.pdf", "a.pdf"];
  const own = ["a-vol-1-of-2.pdf", "a-vol-2-of-2.pdf"];
  const others = ["a-2.pdf", "a-2-vol-1-of-2.pdf", "a.html"];
  const folder = folderWith(Object.fromEntries([...old, ...own, ...others].map((name) => [name, ""])));
  const written = own.map((name) => ({ file: join(folder, name) }));
  const [first, last] = withLeftovers(written, join(folder, "a.pdf"));
  expect([first.leftovers, last.leftovers]).toEqual([undefined, old.map((name) => join(folder, name))]);
  expect(describeWritten(last).slice(1, 3)).toEqual([
    expect.stringMatching(/another printing/),
    `  ${last.leftovers[0]}`,
  ]);
  const alone = [{ file: join(folder, "b.pdf") }];
  expect(withLeftovers(alone, alone[0].file)).toEqual(alone);
});
