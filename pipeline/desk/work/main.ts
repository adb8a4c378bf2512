// A worker's process. server/worker.ts starts it and calls its tasks.
import { setImmediate } from "node:timers/promises";
import { tuneEngine } from "../../cli/engine.ts";
import type { Progress } from "../../outcome.ts";
import { DeskRefusal, troubleOf } from "../refusal.ts";
import { isPreview, type JobRequest } from "../requests.ts";
import type { Advance, Trouble } from "../views.ts";
import { carryOut } from "./actions.ts";
import { answer } from "./answers.ts";
import { type Done, undo } from "./done.ts";
import { runJob } from "./jobs.ts";
import { readPublication } from "./read.ts";
import type { DeskReading } from "./reading.ts";
import { withFieldsNamed } from "./wording.ts";

/** What a worker sends back: news of a call's progress, or its end. */
export interface Reply {
  id: number;
  advance?: Advance;
  result?: unknown;
  trouble?: Trouble;
}

const ADVANCE_EVERY_MS = 100;

let kept: DeskReading | undefined;

function reading(): DeskReading {
  if (kept) return kept;
  throw new DeskRefusal("missing");
}

let lastJob: Promise<unknown> = Promise.resolve();

/** Runs a job once the one before has ended, which a preview does at its next step. */
function runInTurn({ settingsFile, request }: { settingsFile: string; request: JobRequest }, progress: Progress) {
  const giveWay = (): void => {
    if (isPreview(request.job) && lastJob !== ended) throw new DeskRefusal("cancelled");
  };
  const job = lastJob.then(() =>
    runJob(settingsFile, request, {
      stage: (name) => progress.stage(name).then(giveWay),
      advance(done, total) {
        giveWay();
        progress.advance(done, total);
      },
    }),
  );
  const ended: Promise<unknown> = job.catch(() => {});
  lastJob = ended;
  return job;
}

const TASKS = {
  async read(request: Parameters<typeof readPublication>[0], progress: Progress): Promise<void> {
    kept = undefined;
    kept = await readPublication(request, progress);
  },
  forget(_: undefined): void {
    kept = undefined;
  },
  /** As JSON, which the server passes on unread. */
  async answer({ question, about }: { question: string; about: string }): Promise<string> {
    return JSON.stringify(await answer(reading(), question, about));
  },
  act: ({ action, isKnown }: { action: unknown; isKnown: boolean }) => carryOut(reading(), action, isKnown),
  undo: (done: Done) => undo(reading(), done),
  run: runInTurn,
};

export type Tasks = typeof TASKS;

/** The server may have gone, and this process then follows it. */
const reply = (message: Reply): void => void process.send?.(message, () => {});

function progressOf(id: number): Progress {
  let [stage, lastSent] = ["", 0];
  return {
    async stage(name) {
      stage = name;
      reply({ id, advance: { stage } });
      await setImmediate();
    },
    advance(done, total) {
      if (performance.now() - lastSent < ADVANCE_EVERY_MS) return;
      lastSent = performance.now();
      reply({ id, advance: { stage, done, total } });
    },
  };
}

tuneEngine();
process.on("disconnect", () => process.exit());
process.on("message", async ({ id, task, request }: { id: number; task: keyof Tasks; request: never }) => {
  try {
    reply({ id, result: await TASKS[task](request, progressOf(id)) });
  } catch (error) {
    const trouble = troubleOf(error);
    reply({ id, trouble: { ...trouble, message: withFieldsNamed(trouble.message) } });
  }
});
