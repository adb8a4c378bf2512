// The page and all that it loads. Every request needs the key, so the key is written into their addresses.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packagePath } from "../../../src/files/package.ts";

const built = (name: string): string => packagePath("dist", "pipeline", "desk", "browser", name);
const installed = (name: string): string => createRequire(import.meta.url).resolve(name);

const SCRIPT = "text/javascript; charset=utf-8";

/** The book's own fonts. */
const FONTS = {
  sans: "source-sans-3/400Regular/SourceSans3_400Regular",
  "sans-bold": "source-sans-3/600SemiBold/SourceSans3_600SemiBold",
  serif: "gentium-book-plus/400Regular/GentiumBookPlus_400Regular",
  "serif-italic": "gentium-book-plus/400Regular_Italic/GentiumBookPlus_400Regular_Italic",
  "serif-bold": "gentium-book-plus/700Bold/GentiumBookPlus_700Bold",
  "serif-bold-italic": "gentium-book-plus/700Bold_Italic/GentiumBookPlus_700Bold_Italic",
  arabic: "amiri/400Regular/Amiri_400Regular",
  "arabic-bold": "amiri/700Bold/Amiri_700Bold",
};

const FILES = new Map<string, { type: string; path(): string; keyed?: true }>([
  ["/", { type: "text/html; charset=utf-8", path: () => built("index.html"), keyed: true }],
  ["/desk.css", { type: "text/css; charset=utf-8", path: () => built("desk.css"), keyed: true }],
  ["/desk.js", { type: SCRIPT, path: () => built("desk.js") }],
  ["/pdfjs.js", { type: SCRIPT, path: () => join(dirname(installed("unpdf")), "pdfjs.mjs") }],
  ...Object.entries(FONTS).map(
    ([name, font]) =>
      [`/fonts/${name}.ttf`, { type: "font/ttf", path: () => installed(`@expo-google-fonts/${font}.ttf`) }] as const,
  ),
]);

/** The file at an address, if it is one of the page's. */
export function pageFile(address: string, key: string): { bytes: Buffer; headers: Record<string, string> } | undefined {
  const file = FILES.get(address);
  if (!file) return undefined;
  const bytes = readFileSync(file.path());
  return {
    bytes: file.keyed ? Buffer.from(bytes.toString().replaceAll("?key=KEY", `?key=${key}`)) : bytes,
    headers: { "Content-Type": file.type },
  };
}
