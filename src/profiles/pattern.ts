const BETWEEN_SLASHES = /^\/(.+)\/(i?)$/s;

/** Whether a profile's text is a regular expression, which stands between slashes: `/^v\. ?\d+/i`. */
export function isPattern(text: string): boolean {
  return BETWEEN_SLASHES.test(text);
}

/** Text that a regular expression matches letter for letter. */
export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** The regular expression for a pattern, or for plain text as it stands. Throws a SyntaxError for a faulty one. */
export function toRegExp(text: string, flags: "" | "g" = ""): RegExp {
  const [, source, ignoreCase] = BETWEEN_SLASHES.exec(text) ?? [];
  if (source === undefined) return new RegExp(literal(text), flags);
  // Unicode mode refuses harmless escapes such as `\-`, so only a pattern that names a class of letters gets it.
  return new RegExp(source, flags + ignoreCase + (/\\[pP]\{/.test(source) ? "u" : ""));
}
