import { readdirSync, readFileSync } from "node:fs";

/** The licence of each package that went into some of esbuild's bundles, which must go wherever they go. */
export function notices(holders, bundles) {
  const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notice = (folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    const text = file ? readFileSync(`${folder}/${file}`, "utf8") : `${license} licence; by ${author?.name ?? author}.`;
    return `${name} ${version}\n\n${text.trim()}\n`;
  };
  return [`${holders} hold code of these packages.\n`, ...Array.from(folders, notice).sort()].join("\n\n");
}
