import type { Body } from "./record.ts";

/** Splits an authority code as it is typed, `001554 (University of Ibadan)`, into the code and the name beside it. */
export function splitAuthorityCode(text: string): { code: string; name?: string } {
  const open = text.indexOf("(");
  if (open < 0 || !text.endsWith(")")) return { code: text };
  return { code: text.slice(0, open).trim(), name: text.slice(open + 1, -1).trim() || undefined };
}

/** The name to print for a body: its own, else the one typed beside its authority code, else the bare code. */
export function bodyName({ name, code }: Body): string | undefined {
  if (name || !code) return name;
  const typed = splitAuthorityCode(code);
  return typed.name ?? typed.code;
}

/** A body as it heads the institution index: `FAO, Roma IT`. */
export function bodyHeading(body: Body): string {
  const place = [body.city, body.country?.toUpperCase()].filter(Boolean).join(" ");
  return [bodyName(body), place].filter(Boolean).join(", ");
}
