import { join } from "node:path";
import { writeVolume } from "../../pipeline/outputs/table.ts";
import { scratchFolder } from "../fixtures/records.ts";
import { issueOf, settingsWith } from "../fixtures/volume.ts";

/** A black PNG of two pixels by one. */
export const LOGO = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABAQAAAADcWUInAAAACklEQVQI12NgAAAAAgAB4iG8MwAAAABJRU5ErkJggg==",
  "base64",
);

export const MARKUP = '<script>window.ran = true</script> & <img src="x" onerror="window.ran = true"> <!-- "';

/** A made-up issue in several languages. */
export const SAMPLE = issueOf([
  {
    purpose: "A10",
    authors: ["Sène, Aïda"],
    titles: ["L’économie du Sénégal"],
    analysisLanguage: "Fr",
    abstract: "Étude des puits et de la main-d’œuvre.",
    descriptors: "/Puits*/.",
    primaryAreas: [{ code: "SN" }],
  },
  {
    purpose: "A10",
    authors: ["Wałęsa, J."],
    titles: ["Wells of Senegal"],
    hostTitle: "Water for all",
    isbn: "0-9990412-6-6",
    languages: "En",
    descriptors: "/Wells*/.",
    institutions: [{ name: "Unesco", city: "Paris", country: "FR", subBody: "Library", role: "B" }],
  },
  { purpose: "B10", titles: ["التَّنْمِيَة في الأردن"], date: "1981", descriptors: "/Wells*/." },
  { purpose: "B15", authors: [MARKUP], titles: [MARKUP], descriptors: "/Markup*/." },
]);

/** Writes a volume to a page that lasts as long as the test, and gives its path. */
export async function webPage(volume, settings = {}) {
  const out = join(scratchFolder(), "issue.html");
  await writeVolume("web", volume, settingsWith(settings), { out });
  return out;
}
