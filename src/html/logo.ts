import { Failure } from "../diagnostics/diagnostic.ts";
import { readSmallFile } from "../files/small-text.ts";
import { LIMITS } from "../limits.ts";
import { attribute } from "./syntax.ts";

/** How a whole picture of each type starts and ends, in hexadecimal. */
const PICTURES = [
  { type: "image/png", start: "89504e470d0a1a0a", end: "49454e44ae426082" },
  { type: "image/jpeg", start: "ffd8ff", end: "ffd9" },
];

/** The logo as an image that holds its own bytes. */
export function logoHtml(file: string, description: string): string {
  const bytes = readSmallFile(file, LIMITS.logo);
  const picture = PICTURES.find(
    ({ start, end }) => bytes.indexOf(start, 0, "hex") === 0 && bytes.includes(end, 0, "hex"),
  );
  if (!picture) {
    throw new Failure("The logo is not a whole PNG or JPEG picture.", "Save it again as one of these.", { file });
  }
  return `<img${attribute("alt", description)} src="data:${picture.type};base64,${bytes.toString("base64")}">`;
}
