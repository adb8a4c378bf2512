// Compiles a Typst document with the compiler installed in its folder, as a process of its own.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

const [source, out] = process.argv.slice(2);
const { NodeCompiler } = createRequire(source)("@myriaddreamin/typst-ts-node-compiler");
const fontPaths = ["gentium-book-plus", "source-sans-3"].map((name) =>
  fileURLToPath(new URL(`../../node_modules/@expo-google-fonts/${name}`, import.meta.url)),
);
const compiler = NodeCompiler.create({ workspace: dirname(source), fontArgs: [{ fontPaths }] });
writeFileSync(out, compiler.pdf({ mainFilePath: source }));
