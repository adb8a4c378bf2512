// Requests to the desk's server. Each carries the key of the link that the page was opened by.
import type { Trouble } from "../views.ts";

type Query = Record<string, string | undefined>;

const KEY = new URLSearchParams(location.search).get("key") ?? "";

/** A request that the server has refused, or that did not reach it. */
class Refused extends Error {
  readonly trouble: Trouble;

  constructor(trouble: Trouble) {
    super(trouble.message);
    this.trouble = trouble;
  }
}

export const troubleIn = (error: unknown): Trouble =>
  error instanceof Refused ? error.trouble : { message: `${error}` };

export function addressOf(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter((pair): pair is [string, string] => pair[1] !== undefined);
  return `/${path}?${new URLSearchParams([...given, ["key", KEY]])}`;
}

export async function request(path: string, query?: Query, init?: RequestInit): Promise<Response> {
  const response = await fetch(addressOf(path, query), init).catch(() => {
    throw new Refused({ code: init?.signal?.aborted ? "cancelled" : "closed", message: "" });
  });
  if (response.ok) return response;
  // Only the guard answers in plain text: this is another desk, with another key.
  throw new Refused(await response.json().catch(() => ({ code: "closed", message: "" })));
}

export const get = async <Answer>(path: string, query?: Query): Promise<Answer> => (await request(path, query)).json();

export async function post<Answer>(path: string, data: unknown = {}): Promise<Answer> {
  return (await request(path, {}, { method: "POST", body: JSON.stringify(data) })).json();
}
