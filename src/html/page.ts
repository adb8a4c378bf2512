import { createHash } from "node:crypto";
import { memoised } from "../collections/memoised.ts";
import type { Part } from "../compose/part.ts";
import type { Theme } from "../theme/theme.ts";
import { tiesOf } from "../typeset/ties.ts";
import { contentsHtml } from "./contents.ts";
import { layoutCss } from "./layout.ts";
import type { PageContext } from "./paragraph.ts";
import { coverHtml, partHtml, untitledHtml } from "./parts.ts";
import { searchHtml, searchScript } from "./search.ts";
import { attribute, escaped } from "./syntax.ts";
import { themeCss } from "./theme-css.ts";

/** What a page says about itself. */
export interface PageMetadata {
  title: string;
  author?: string;
  subject?: string;
}

const PIECES_PER_WRITE = 1000;

/** Only the page's own style and script may take effect, and nothing may be fetched or sent. */
function securityPolicy(css: string, script: string): string {
  const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const allowed = `style-src ${hash(css)}; script-src ${hash(script)}; img-src data:`;
  return `default-src 'none'; ${allowed}; base-uri 'none'; form-action 'none'`;
}

function head({ title, author, subject }: PageMetadata, css: string, script: string): string {
  const meta = (name: string, content: string | undefined): string =>
    content ? `<meta name="${name}"${attribute("content", content)}>\n` : "";
  // The empty icon keeps a browser from asking the site for one.
  return `<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${securityPolicy(css, script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="devindex">
${meta("author", author)}${meta("description", subject)}<title>${escaped(title)}</title>
<link rel="icon" href="data:,">
<style>${css}</style>
</head>`;
}

/** The parts of a volume as one HTML document, in pieces. */
export async function* pageHtml(
  parts: Part[],
  metadata: PageMetadata,
  theme: Theme,
  given: Pick<PageContext, "words" | "logo">,
): AsyncGenerator<string> {
  const context = { ...given, tiesOf: memoised(tiesOf) };
  const { words } = context;
  const script = searchScript();
  const front = (name: string): Part | undefined => parts.find((part) => part.kind === "front" && part.name === name);
  const [cover, imprint] = [front("cover"), front("imprint")];
  const titled = parts.filter((part) => part.contents.length > 0 && part !== front("contents"));

  yield `<!DOCTYPE html>
<html${attribute("lang", words.language)} dir="${words.direction}">
${head(metadata, themeCss(theme, words.direction) + layoutCss(words.direction), script)}
<body>
<header>
<a class="skip" href="#text">${escaped(words.web.skip)}</a>
${(cover && coverHtml(cover, context)) || `<h1>${escaped(metadata.title)}</h1>\n`}</header>
<div id="bar">
<a href="#contents">${escaped(words.parts.contents)}</a>
${searchHtml(words)}
</div>
<div id="volume">
${contentsHtml(titled, words)}<main id="text">
`;
  for (const part of titled) {
    const pieces = await partHtml(part, context);
    for (let at = 0; at < pieces.length; at += PIECES_PER_WRITE) yield pieces.slice(at, at + PIECES_PER_WRITE).join("");
  }
  yield `</main>
</div>
${imprint ? `<footer>\n${untitledHtml(imprint, context)}</footer>\n` : ""}<script>${script}</script>
</body>
</html>
`;
}
