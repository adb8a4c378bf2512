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

/**
 * What the browser runs. It is the same for every volume: it reads the text from the page, so no record is ever part
 * of a script. A search marks what it finds with the class `found`, and the stylesheet hides the rest.
 */
export const SEARCH_SCRIPT = String.raw`
"use strict";
(() => {
  const [box, input, status, volume] = ["search", "query", "found", "volume"].map((id) => document.getElementById(id));
  const MOST_HIGHLIGHTED = 60;

  // Letters that have no accent to take off, and Arabic letters that writers put for one another.
  const ALIKE = { "ß": "ss", "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ħ": "h",
    "ı": "i", "ς": "σ", "ٱ": "ا", "ى": "ي", "ی": "ي", "ک": "ك", "ة": "ه" };
  for (let digit = 0; digit < 10; digit++) {
    for (const zero of [0x660, 0x6f0]) ALIKE[String.fromCharCode(zero + digit)] = String(digit);
  }
  const LIKENED = new RegExp("[" + Object.keys(ALIKE).join("") + "]", "g");
  const fold = (text) => text.normalize("NFKD").toLowerCase()
    .replace(/[\u0300-\u036f\u0640\u064b-\u065f\u0670\u02b9-\u02bf'‘’\p{Cf}]/gu, "")
    .replace(LIKENED, (letter) => ALIKE[letter])
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, " ");

  let items;
  const read = () => items ??= Array.from(volume.querySelectorAll("article, .batch > li"), (element) => {
    const entry = element.localName === "article";
    const words = entry ? element : element.firstElementChild ?? element;
    return { element, words, entry, text: fold(words.textContent) };
  });

  function highlight(found, terms) {
    if (!window.Highlight) return;
    const ranges = new Highlight();
    const wanted = new Set(terms.flatMap((term) => term.split(" ")));
    for (const { words } of found.slice(0, MOST_HIGHLIGHTED)) {
      const nodes = document.createTreeWalker(words, NodeFilter.SHOW_TEXT);
      while (nodes.nextNode()) {
        const node = nodes.currentNode;
        for (const { 0: word, index } of node.data.matchAll(/[\p{L}\p{N}\p{M}'’]+/gu)) {
          const folded = fold(word);
          if (![...wanted].some((term) => term.length > 2 ? folded.includes(term) : folded === term)) continue;
          const range = { startContainer: node, startOffset: index, endContainer: node, endOffset: index + word.length };
          ranges.add(new StaticRange(range));
        }
      }
    }
    CSS.highlights.set("found", ranges);
  }

  let shown = new Set();
  function search() {
    const typed = input.value.match(/["“«][^"”»]*["”»]?|\S+/g) ?? [];
    const terms = typed.map((term) => fold(term).trim()).filter(Boolean);
    const searching = terms.length > 0;
    const found = searching ? read().filter(({ text }) => terms.every((term) => text.includes(term))) : [];
    const next = new Set();
    for (const { element } of found) {
      for (let at = element; at !== volume && !next.has(at); at = at.parentElement) next.add(at);
    }
    for (const element of shown) if (!next.has(element)) element.classList.remove("found");
    for (const element of next) if (!shown.has(element)) element.classList.add("found");
    shown = next;
    volume.classList.toggle("searching", searching);
    highlight(found, terms);

    const entries = found.filter(({ entry }) => entry).length;
    const headings = found.length - entries;
    const counts = status.dataset.entries + entries + (headings > 0 ? status.dataset.headings + headings : "");
    status.textContent = !searching ? "" : found.length > 0 ? counts : status.dataset.nothing;
  }

  function searchFor(query) {
    if (input.value === query) return;
    input.value = query;
    search();
  }

  let timer;
  input.addEventListener("focus", () => setTimeout(read));
  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      search();
      scrollTo(0, Math.min(scrollY, document.querySelector("header").offsetHeight));
    }, 80);
  });

  // Far from the window a batch has only a guessed height. Those around a link's target must have their true one
  // before the jump, or the target slides out of sight as they get it.
  const batches = Array.from(volume.querySelectorAll(".batch"));
  function layOutAround(hash) {
    const target = document.getElementById(hash.slice(1));
    if (!target) return;
    const before = (batch) => batch.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
    const split = batches.filter(before).length;
    for (const side of [batches.slice(0, split).reverse(), batches.slice(split)]) {
      let height = 0;
      for (const batch of side) {
        if (height > 3 * innerHeight) break;
        batch.classList.add("near");
        if (!batch.contains(target)) height += batch.offsetHeight;
      }
    }
  }

  // A link may lead to what the search hides, so following one ends the search, and going back restores it.
  document.addEventListener("click", (event) => {
    const link = event.target.closest('a[href^="#"]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    clearTimeout(timer);
    history.replaceState({ query: input.value }, "");
    searchFor("");
    layOutAround(link.hash);
  });
  addEventListener("popstate", ({ state }) => {
    searchFor(state?.query ?? "");
    if (!input.value) layOutAround(location.hash);
  });
  layOutAround(location.hash);
  box.hidden = false;
})();
`;
