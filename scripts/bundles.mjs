// Bundles the command line and its second thread for src/files/bundle.ts, and has V8 compile them on the example.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { notices } from "./notices.mjs";

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const { dependencies } = JSON.parse(readFileSync(path("package.json"), "utf8"));

/** Each bundle's start, and the dependencies that it holds. The others are seldom needed, and are required then. */
const BUNDLES = {
  program: ["dist/pipeline/cli/main.js", ["commander", "entities", "handlebars", "harfbuzzjs", "linebreak", "zod"]],
  "pdf-worker": ["dist/src/pdf/pdf-worker.js", ["pdfkit", "linebreak", "fflate"]],
};

/** The files that those packages look for beside their code. */
const DATA = {
  "harfbuzz.wasm": "harfbuzzjs/dist/harfbuzz.wasm",
  "data.trie": "unicode-properties/data.trie",
  "data/sRGB_IEC61966_2_1.icc": "pdfkit/js/data/sRGB_IEC61966_2_1.icc",
};

const packageOf = (name) => /^(?:@[^/]+\/)?[^/]+/.exec(name)[0];

/** A bundle is a script, so it has neither `import` nor `import.meta`. */
const asScript = (held) => ({
  name: "as a script",
  setup(esbuild) {
    esbuild.onResolve({ filter: /^[^./]/ }, ({ path: name }) => {
      const isLeftOut = isBuiltin(name) || (packageOf(name) in dependencies && !held.includes(packageOf(name)));
      return isLeftOut ? { path: name, namespace: "required" } : undefined;
    });
    esbuild.onLoad({ filter: /./, namespace: "required" }, ({ path: name }) => ({
      contents: `module.exports = requireInstalled(${JSON.stringify(name)});`,
    }));
    // zod's `z` is an object, which would keep all its forty languages in the bundle.
    esbuild.onLoad({ filter: /[\\/]dist[\\/](src|pipeline)[\\/].*\.js$/ }, ({ path: file }) => ({
      contents: readFileSync(file, "utf8").replace('import { z } from "zod"', 'import * as z from "zod"'),
    }));
  },
});

const bundles = await Promise.all(
  Object.entries(BUNDLES).map(([name, [start, held]]) =>
    build({
      entryPoints: [path(start)],
      outfile: path(`dist/bundles/${name}.cjs`),
      bundle: true,
      platform: "node",
      format: "esm",
      define: { "import.meta.url": "bundleUrl" },
      banner: {
        js: `// Holds code of other packages: their licences are in LICENSES.txt.
module.exports = async (requireInstalled, bundleUrl) => { "use strict";`,
      },
      footer: { js: "};" },
      legalComments: "none",
      minifyWhitespace: !process.env.DEVINDEX_DEBUG,
      plugins: [asScript(held)],
      metafile: true,
      logLevel: "warning",
    }),
  ),
);
writeFileSync(path("dist/bundles/LICENSES.txt"), notices("These bundles", bundles));

// Text that is all ASCII is read without decoding, and takes half the memory.
for (const name of Object.keys(BUNDLES)) {
  const file = path(`dist/bundles/${name}.cjs`);
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(file, readFileSync(file, "utf8").replace(/[\u0080-\uffff]/g, escaped));
}
for (const [name, file] of Object.entries(DATA)) cpSync(path(`node_modules/${file}`), path(`dist/bundles/${name}`));
const threadStart = 'import { runBundle } from "../src/files/bundle.js";\nawait runBundle("pdf-worker");\n';
writeFileSync(path("dist/bundles/pdf-worker.js"), threadStart);

const trial = path("dist/bundles/trial.pdf");
const example = ["build", "--config", path("examples/devindex.yaml"), "--out", trial];
const env = { ...process.env, DEVINDEX_COMPILING: "1" };
const { status, stderr } = spawnSync(process.execPath, [path("dist/pipeline/cli.js"), ...example], { env });
if (status !== 0)
  throw new Error(`The bundles cannot print the example:
${stderr}`);
rmSync(trial, { force: true });
