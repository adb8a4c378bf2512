import { expect, test } from "vitest";
import { devindex, folderWith } from "../fixtures/cli.ts";

test("inspect shows nothing of a suppressed record, whatever its profile", () => {
  const cwd = folderWith({
    "own.yaml": "fields:\n  B230: Title\n  A190: Access\n",
    "a.csv": 'Title,Access\nSecret,"X, INT"\nOpen,\n',
  });
  const { stdout } = devindex(["inspect", "a.csv", "--profile", "own.yaml", "--suppress-access", "INT"], { cwd });
  expect([stdout.includes("Open"), stdout.includes("Secret")]).toEqual([true, false]);
});
