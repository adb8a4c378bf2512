import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package.ts";

const inDocs = readdirSync(packagePath("docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", "examples/README.md", ...inDocs.map((name) => `docs/${name}`)];
const textOf = (page) => readFileSync(packagePath(page), "utf8").replace(/```.*?```/gs, "");

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, "")
    .replaceAll(" ", "-");
const anchorsIn = (page) => Array.from(textOf(page).matchAll(/^#+ (.+)$/gm), ([, heading]) => anchorOf(heading));

test("every link in the manual leads to a file, and to a heading in it", () => {
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      const exists = existsSync(packagePath(target)) && (!anchor || anchorsIn(target).includes(anchor));
      return exists ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("the README leads to every page of the manual", () => {
  expect(inDocs.filter((name) => !textOf("README.md").includes(`(docs/${name})`))).toEqual([]);
});
