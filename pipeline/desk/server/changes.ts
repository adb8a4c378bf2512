import { DeskRefusal } from "../refusal.ts";
import type { Acted } from "../requests.ts";
import type { Done } from "../work/done.ts";
import type { Publication } from "./publication.ts";

const MOST_UNDOS = 200;

/** Makes the editor's changes one after another, whichever tab they come from, and remembers how to take them back. */
export class Changes {
  readonly #publication: Publication;
  readonly #undos = new Map<number, Done>();
  #lastUndo = 0;
  #last: Promise<unknown> = Promise.resolve();

  constructor(publication: Publication) {
    this.#publication = publication;
  }

  inTurn<Result>(change: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(change);
    this.#last = result.catch(() => {});
    return result;
  }

  act(action: unknown): Promise<Acted> {
    return this.inTurn(async () => {
      const done = await this.#carryOut(action);
      const undo = ++this.#lastUndo;
      this.#undos.set(undo, done);
      this.#undos.delete(undo - MOST_UNDOS);
      return { undo, settled: done.settled ?? [] };
    });
  }

  /** If an action may hang on something that the reading lacks, it waits for the next. */
  async #carryOut(action: unknown): Promise<Done> {
    const done = await this.#publication.store(
      (worker, isKnown) => worker.call("act", { action, isKnown }),
      (result) => result?.touched !== undefined,
    );
    if (done) return done;
    await this.#publication.readAgain();
    return this.#carryOut(action);
  }

  undo(id: number): Promise<void> {
    return this.inTurn(async () => {
      const done = this.#undos.get(id);
      if (!done) throw new DeskRefusal("changed");
      await this.#publication.store(
        (worker) => worker.call("undo", done),
        () => done.touched !== undefined,
      );
      this.#undos.delete(id);
    });
  }
}
