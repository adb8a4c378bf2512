/** An error means that a record would be lost or printed wrongly; a warning, that something looks suspect. */
export type Severity = "error" | "warning";

/** A place in an input file: a line in text, a row of a workbook's sheet, a byte offset in binary files. */
export interface Place {
  file: string;
  sheet?: string;
  line?: number;
  offset?: number;
}

/** One finding, from any stage between the reader and the typesetter. */
export interface Diagnostic extends Partial<Place> {
  severity: Severity;
  /** Stable, in kebab case: settings and waivers name it. */
  code: string;
  /** The A110 of the record concerned. */
  record?: string;
  /** The A110 of a second record that it is about. */
  otherRecord?: string;
  /** The tag of the field concerned. */
  field?: string;
  /** For a record of another system, the fields of its file that this field is made from. */
  sourceFields?: string[];
  /** The cause. */
  message: string;
  /** The remedy. */
  hint: string;
  /** The words of the field that are at fault, so that a galley can set the finding beside their line. */
  excerpt?: string;
}

/** Takes each diagnostic as it is found. */
export type Report = (diagnostic: Diagnostic) => void;

/** What ends a run with exit status 2: a wrong call, a bad setting, a file that cannot be read or written. */
export class Failure extends Error {
  readonly hint: string;
  readonly place?: Place;

  constructor(message: string, hint: string, place?: Place) {
    super(message);
    this.name = "Failure";
    this.hint = hint;
    this.place = place;
  }
}

/**
 * Any error as something to tell the user: never with a stack.
 * @internal
 */
export function failureOf(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (process.env.DEVINDEX_DEBUG) console.error(error);
  const { message = String(error), syscall } = (error ?? {}) as NodeJS.ErrnoException;
  if (syscall) return new Failure(`${message}.`, "Check the file or folder, and try again.");
  const hint = "Please report it; DEVINDEX_DEBUG=1 shows where it is.";
  return new Failure(`A fault in devindex stopped the run: ${message}.`, hint);
}

/** A place as people and editors read it: `a.txt:12`, `a.xlsx, sheet "Books", row 4`, or `a.iso, byte 512`. */
export function describePlace({ file = "", sheet, line, offset }: Partial<Place>): string {
  if (sheet !== undefined) return `${file}, sheet "${sheet}"${line === undefined ? "" : `, row ${line}`}`;
  if (line !== undefined) return `${file}:${line}`;
  return offset === undefined ? file : `${file}, byte ${offset}`;
}
