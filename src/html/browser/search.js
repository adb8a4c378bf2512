// The web page's script, which every page holds as it stands here. It reads the text from the page, so no record is
// ever part of a script. A search marks what it finds with the class `found`, and the stylesheet hides the rest.

/**
 * An entry or a main heading of an index. `words` is the part of it that is searched, and `text` that part folded.
 * @typedef {{ element: Element, words: Element, isEntry: boolean, text: string }} Item
 */

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const input = /** @type {HTMLInputElement} */ (byId("query"));
const statusLine = byId("found");
const volume = byId("volume");

const MOST_HIGHLIGHTED = 60;
/** A shorter term is highlighted only where it is a whole word. */
const SHORTEST_PART_OF_WORD = 3;
const TYPING_PAUSE_MS = 80;
/** How much on each side of a link's target is laid out before the jump, in heights of the window. */
const WINDOWS_AROUND = 3;

/**
 * Letters that have no accent to take off, and Arabic letters and digits that writers put for one another.
 * @type {Record<string, string>}
 */
// biome-ignore format: a table
const ALIKE = {
  ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ħ: "h", ı: "i", ς: "σ",
  ٱ: "ا", ى: "ي", ی: "ي", ک: "ك", ة: "ه",
};
for (const digits of ["٠١٢٣٤٥٦٧٨٩", "۰۱۲۳۴۵۶۷۸۹"]) {
  for (const [worth, digit] of [...digits].entries()) ALIKE[digit] = String(worth);
}
const LIKENED = new RegExp(`[${Object.keys(ALIKE).join("")}]`, "g");
const ACCENTS_AND_VOWEL_SIGNS = /[\u0300-\u036f]|[\u064b-\u065f\u0670]|\u0640/g;
const APOSTROPHES_AND_INVISIBLES = /[\u02b9-\u02bf'‘’\p{Cf}]/gu;
const WORD = /[\p{L}\p{N}\p{M}'’]+/gu;
const QUOTED_OR_WORD = /["“«][^"”»]*["”»]?|\S+/g;

/** Text without its capitals, accents and punctuation. */
function fold(/** @type {string} */ text) {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(ACCENTS_AND_VOWEL_SIGNS, "")
    .replace(APOSTROPHES_AND_INVISIBLES, "")
    .replace(LIKENED, (letter) => ALIKE[letter])
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, " ");
}

/** @type {Item[] | undefined} */
let items;

/** All that can be found. The page is read when the search box is first used. */
function allItems() {
  items ??= Array.from(volume.querySelectorAll("article, .batch > li"), (element) => {
    const isEntry = element.localName === "article";
    const words = isEntry ? element : (element.firstElementChild ?? element);
    return { element, words, isEntry, text: fold(words.textContent ?? "") };
  });
  return items;
}

function highlight(/** @type {Item[]} */ found, /** @type {string[]} */ terms) {
  if (!window.Highlight) return;
  const ranges = new Highlight();
  const wanted = terms.flatMap((term) => term.split(" "));
  const isWanted = (/** @type {string} */ word) =>
    wanted.some((term) => (term.length < SHORTEST_PART_OF_WORD ? word === term : word.includes(term)));
  for (const { words } of found.slice(0, MOST_HIGHLIGHTED)) {
    const nodes = document.createTreeWalker(words, NodeFilter.SHOW_TEXT);
    for (let node = nodes.nextNode(); node; node = nodes.nextNode()) {
      for (const { 0: word, index } of (node.textContent ?? "").matchAll(WORD)) {
        if (!isWanted(fold(word))) continue;
        const end = index + word.length;
        ranges.add(new StaticRange({ startContainer: node, startOffset: index, endContainer: node, endOffset: end }));
      }
    }
  }
  CSS.highlights.set("found", ranges);
}

/** @type {Set<Element>} */
let shown = new Set();

/** Marks the items and all that they lie within. Only what differs from the last search is touched. */
function show(/** @type {Item[]} */ found) {
  /** @type {Set<Element>} */
  const next = new Set();
  for (const { element } of found) {
    for (let at = element; at !== volume && !next.has(at); at = at.parentElement ?? volume) next.add(at);
  }
  for (const element of shown) if (!next.has(element)) element.classList.remove("found");
  for (const element of next) if (!shown.has(element)) element.classList.add("found");
  shown = next;
}

/** How much was found, in the words that the page gives. */
function summary(/** @type {Item[]} */ found) {
  const words = statusLine.dataset;
  if (found.length === 0) return `${words.nothing}`;
  const entries = found.filter(({ isEntry }) => isEntry).length;
  const headings = found.length - entries;
  return `${words.entries}${entries}${headings > 0 ? `${words.headings}${headings}` : ""}`;
}

function search() {
  const typed = input.value.match(QUOTED_OR_WORD) ?? [];
  const terms = typed.map((term) => fold(term).trim()).filter(Boolean);
  const searching = terms.length > 0;
  const found = searching ? allItems().filter(({ text }) => terms.every((term) => text.includes(term))) : [];
  show(found);
  volume.classList.toggle("searching", searching);
  highlight(found, terms);
  statusLine.textContent = searching ? summary(found) : "";
}

function searchFor(/** @type {string} */ query) {
  if (input.value === query) return;
  input.value = query;
  search();
}

const batches = /** @type {HTMLElement[]} */ (Array.from(volume.querySelectorAll(".batch")));

/**
 * Far from the window a batch has only a guessed height. Those around a link's target must have their true one before
 * the jump, or the target slides out of sight as they get it.
 */
function layOutAround(/** @type {string} */ hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target) return;
  const before = batches.filter((batch) => batch.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING);
  const after = batches.slice(before.length);
  for (const side of [before.reverse(), after]) {
    let height = 0;
    for (const batch of side) {
      if (height > WINDOWS_AROUND * innerHeight) break;
      batch.classList.add("near");
      if (!batch.contains(target)) height += batch.offsetHeight;
    }
  }
}

let timer = 0;
input.addEventListener("focus", () => setTimeout(allItems));
input.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(() => {
    search();
    scrollTo(0, Math.min(scrollY, document.querySelector("header")?.offsetHeight ?? 0));
  }, TYPING_PAUSE_MS);
});

// A link may lead to what the search hides, so following one ends the search, and going back restores it.
document.addEventListener("click", (event) => {
  const link = event.target instanceof Element && event.target.closest('a[href^="#"]');
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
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
byId("search").hidden = false;
