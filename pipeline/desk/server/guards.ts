// Any page that the user has open can send requests to this port, and so can any other user of the computer.
import { hash, timingSafeEqual } from "node:crypto";
import type { MiddlewareHandler } from "./hono.ts";

/** What a request must show. */
export interface Entrance {
  key: string;
  port(): number;
}

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

const HEADERS = {
  "Content-Security-Policy": POLICY.join("; "),
  "Cache-Control": "no-store",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

const isSameKey = (given: string, key: string): boolean =>
  timingSafeEqual(hash("sha256", given, "buffer"), hash("sha256", key, "buffer"));

/** Lets in only the desk's own page. The test of Host keeps out a site whose name has been pointed at this computer. */
export function guard({ key, port }: Entrance): MiddlewareHandler {
  return async (context, next) => {
    for (const [name, value] of Object.entries(HEADERS)) context.header(name, value);
    const ownHosts = ["127.0.0.1", "localhost"].map((name) => new URL(`http://${name}:${port()}`).host);
    const [host = "", origin] = [context.req.header("host"), context.req.header("origin")];
    const isOwnPage = ownHosts.includes(host) && (origin === undefined || origin === `http://${host}`);
    if (isOwnPage && isSameKey(context.req.query("key") ?? "", key)) return next();
    return context.text("Open the desk by the whole link that `devindex desk` printed.\n", 403);
  };
}
