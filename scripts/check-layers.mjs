// Holds the source to the layers that docs/architecture.md draws: imports run downward only, and never in a circle.
// Type imports count. It also finds a name that two files export.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const root = new URL("..", import.meta.url);
const read = (file) => readFileSync(new URL(file, root), "utf8");

/** The layer of each folder, from the page's drawing: a number, then the names in that layer. */
function drawnLayers() {
  const [, drawing] = /## Layers.*?```text\n(.*?)```/s.exec(read("docs/architecture.md"));
  const rows = drawing.trim().split("\n");
  return new Map(
    rows.flatMap((row) => {
      const [layer, ...names] = row.trim().split(/\s+/);
      return names.map((name) => [name, Number(layer)]);
    }),
  );
}

const folderOf = (file) => (file.startsWith("src/") ? file.split("/")[1] : "pipeline");

function importsOf(file) {
  const paths = read(file).matchAll(/\b(?:from|import)[ (]"(\.[^"]+)"/g);
  return Array.from(paths, ([, path]) => posix.join(posix.dirname(file), path));
}

function* upwardImports(imports, layers) {
  for (const [file, targets] of imports) {
    const folder = folderOf(file);
    if (!layers.has(folder)) yield `${file}: the architecture page has no layer for ${folder}`;
    for (const target of targets) {
      const other = folderOf(target);
      if (other !== folder && layers.get(other) >= layers.get(folder))
        yield `${file} imports ${target}, which is not below it`;
    }
  }
}

function* circles(imports) {
  const finished = new Set();
  function* follow(file, path) {
    if (path.includes(file)) {
      yield `A circle of imports: ${[...path.slice(path.indexOf(file)), file].join(" > ")}`;
    } else if (!finished.has(file)) {
      for (const target of imports.get(file) ?? []) yield* follow(target, [...path, file]);
      finished.add(file);
    }
  }
  for (const file of imports.keys()) yield* follow(file, []);
}

function* namesExportedTwice(files) {
  const exporters = new Map();
  for (const file of files) {
    for (const [, name] of read(file).matchAll(
      /^export (?:async )?(?:function\*?|const|class|interface|type) (\w+)/gm,
    )) {
      const first = exporters.get(name) ?? file;
      if (first !== file) yield `${first} and ${file} both export ${name}`;
      exporters.set(name, first);
    }
  }
}

const files = ["pipeline", "src"]
  .flatMap((top) =>
    readdirSync(new URL(top, root), { recursive: true }).map((name) => `${top}/${name.replaceAll("\\", "/")}`),
  )
  .filter((file) => /\.tsx?$/.test(file));
const imports = new Map(files.map((file) => [file, importsOf(file)]));
const faults = [...upwardImports(imports, drawnLayers()), ...circles(imports), ...namesExportedTwice(files)];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
