// Every address of the desk.
import { existsSync } from "node:fs";
import { json } from "node:stream/consumers";
import { loadSettings } from "../../settings.ts";
import { DeskRefusal, REFUSALS, troubleOf } from "../refusal.ts";
import type { Status } from "../views.ts";
import { checkedStart } from "../work/request-schemas.ts";
import { startPublication } from "../work/start.ts";
import { Changes } from "./changes.ts";
import { type Entrance, guard } from "./guards.ts";
import { type Context, Hono } from "./hono.ts";
import { Jobs } from "./jobs.ts";
import { pageFile } from "./page-files.ts";
import type { Publication } from "./publication.ts";
import { bodyOf, download, MOST_BYTES, receive } from "./transfers.ts";
import { deskWords } from "./words.ts";

/** The status for what the library refuses: the request was understood, but cannot be met. */
const UNPROCESSABLE = 422;

async function dataOf({ req }: Context): Promise<unknown> {
  try {
    return await json(bodyOf(req.raw, MOST_BYTES.request));
  } catch (error) {
    throw error instanceof DeskRefusal ? error : new DeskRefusal("malformed");
  }
}

function send(context: Context, file: { bytes: Buffer; headers: Record<string, string> } | undefined): Response {
  if (!file) throw new DeskRefusal("missing");
  return context.body(file.bytes as Uint8Array<ArrayBuffer>, 200, file.headers);
}

export function deskApp(entrance: Entrance, publication: Publication): Hono {
  const [app, changes, jobs] = [new Hono(), new Changes(publication), new Jobs(publication)];
  const settings = () => loadSettings(publication.settingsFile);
  app.use(guard(entrance));
  app.onError((error, context) => {
    const trouble = troubleOf(error);
    return context.json(trouble, REFUSALS[trouble.code as keyof typeof REFUSALS] ?? UNPROCESSABLE);
  });

  app.get("/status", async (context) => {
    const status: Status = { ...(await publication.status()), jobs: jobs.latest };
    return context.json(status);
  });
  app.get("/words/:language", async (context) => context.json(await deskWords(context.req.param("language"))));
  app.get("/ask/:question", async (context) => {
    const answer = await publication.ask(context.req.param("question"), context.req.query("about") ?? "");
    return context.body(answer, 200, { "Content-Type": "application/json" });
  });
  app.get("/download", async (context) => send(context, download(await settings(), context.req.query("file") ?? "")));
  app.get("*", (context) => send(context, pageFile(context.req.path, entrance.key)));

  app.post("/start", async (context) => {
    const start = checkedStart(await dataOf(context));
    await changes.inTurn(async () => {
      if (existsSync(publication.settingsFile)) throw new DeskRefusal("changed");
      await startPublication(start);
    });
    return context.json({});
  });
  app.post("/act", async (context) => context.json(await changes.act(await dataOf(context))));
  app.post("/undo/:id", async (context) => {
    await changes.undo(Number(context.req.param("id")));
    return context.json({});
  });
  app.post("/upload", async (context) => {
    const { to = "", name = "", taken } = context.req.query();
    return context.json({ file: await receive(await settings(), { to, name, taken }, context.req.raw) });
  });
  app.post("/job", async (context) => context.json(await jobs.start(await dataOf(context))));
  app.post("/cancel", (context) => {
    jobs.cancel();
    return context.json({});
  });
  app.post("/cancel-reading", (context) => {
    publication.cancelReading();
    return context.json({});
  });
  app.post("/read", (context) => {
    void publication.readAgain();
    return context.json({});
  });
  return app;
}
