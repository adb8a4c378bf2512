import { DeskRefusal, troubleOf } from "../refusal.ts";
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
  #running?: Job;
  #count = 0;

  constructor(publication: Publication) {
    this.#publication = publication;
  }

  /** The pages of the book are set without being asked for, so they give way to any other job. */
  async start(given: unknown): Promise<Job> {
    const request = checkedJob(given);
    const { settingsFile } = this.#publication;
    const state = await this.#publication.state();
    if (this.#running && this.#running !== this.latest.book) throw new DeskRefusal("busy");
    if (this.#running) {
      delete this.latest.book;
      this.cancel();
    }
    const job: Job = { id: ++this.#count, state, advance: { stage: "" } };
    this.#running = job;
    this.latest[request.job] = job;
    const end = (outcome: Partial<Job>): void => {
      Object.assign(job, outcome, { advance: undefined });
      if (this.#running === job) this.#running = undefined;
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
