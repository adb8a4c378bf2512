import type { PrintSettings } from "../../src/settings/settings.ts";
import type { Volume } from "../../src/volume/volume.ts";
import type { PreparedVolume } from "./prepare.ts";

/** What a volume can be written as. Each output is a folder here, loaded only when it is asked for. */
export const OUTPUTS = {
  pdf: { extension: "pdf", load: async () => (await import("./pdf/write.ts")).writeBook },
  web: { extension: "html", load: async () => (await import("./web/write.ts")).writeWebPage },
  galley: { extension: "pdf", load: async () => (await import("./galley/write.ts")).writeGalley },
};

type OutputName = keyof typeof OUTPUTS;
type WriterOf<Name extends OutputName> = Awaited<ReturnType<(typeof OUTPUTS)[Name]["load"]>>;

/** The output that a command's `html` option asks for. */
export function outputAsked({ html }: { html?: boolean }): "pdf" | "web" {
  return html ? "web" : "pdf";
}

/** Prepares a volume and writes it as one of the outputs. */
export async function writeVolume<Name extends OutputName>(
  output: Name,
  volume: Volume,
  settings: PrintSettings,
  options: Parameters<WriterOf<Name>>[1],
): Promise<Awaited<ReturnType<WriterOf<Name>>>> {
  const { prepareVolume } = await import("./prepare.ts");
  const write = (await OUTPUTS[output].load()) as (prepared: PreparedVolume, own: typeof options) => never;
  return write(await prepareVolume(volume, settings, { kept: options.kept, inAnyScript: output === "web" }), options);
}
