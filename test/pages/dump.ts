/** A gap wider than this many ems is no word space, so the text after it is given its own position. */
const WIDEST_SPACE = 1.5;

const points = (length) => length.toFixed(1);

/** The font and size of a word. One that needs several fonts names them all. */
function fontOf({ word, style }) {
  const names = new Set(word.glyphs.map(({ face }) => face.postscriptName));
  const rise = style.rise === 0 ? "" : ` raised ${style.rise}`;
  return `${[...names].join("+")} ${style.size}${rise}`;
}

function continues(previous, fragment) {
  const gap = fragment.x - (previous.x + previous.width);
  return (
    fontOf(previous) === fontOf(fragment) &&
    previous.word.rtl === fragment.word.rtl &&
    gap <= WIDEST_SPACE * fragment.style.size
  );
}

/** Divides a line into stretches of one font, size and direction, from left to right. */
function stretchesOf(fragments) {
  const stretches = [];
  for (const fragment of fragments) {
    const stretch = stretches.at(-1);
    if (stretch && continues(stretch.at(-1), fragment)) stretch.push(fragment);
    else stretches.push([fragment]);
  }
  return stretches;
}

/** The words of a stretch in reading order. A hyphen added at a break would be invisible, so it is shown as ¬. */
function textOf(stretch) {
  const pieces = stretch.flatMap(({ word, space }) => [word.text, space ? " " : ""]);
  const spaceAfter = pieces.pop();
  if (stretch[0].word.rtl) pieces.reverse();
  return pieces.join("").replaceAll("\u00ad", "¬") + spaceAfter;
}

function dumpLine({ line, x, y }) {
  const stretches = stretchesOf(line.fragments).map(
    (stretch) => `[${fontOf(stretch[0])} @${points(x + stretch[0].x)}]${textOf(stretch)}`,
  );
  const left = Math.min(...line.fragments.map((fragment) => fragment.x));
  const right = Math.max(...line.fragments.map((fragment) => fragment.x + fragment.width));
  const position = [y + line.baseline, x + left, x + right].map((length) => points(length).padStart(5));
  return `${position.join(" ")}  ${stretches.join("")}`.trimEnd();
}

function dumpRule({ x1, y1, x2, y2, thickness, dotted }) {
  const kind = dotted ? "dotted rule" : "rule";
  return `${kind} ${thickness.toFixed(2)} thick, from ${points(x1)},${points(y1)} to ${points(x2)},${points(y2)}`;
}

/**
 * Pages as text, a line for each printed line: its baseline, left edge and right edge in points from the top left of
 * the page, then its text, with `[font size @left edge]` wherever the font, size or direction changes.
 */
export function dumpPages(pages) {
  const dumps = pages.map(({ width, height, lines, rules }, at) => [
    `=== Page ${at + 1}, ${points(width)} x ${points(height)}: baseline, left, right, [font size @left]text`,
    ...lines.map(dumpLine),
    ...rules.map(dumpRule),
  ]);
  return dumps.map((lines) => `${lines.join("\n")}\n`).join("\n");
}
