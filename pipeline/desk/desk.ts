import { randomBytes } from "node:crypto";
import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, dirname } from "node:path";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { wholeNumber } from "../../src/settings/kinds.ts";
import { checkedOptions } from "../options.ts";
import { deskApp } from "./server/app.ts";
import { createAdaptorServer } from "./server/hono.ts";
import { Publication } from "./server/publication.ts";

const LOOPBACK = "127.0.0.1";
const KEY_BYTES = 24;
const GREATEST_PORT = 65_535;

/** Longer than browsers keep an idle connection, so that none is closed just as a decision is sent over it. */
const KEEP_ALIVE_MS = 10 * 60 * 1000;

/**
 * Serves the desk until the process ends, and gives its link. It moves the process into the publication's folder.
 * Without a settings file, the desk offers to start a publication in the current folder.
 */
export async function serveDesk(settingsFile: string | undefined, options: { port?: number }): Promise<string> {
  const { port = 0 } = checkedOptions(options, { port: wholeNumber(0, GREATEST_PORT) });
  if (settingsFile) process.chdir(dirname(settingsFile));
  const publication = new Publication(basename(settingsFile ?? "devindex.yaml"));
  const key = randomBytes(KEY_BYTES).toString("base64url");
  const ownPort = (): number => (server.address() as AddressInfo).port;
  const app = deskApp({ key, port: ownPort }, publication);
  const server = createAdaptorServer({ fetch: app.fetch, hostname: LOOPBACK }) as Server;
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Failure(`The desk cannot use port ${port} (${code}).`, "Name another with --port, or leave --port out.");
  }
  void publication.notice();
  return `http://${LOOPBACK}:${ownPort()}/?key=${key}`;
}
