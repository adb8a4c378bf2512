// Compiles the source into a clean dist/, so that no file of a removed module is left to be packed.
import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

rmSync(path("dist"), { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [path("node_modules/typescript/bin/tsc"), "-p", path("")], {
  stdio: "inherit",
});
if (status !== 0) process.exit(status ?? 1);
chmodSync(path("dist/pipeline/cli.js"), 0o755);
await import("./desk-page.mjs");

// Parsing the words, themes and profiles would cost every run a tenth of a second or more.
const { parsedAheadPath } = await import("../dist/src/files/parsed-ahead.js");
const { readSmallText } = await import("../dist/src/files/small-text.js");
const { readYaml } = await import("../dist/src/files/yaml.js");
const { checkedProfile } = await import("../dist/src/profiles/schema.js");
for (const folder of ["templates/words", "templates/themes", "profiles"]) {
  for (const file of readdirSync(path(folder))
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => path(`${folder}/${name}`))) {
    const isProfile = folder === "profiles";
    const value = isProfile ? await checkedProfile(file) : (await readYaml(file)).value;
    const target = parsedAheadPath(isProfile ? `${file}.checked` : file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, JSON.stringify({ text: readSmallText(file), value }));
  }
}
await import("./bundles.mjs");
