import { readFileSync } from "node:fs";
import { packagePath } from "../files/package.ts";
import type { Words } from "../words/words.ts";
import { attribute, escaped } from "./syntax.ts";

/** The search box. It stays hidden unless its script runs. */
export function searchHtml({ web, punctuation }: Words): string {
  const messages =
    attribute("data-entries", web.entriesFound + punctuation.colon) +
    attribute("data-headings", punctuation.stop + web.headingsFound + punctuation.colon) +
    attribute("data-nothing", web.nothingFound);
  return `<div id="search" role="search" hidden>
<label class="unseen" for="query">${escaped(web.search)}</label>
<input id="query" type="search" autocomplete="off" spellcheck="false"${attribute("placeholder", web.searchHint)}>
<p id="found" role="status"${messages}></p>
</div>`;
}

/** What the browser runs. A browser hashes a script with its line ends made LF, so they must be that already. */
export function searchScript(): string {
  const source = readFileSync(packagePath("src", "html", "browser", "search.js"), "utf8");
  return `\n"use strict";\n${source.replaceAll("\r\n", "\n")}`;
}
