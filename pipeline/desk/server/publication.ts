// Keeps a reading of the publication at hand. Two workers take turns: one answers from the last reading, and stores
// decisions at once, while the other reads the changed files.
import { existsSync, readdirSync } from "node:fs";
import { extname } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Settings } from "../../../src/settings/settings.ts";
import { loadSettings } from "../../settings.ts";
import { sourcesOf, stateOfFiles } from "../own-files.ts";
import { troubleOf } from "../refusal.ts";
import type { Advance, Status } from "../views.ts";
import { DeskWorker } from "./worker.ts";

/**
 * A reading starts once the files have been still for a while. After the desk's own decisions that is a share of the
 * time that a reading takes, so that it does not keep starting while the editor works through a long queue.
 */
const QUIET = { leastMs: 300, mostMs: 3000, share: 0.25 };

/** A reading of files that have changed meanwhile is ended if it has taken longer than a new worker takes to start. */
const WORTH_ENDING_MS = 2000;

export class Publication {
  readonly settingsFile: string;
  #answering = new DeskWorker();
  #spare = new DeskWorker();
  #readings = 0;
  #changes = 0;
  #lastTookMs = 0;
  /** The state of the files that the last reading is of. */
  #stateRead?: string;
  /** The same, moved on by each change that the reading has taken note of. Any other state is someone else's doing. */
  #stateKnown?: string;
  #rereading?: Promise<void>;
  #underWay?: { state: string; since: number };
  #advance: Advance = { stage: "" };
  #watched = { stamp: "", settings: undefined as Settings | undefined };

  constructor(settingsFile: string) {
    this.settingsFile = settingsFile;
  }

  /** The state of all the files that the settings name. A mistake in the settings is the reading's to report. */
  async state(): Promise<string> {
    const ownState = stateOfFiles([this.settingsFile]);
    // The folders `records` and `templates` count as named as soon as they are there.
    const stamp = `${ownState} ${readdirSync(".").filter((name) => !extname(name))}`;
    if (stamp !== this.#watched.stamp)
      this.#watched = { stamp, settings: await loadSettings(this.settingsFile).catch(() => undefined) };
    return this.#watched.settings ? stateOfFiles(sourcesOf(this.#watched.settings)) : ownState;
  }

  /** Starts a reading if the files have changed, and gives their state. */
  async notice(): Promise<string> {
    const state = await this.state();
    const { state: beingRead = state, since = 0 } = this.#underWay ?? {};
    if (beingRead !== state && performance.now() - since > WORTH_ENDING_MS) this.cancelReading();
    const isRead = state === this.#stateRead && this.#answering.isRunning;
    if (!isRead && existsSync(this.settingsFile)) {
      this.#rereading ??= this.#reread().finally(() => {
        this.#rereading = undefined;
      });
    }
    return state;
  }

  async #reread(): Promise<void> {
    for (let isCurrent = false; !isCurrent; ) {
      this.#advance = { stage: "" };
      const state = await this.state();
      if (this.#readings > 0) await this.#waitForQuiet(state);
      if (state !== (await this.state())) continue;
      await this.#read(state);
      isCurrent = await this.#takeTurns(state);
    }
  }

  /** The long wait is only for the desk's own decisions, and ends when an action needs the reading. */
  async #waitForQuiet(state: string): Promise<void> {
    const end = performance.now() + Math.min(QUIET.mostMs, this.#lastTookMs * QUIET.share);
    do await setTimeout(QUIET.leastMs);
    while (performance.now() < end && this.#stateRead !== undefined && state === this.#stateKnown);
  }

  /** If the worker is ended, or runs out of memory, the reading is one that says so and only lists the files. */
  async #read(state: string): Promise<void> {
    const request = { settingsFile: this.settingsFile, state };
    const since = performance.now();
    this.#underWay = { state, since };
    const trouble = await this.#spare
      .call("read", request, (advance) => {
        this.#advance = advance;
      })
      .catch(troubleOf);
    if (!trouble) this.#lastTookMs = performance.now() - since;
    this.#underWay = undefined;
    if (trouble) await this.#spare.call("read", { ...request, trouble });
  }

  cancelReading(): void {
    if (this.#underWay) this.#spare.end();
  }

  /** A reading is of no use if the files have changed since it began, or a decision is being stored. */
  async #takeTurns(state: string): Promise<boolean> {
    if (state !== (await this.state()) || this.#answering.isStoring) return false;
    [this.#answering, this.#spare] = [this.#spare, this.#answering];
    this.#stateRead = state;
    this.#stateKnown = state;
    this.#readings++;
    if (this.#spare.isRunning) this.#spare.call("forget", undefined).catch(() => {});
    return true;
  }

  /** Reads the publication, whether or not its files have changed. */
  async readAgain(): Promise<void> {
    this.#stateRead = undefined;
    await this.notice();
    await this.#rereading;
  }

  async status(): Promise<Omit<Status, "jobs">> {
    const state = await this.notice();
    return {
      folder: process.cwd(),
      started: existsSync(this.settingsFile),
      state,
      reading: this.#readings,
      changes: this.#changes,
      rereading: this.#rereading && this.#advance,
    };
  }

  async ask(question: string, about: string): Promise<string> {
    if (!this.#answering.isRunning) await this.readAgain();
    return this.#answering.call("answer", { question, about });
  }

  /** Has the answering worker write something, and keeps track of whether its reading has taken note of it. */
  async store<Result>(
    write: (worker: DeskWorker, isKnown: boolean) => Promise<Result>,
    isNoted: (result: Result) => boolean,
  ): Promise<Result> {
    if (!this.#answering.isRunning) await this.readAgain();
    const isKnown = (await this.state()) === this.#stateKnown;
    const worker = this.#answering;
    worker.isStoring = true;
    try {
      const result = await write(worker, isKnown);
      if (isKnown && isNoted(result)) this.#stateKnown = await this.state();
      return result;
    } finally {
      worker.isStoring = false;
      this.#changes++;
    }
  }
}
