// Compiles the source into a clean dist/, so that no file of a removed module is left to be packed.
import { spawnSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

rmSync(path("dist"), { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [path("node_modules/typescript/bin/tsc"), "-p", path("")], {
  stdio: "inherit",
});
if (status !== 0) process.exit(status ?? 1);
chmodSync(path("dist/pipeline/cli.js"), 0o755);
