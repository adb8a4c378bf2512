// For identity.mjs: `node identity-build.mjs FILE REGISTER` builds an issue in a process of its own, and prints the
// processor seconds of the whole, and of its stage "Merging": all the reading of the register, identifying and merging.
import { build } from "../../dist/pipeline/library.js";
import { defaultSettings } from "../../dist/src/settings/settings.js";

const [file, register] = process.argv.slice(2);
const now = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
const starts = [];
const progress = { stage: async (name) => void starts.push({ name, at: now() }), advance() {} };

await build({ ...defaultSettings(), records: [file], register }, { out: "next.pdf", progress });
const stage = starts.findIndex(({ name }) => name === "Merging");
const [run, matching] = [now(), starts[stage + 1].at - starts[stage].at];
const figures = { run, matching, adds: matching / (run - matching), "peak MB": process.resourceUsage().maxRSS / 1024 };
console.log(JSON.stringify(figures, (_, value) => (typeof value === "number" ? Number(value.toFixed(2)) : value)));
