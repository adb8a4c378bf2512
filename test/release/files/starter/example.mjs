import { build, loadSettings } from "devindex";

const settings = await loadSettings("devindex.yaml", { language: "fr" });
const { tally, written, diagnostics } = await build(settings, { out: "output/essai.pdf" });

console.log(`${tally.used} of ${tally.read} records in ${written[0].pages} pages`);
for (const { severity, message } of diagnostics) console.error(severity, message);
