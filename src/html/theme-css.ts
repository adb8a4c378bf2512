import { type CharacterLook, isFontFile, lookOf, type ParagraphLook, type Theme } from "../theme/theme.ts";
import type { Direction } from "../typeset/text.ts";
import { characterClass, paragraphClass } from "./syntax.ts";

/** The page fetches no fonts: it names ours, for a reader who has them, and then the nearest common ones. */
export const SERIF = '"Gentium Book Plus",Charter,Cambria,"Noto Serif",Georgia,Amiri,"Noto Naskh Arabic",serif';
export const SANS = '"Source Sans 3","Segoe UI",Roboto,"Noto Sans","Helvetica Neue","Noto Sans Arabic",sans-serif';

/** A screen is further from the eye than a page: this many points in print become the browser's own size. */
const POINTS_IN_REM = 8.4;
const SMALLEST_REM = 0.8;
/** Display sizes made for a whole sheet would fill a window, so what they have above this many points is halved. */
const TEXT_POINTS = 11;

/** The styles of an entry's paragraphs, with those that are `like` them. */
const ENTRY_STYLES = ["entryHead", "citation", "descriptors"];

function weightOf({ bold, font }: CharacterLook): number | undefined {
  if (bold) return 700;
  if (font === "semibold") return 600;
  return bold === false ? 400 : undefined;
}

const rounded = (number: number): number => Math.round(number * 1000) / 1000;

/** A rule for each style of a theme. Its paper, columns, justification and leading belong to print. */
export function themeCss(theme: Theme, direction: Direction): string {
  // Large print stays as large as it is on paper, where 12 points make a rem.
  const perPoint = Math.max(1 / POINTS_IN_REM, theme.scale / 12);
  const length = (points = 0): string => `${rounded(points * perPoint)}rem`;
  const [start, end] = direction === "rtl" ? ["right", "left"] : ["left", "right"];

  const characters = (look: CharacterLook): (string | false)[] => {
    const { font, size, scale = 1, italic, features } = look;
    const points = (size ?? 0) * scale;
    const rems = Math.max(SMALLEST_REM, Math.min(points, (points + TEXT_POINTS) / 2) * perPoint);
    const weight = weightOf(look);
    return [
      font !== undefined && `font-family:${family(theme, font)}`,
      size !== undefined && `font-size:${rounded(rems)}rem`,
      size === undefined && scale !== 1 && `font-size:${scale}em`,
      weight !== undefined && `font-weight:${weight}`,
      italic !== undefined && `font-style:${italic ? "italic" : "normal"}`,
      features?.length ? `font-feature-settings:${features.map((tag) => `"${tag}"`).join(",")}` : false,
    ];
  };
  // Indents are on the page's side, but for an entry that is turned to run the other way. A narrow window sets --indent to less than 1.
  const indent = (points: number): string => `calc(${length(points)}*var(--indent))`;
  const paragraph = (look: ParagraphLook): (string | false)[] => [
    ...characters({ bold: false, ...look }),
    `margin:${length(look.spaceBefore)} 0 ${length(look.spaceAfter)}`,
    look.indent ? `padding-${start}:${indent(look.indent)}` : false,
    look.firstIndent ? `text-indent:${indent(look.firstIndent)}` : false,
    (look.align === "center" || look.align === "end") && `text-align:${look.align}`,
    look.rule ? `border-bottom:${Math.max(1, Math.round(look.rule * 1.5))}px solid;padding-bottom:.2em` : false,
  ];
  const rule = (selector: string, declarations: (string | false)[]): string =>
    `${selector}{${declarations.filter(Boolean).join(";")}}\n`;

  // Whichever paragraph has the number starts the entry.
  const entryGap = length(lookOf(theme, "entryHead").spaceBefore);
  let css = "\n";
  for (const name of Object.keys(theme.paragraphs)) {
    const look = lookOf(theme, name);
    if (look.place) continue;
    const selector = `.${paragraphClass(name)}`;
    const hang = (look.indent ?? 0) - (look.labelIndent ?? 0);
    css += rule(selector, paragraph(look));
    if (hang > 0) css += rule(`${selector} .label`, [`margin-${start}:${indent(-hang)}`, `min-width:${indent(hang)}`]);
    if (ENTRY_STYLES.includes(name) || ENTRY_STYLES.includes(theme.paragraphs[name].like ?? "")) {
      css += rule(`${selector}.turned`, [`padding-${start}:0`, `padding-${end}:${indent(look.indent ?? 0)}`]);
      if (hang > 0) css += rule(`${selector}.turned .label`, [`margin-${start}:0`, `margin-${end}:${indent(-hang)}`]);
    }
    if (ENTRY_STYLES.includes(name)) css += rule(`${selector}:has(>.label)`, [`margin-top:${entryGap}`]);
    if (look.leader) css += rule(`${selector}.tailed::after`, ["border-bottom:1px dotted var(--quiet)"]);
  }
  for (const [name, look] of Object.entries(theme.characters))
    css += rule(`.${characterClass(name)}`, characters(look));
  const styleNames = (test: (look: CharacterLook) => boolean): string =>
    Object.entries(theme.characters)
      .flatMap(([name, look]) => (test(look) ? `.${characterClass(name)}` : []))
      .join(",");
  const reversing = styleNames(({ italic }) => italic === "reverse");
  if (reversing)
    css += rule(`:is(${styleNames(({ italic }) => italic === true)}) :is(${reversing})`, ["font-style:normal"]);
  return css;
}

/** A font that the theme names as an installed family comes first. */
function family({ fonts }: Theme, font: string): string {
  const { regular } = fonts[font];
  const installed = isFontFile(regular) ? "" : `"${regular.replace(/[^\p{L}\p{N} .-]/gu, "")}",`;
  return installed + (font === "semibold" || /sans/i.test(font) ? SANS : SERIF);
}
