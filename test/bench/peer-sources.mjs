// Writes the entries and indexes of a file of records as Typst and LaTeX documents: our own composed text, ready
// sorted, at the standard theme's paper, columns, indents and type sizes, in the lightest markup that gives them.
import { copyFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { prepareVolume } from "../../dist/pipeline/outputs/prepare.js";
import { columnsFor } from "../../dist/pipeline/stages/typeset.js";
import { nextIssue } from "../../dist/pipeline/volumes.js";
import { defaultSettings } from "../../dist/src/settings/settings.js";
import { stylesheetOf } from "../../dist/src/theme/stylesheet.js";

const [input, stem] = process.argv.slice(2);
const settings = { ...defaultSettings(), records: [input] };
const { volume } = await nextIssue(settings, { date: "1982-04-01" });
const { style, composition } = await prepareVolume(volume, settings);
const { theme } = style;
const { body } = composition;
const styles = stylesheetOf(theme);

const isSans = (name) => {
  const { font, like } = theme.paragraphs[name];
  return font ? font !== "serif" : isSans(like ?? "base");
};

/** Neighbouring runs that look alike, joined. */
function stretches(runs = []) {
  const joined = [];
  for (const { text, styles: names } of runs) {
    const { bold, italic, font } = Object.assign({}, ...names.split(" ").map((name) => theme.characters[name]));
    const look = bold || font === "semibold" ? (italic ? "boldItalic" : "bold") : italic ? "italic" : "plain";
    if (joined.at(-1)?.look === look) joined.at(-1).text += text;
    else joined.push({ look, text });
  }
  return joined.map(({ look, text }) => ({ look, text: text.replace(/[\s\p{Cc}]+/gu, " ") }));
}

function typst() {
  const { top, bottom, inner, outer } = theme.margins;
  const looks = {
    plain: (text) => text,
    bold: (text) => `#strong[${text}];`,
    italic: (text) => `#emph[${text}];`,
    boldItalic: (text) => `#strong(emph[${text}]);`,
  };
  const inline = (runs) =>
    stretches(runs)
      .map(({ look, text }) => looks[look](text.replace(/[\\#$*_`<>@[\]~"'=+]|\/(?=\/)|^[-/]|(?<=^\d+)\./g, "\\$&")))
      .join("");
  const defined = Object.keys(theme.paragraphs).map((name) => {
    const { size, leading, indent, firstIndent, spaceBefore, align, hyphenate } = styles.paragraph(name);
    const font = isSans(name) ? "Source Sans 3" : "Gentium Book Plus";
    return `#let s${name}(body) = block(width: 100%, above: ${spaceBefore + leading - size}pt, below: 0pt, inset: (left: ${indent + firstIndent}pt), text(font: "${font}", size: ${size}pt, hyphenate: ${hyphenate}, par(justify: ${align === "justify"}, leading: ${leading - size}pt, hanging-indent: ${-firstIndent}pt, body)))`;
  });
  const lines = [
    `#set page(paper: "a4", numbering: "1", margin: (top: ${top}mm, bottom: ${bottom}mm, inside: ${inner}mm, outside: ${outer}mm))`,
    `#set columns(gutter: ${theme.columnGap}mm)`,
    '#set text(lang: "en", top-edge: 0.8em, bottom-edge: -0.2em)',
    ...defined,
  ];
  for (const part of body) {
    lines.push(`#pagebreak(weak: true)\n#set page(columns: ${columnsFor(part, { settings, style })})`);
    for (const block of [...part.opening, ...part.blocks]) {
      for (const { style: name, label, runs, tail } of block.paragraphs) {
        const { indent } = styles.paragraph(name);
        const hung = label ? `#h(-${indent}pt)#box(width: ${indent}pt)[${inline(label)}];` : "";
        lines.push(`#s${name}[${hung}${inline(runs)}${tail?.length ? ` #h(1fr);${inline(tail)}` : ""}]`);
      }
    }
  }
  return lines.join("\n");
}

function latex(engine) {
  const { top, bottom, inner, outer } = theme.margins;
  const looks = { plain: "", bold: "\\bfseries ", italic: "\\itshape ", boldItalic: "\\bfseries\\itshape " };
  const escaped = (text) => {
    const safe = text.replace(/[\\{}$&#^_%~]/g, (char) => `\\char${char.charCodeAt(0)}{}`);
    return engine === "xelatex" ? safe : safe.replace(/[^ -~À-ÖØ-öø-ÿ–—‘’“”]/gu, "?");
  };
  const inline = (runs) =>
    stretches(runs)
      .map(({ look, text }) => (looks[look] ? `{${looks[look]}${escaped(text)}}` : escaped(text)))
      .join("");
  const macro = (name) => `\\S${name.replace(/\d/g, (digit) => "ABCD"[digit])}`;
  const family = (command, { regular, bold, italic, boldItalic }) => {
    // fontspec cannot take a folder in a font's name.
    const copied = (path) => {
      copyFileSync(path, join(dirname(stem), basename(path)));
      return basename(path);
    };
    return `\\${command}{${copied(regular)}}[Path=./,BoldFont=${copied(bold)},ItalicFont=${copied(italic)},BoldItalicFont=${copied(boldItalic)}]`;
  };
  const defined = Object.keys(theme.paragraphs).map((name) => {
    const { size, leading, indent, firstIndent, spaceBefore, align } = styles.paragraph(name);
    const font = `\\${isSans(name) ? "sffamily" : "rmfamily"}\\fontsize{${size}bp}{${leading}bp}\\selectfont`;
    return `\\def${macro(name)}{${spaceBefore ? `\\vskip${spaceBefore}bp` : ""}${font}\\leftskip${indent}bp\\parindent${firstIndent}bp\\rightskip0pt${align === "justify" ? "" : " plus4em"}\\relax\\leavevmode}`;
  });
  const lines = [
    "\\documentclass[twoside]{article}\\usepackage{multicol}",
    `\\usepackage[a4paper,top=${top}mm,bottom=${bottom}mm,inner=${inner}mm,outer=${outer}mm,columnsep=${theme.columnGap}mm]{geometry}`,
    engine === "xelatex"
      ? `\\usepackage{fontspec}${family("setmainfont", theme.fonts.serif)}${family("setsansfont", theme.fonts.sans)}`
      : "\\usepackage[T1]{fontenc}\\usepackage{charter}\\usepackage[scaled=0.88]{helvet}",
    ...defined,
    "\\tolerance2000\\emergencystretch2em\\hbadness10000\\vbadness10000\\hfuzz99pt\\frenchspacing\\raggedbottom\\begin{document}",
  ];
  for (const part of body) {
    const columns = columnsFor(part, { settings, style });
    lines.push(columns === 2 ? "\\twocolumn" : `\\onecolumn\\begin{multicols}{${columns}}`);
    let previous;
    for (const block of [...part.opening, ...part.blocks]) {
      for (const { style: name, label, runs, tail } of block.paragraphs) {
        const hung = label ? `\\llap{\\hbox to\\leftskip{${inline(label)}\\hss}}` : "";
        const same = name === previous && !styles.paragraph(name).spaceBefore;
        lines.push(
          `${same ? "\\leavevmode" : macro(name)} ${hung}${inline(runs)}${tail?.length ? ` \\hfill ${inline(tail)}` : ""}\\par`,
        );
        previous = name;
      }
    }
    if (columns !== 2) lines.push("\\end{multicols}");
  }
  return `${lines.join("\n")}\n\\end{document}\n`;
}

writeFileSync(`${stem}.typ`, typst());
for (const engine of ["xelatex", "pdflatex"]) writeFileSync(`${stem}-${engine}.tex`, latex(engine));
