import { join } from "node:path";
import { PNG } from "pngjs";
import { folderWith } from "../fixtures/cli.ts";
import { issueOf } from "../fixtures/volume.ts";

/** A made-up issue of two entries, with every kind of link. */
export const SMALL = issueOf([
  {
    purpose: "A10",
    authors: ["Long, G."],
    abstract: "Analyse les causes de la migration dans les villes.",
    descriptors: "/Cities*/.",
  },
  { purpose: "B10", authors: ["Long, G."], availability: "https://example.org/a(1)", primaryAreas: [{ code: "KE" }] },
]);
SMALL.entries[0].links = [{ number: "000002" }];

/** A PNG file of one row of pixels, each red, green, blue and opacity: by default a black and a half-clear red one. */
export function logoFile(pixels = [0, 0, 0, 255, 200, 0, 0, 128]) {
  const bytes = PNG.sync.write({ width: pixels.length / 4, height: 1, data: Buffer.from(pixels) });
  return join(folderWith({ "logo.png": bytes }), "logo.png");
}
