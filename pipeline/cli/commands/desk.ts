import type { CommandLine } from "../command.ts";

export const DESK: CommandLine<{ port?: number; open?: boolean }> = {
  name: "desk",
  operand: { usage: "", help: "" },
  summary: "work on the publication in a browser, or start one there",
  flags: [
    { usage: "--port <number>", help: "the port on this computer (default: any free one)" },
    { usage: "--no-open", help: "only print the link; do not open a browser" },
  ],
  examples: ["devindex desk", "devindex desk --port 8080 --no-open"],
  async run({ settings, flags: { port, open = true } }) {
    const link = await (await import("../../desk/desk.ts")).serveDesk(settings.settingsFile, { port });
    if (open) (await import("../../desk/server/open-browser.ts")).openInBrowser(link);
    const notes = ["The desk is at this link, for this computer only. Leave this window open; Ctrl-C closes the desk."];
    return { diagnostics: [], output: [`${link}\n`], notes };
  },
};
