import type { Flag } from "../command.ts";

export const OUT: Flag = { usage: "--out <file>", help: "what to write (default: a file under output/)" };

export const HTML: Flag = { usage: "--html", help: "write one web page, with a search box, instead of a PDF" };

export const WATCH: Flag = { usage: "--watch", help: "run again whenever a record, template or setting changes" };

export const REGISTER: Flag = { usage: "--register <dir>", help: "the number register (default: register/)" };

export const DATE: Flag = { usage: "--date <yyyy-mm-dd>", help: "the date to print (default: today)" };

export const SUPPRESS: Flag = {
  usage: "--suppress-access <list>",
  help: "access codes (A190) of records to keep out of all output",
  list: true,
};
