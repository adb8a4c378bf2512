// Bundles the desk's page and its server's two libraries, so that an installation needs none of those packages.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { parse } from "yaml";
import { notices } from "./notices.mjs";

const source = (name) => fileURLToPath(new URL(`../pipeline/desk/${name}`, import.meta.url));
const built = (name) => fileURLToPath(new URL(`../dist/pipeline/desk/${name}`, import.meta.url));

const common = { bundle: true, format: "esm", metafile: true, logLevel: "warning" };
const banner = { js: "// Holds code of other packages: their licences are in ../LICENSES.txt." };
const bundles = await Promise.all([
  build({
    ...common,
    banner,
    entryPoints: [source("server/hono.ts")],
    outfile: built("server/hono.js"),
    platform: "node",
  }),
  build({ ...common, banner, entryPoints: [source("browser/main.tsx")], outfile: built("browser/desk.js") }),
  build({
    ...common,
    entryPoints: [source("browser/desk.css")],
    outfile: built("browser/desk.css"),
    external: ["/fonts/*"],
  }),
]);
writeFileSync(built("LICENSES.txt"), notices("The desk's page and server", bundles));
cpSync(source("browser/index.html"), built("browser/index.html"));

mkdirSync(built("words"), { recursive: true });
for (const name of readdirSync(source("words"))) {
  const words = parse(readFileSync(source(`words/${name}`), "utf8"));
  writeFileSync(built(`words/${basename(name, ".yaml")}.json`), JSON.stringify(words));
}
