import { inputPath, inputPaths, namesOf, outputPath, type Shape, text, yesOrNo } from "../kinds.ts";

/** Where a publication keeps its records, numbers and results. */
export interface PublicationSettings {
  /** Files and folders of records. */
  records: string[];
  register: string;
  /** The folder for files that `--out` does not name. */
  output: string;
  /** The A190 codes of records to keep out of all output. */
  suppressAccess: string[];
  /** The folder of the editor's decisions; by default `decisions` beside the settings. */
  decisions?: string;
  /** Whether what a better reading of an unchanged record adds is listed as a correction. */
  listRereadings?: boolean;
}

export const PUBLICATION_SETTINGS = {
  records: inputPaths,
  register: inputPath,
  output: outputPath,
  suppressAccess: namesOf(text),
  decisions: inputPath,
  listRereadings: yesOrNo,
} satisfies Shape<PublicationSettings>;
