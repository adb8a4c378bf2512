import { inputPath, inputPaths, namesOf, outputPath, type Shape, text } from "../kinds.ts";

/** Where a publication keeps its records, numbers and results. */
export interface PublicationSettings {
  /** Files and folders of records. */
  records: string[];
  register: string;
  /** The folder for files that `--out` does not name. */
  output: string;
  /** The A190 codes of records to keep out of all output. */
  suppressAccess: string[];
}

export const PUBLICATION_SETTINGS = {
  records: inputPaths,
  register: inputPath,
  output: outputPath,
  suppressAccess: namesOf(text),
} satisfies Shape<PublicationSettings>;
