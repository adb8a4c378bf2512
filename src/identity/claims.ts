import { addTo } from "../collections/groups.ts";
import type { Arrival, KnownDocument } from "./documents.ts";
import type { Judgement } from "./judgements.ts";

/** Which record is which document so far. A file has each document once. */
export class Claims {
  readonly same = new Map<Arrival, KnownDocument>();
  readonly #claimants = new Map<KnownDocument, Arrival[]>();

  add(arrival: Arrival, document: KnownDocument): void {
    this.same.set(arrival, document);
    addTo(this.#claimants, document, arrival);
  }

  withdraw(arrival: Arrival, document: KnownDocument): void {
    this.same.delete(arrival);
    this.#claimants.set(
      document,
      this.on(document).filter((other) => other !== arrival),
    );
  }

  on(document: KnownDocument): readonly Arrival[] {
    return this.#claimants.get(document) ?? [];
  }

  /** Whether a file has the document. Last quarter's export may lie beside this one's, and have what this one has lost. */
  isIn(file: string, document: KnownDocument): boolean {
    return this.on(document).some((arrival) => arrival.file === file);
  }

  /** Whether another record of this one's file is the document. A source's deletion may stand beside the record. */
  isTaken({ arrival, document }: Judgement): boolean {
    return this.on(document).some(
      ({ file, record }) => file === arrival.file && record.origin.withdrawn === arrival.record.origin.withdrawn,
    );
  }
}
