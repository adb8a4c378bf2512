import { DeskRefusal, troubleOf } from "../refusal.ts";
import { isPreview } from "../requests.ts";
import type { Job } from "../views.ts";
import { checkedJob } from "../work/request-schemas.ts";
import type { Publication } from "./publication.ts";
import { DeskWorker } from "./worker.ts";

/** Runs the work that makes a PDF, one job at a time, in a worker that lives on between jobs. */
export class Jobs {
  /** The latest of each kind, so that a tab which is opened later sees how it went. */
  readonly latest: Record<string, Job> = {};
  readonly #publication: Publication;
  readonly #worker = new DeskWorker();
  #running?: { name: string; job: Job };
  #count = 0;

  constructor(publication: Publication) {
    this.#publication = publication;
  }

  /** A preview that is under way stops by itself when the worker is given the next job, and so keeps its work. */
  async start(given: unknown): Promise<Job> {
    const request = checkedJob(given);
    const { settingsFile } = this.#publication;
    const state = await this.#publication.state();
    if (this.#running && !isPreview(this.#running.name)) throw new DeskRefusal("busy");
    if (this.#running) delete this.latest[this.#running.name];
    const record = request.job === "page" ? request.record : undefined;
    const job: Job = { id: ++this.#count, state, record, advance: { stage: "" } };
    this.#running = { name: request.job, job };
    this.latest[request.job] = job;
    const end = (outcome: Partial<Job>): void => {
      Object.assign(job, outcome, { advance: undefined });
      if (this.#running?.job === job) this.#running = undefined;
    };
    this.#worker
      .call("run", { settingsFile, request }, (advance) => Object.assign(job, { advance }))
      .then(
        (result) => end({ result }),
        (error) => end({ trouble: troubleOf(error) }),
      );
    return job;
  }

  cancel(): void {
    if (!this.#running) return;
    this.#running = undefined;
    this.#worker.end();
  }
}
