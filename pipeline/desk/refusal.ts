import { describePlace, failureOf } from "../../src/diagnostics/diagnostic.ts";
import type { Trouble } from "./views.ts";

/** The desk's own reasons for not doing something, each with its HTTP status. Its words have their sentences. */
export const REFUSALS = {
  malformed: 400,
  fileName: 400,
  unchanged: 400,
  unwaivable: 400,
  outside: 403,
  missing: 404,
  noGalley: 404,
  changed: 409,
  exists: 409,
  busy: 409,
  cancelled: 409,
  published: 409,
  labelTaken: 409,
  tooLarge: 413,
} as const;

export class DeskRefusal extends Error {
  readonly trouble: Trouble;

  /** By its code, or as a worker has reported it. */
  constructor(reason: keyof typeof REFUSALS | Trouble, file?: string) {
    const trouble = typeof reason === "string" ? { code: reason, message: reason, file, place: file } : reason;
    super(trouble.message);
    this.trouble = trouble;
  }
}

/** Any error as the page shows it. */
export function troubleOf(error: unknown): Trouble {
  if (error instanceof DeskRefusal) return error.trouble;
  const { message, hint, place } = failureOf(error);
  return { message, hint, file: place?.file, place: place && describePlace(place) };
}
