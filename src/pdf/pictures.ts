import { crc32 } from "node:zlib";

/** A PNG's signature is followed by chunks: length, type, data and check sum, all but the data of four bytes. */
const SIGNATURE_LENGTH = 8;
/** The first chunk starts with the width and the height. */
const [WIDTH_AT, HEIGHT_AT] = [16, 20];
/** A small file may hold a huge picture. This many pixels fill an A4 page at 500 to the inch. */
const MOST_PIXELS = 25_000_000;
const WHITE = 255;
/** How much of a colour's lightness each primary gives (ITU-R BT.601). */
const LUMA = { red: 0.299, green: 0.587, blue: 0.114 };

export function isPng(bytes: Buffer): boolean {
  return bytes.toString("latin1", 1, 4) === "PNG";
}

/** Throws if a PNG is cut short or fails a check sum. pdfkit would copy its data into the file unread. */
export function verifyPng(bytes: Buffer): void {
  for (let at = SIGNATURE_LENGTH; bytes.toString("latin1", at + 4, at + 8) !== "IEND"; ) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) throw new Error("damaged PNG");
    at = end + 4;
  }
}

export function isTooLargeToFlatten(png: Buffer): boolean {
  return png.length >= HEIGHT_AT + 4 && png.readUInt32BE(WIDTH_AT) * png.readUInt32BE(HEIGHT_AT) > MOST_PIXELS;
}

/** A PNG as it prints in black ink on white paper: opaque, in grey. `lostColour` says whether it had any. */
export async function flattenedPng(bytes: Buffer): Promise<{ bytes: Buffer; lostColour: boolean }> {
  const { PNG } = await import("pngjs");
  const picture = PNG.sync.read(bytes);
  const { data } = picture;
  const greys = Buffer.alloc(picture.width * picture.height);
  let lostColour = false;
  for (let pixel = 0, at = 0; pixel < greys.length; pixel++, at += 4) {
    const [red, green, blue, opacity] = [data[at], data[at + 1], data[at + 2], data[at + 3] / WHITE];
    lostColour ||= opacity > 0 && (red !== green || green !== blue);
    const grey = LUMA.red * red + LUMA.green * green + LUMA.blue * blue;
    greys[pixel] = Math.round(grey * opacity + WHITE * (1 - opacity));
  }
  const grey = Object.assign(picture, { data: greys, gamma: 0 });
  return { bytes: PNG.sync.write(grey, { colorType: 0, inputColorType: 0, inputHasAlpha: false }), lostColour };
}
