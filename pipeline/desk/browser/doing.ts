// All that the page does to the publication, and how it keeps up with what others do.
import type { Acted, Action, JobRequest } from "../requests.ts";
import type { Overview, Status } from "../views.ts";
import { get, post, troubleIn } from "./server.ts";
import { desk, update } from "./state.ts";

const POLL_MS = { busy: 200, idle: 1000 };

let timer: number | undefined;
let polls = 0;

export const runningJob = () => Object.entries(desk.status?.jobs ?? {}).find(([, job]) => job?.advance);

async function poll(isLatest: () => boolean): Promise<void> {
  const status = await get<Status>("status");
  const before = desk.status;
  const hasMoved = status.reading !== before?.reading || status.changes !== before.changes;
  const overview = status.reading > 0 && hasMoved ? await get<Overview>("ask/overview") : undefined;
  if (!isLatest()) return;
  const hasPublished = overview && desk.overview && overview.issues > desk.overview.issues;
  if (hasPublished) update({ deeds: [], notice: undefined });
  if (overview) update({ status, overview, settled: new Set(overview.settled), isClosed: false });
  else if (desk.isClosed || JSON.stringify(status) !== JSON.stringify(before)) update({ status, isClosed: false });
}

/** Asks how things stand, now and from then on. That is also what makes the server look for changed files. */
export async function keepUp(): Promise<void> {
  const own = ++polls;
  clearTimeout(timer);
  await poll(() => own === polls).catch((error) => update({ isClosed: troubleIn(error).code === "closed" }));
  if (own !== polls) return;
  const isBusy = !desk.isClosed && (desk.status?.rereading || runningJob());
  timer = setTimeout(keepUp, isBusy ? POLL_MS.busy : POLL_MS.idle);
}

let lastAttempt: Promise<unknown> = Promise.resolve();

/** Sends changes in the order in which they were made, and shows why if one fails. Tells whether it was done. */
export function attempt(change: () => Promise<unknown>): Promise<boolean> {
  const outcome = lastAttempt.then(change).then(
    () => true,
    (error) => {
      update({ notice: { trouble: troubleIn(error) } });
      return false;
    },
  );
  lastAttempt = outcome;
  // Not awaited: the change shows at once, and from then on the editor's next key must count.
  void outcome.then(keepUp);
  return outcome;
}

/** `said` is the key of the sentence that tells of it. The action is on disk before anything shows. */
export function act(action: Action, said: string): Promise<boolean> {
  return attempt(async () => {
    const { undo, settled } = await post<Acted>("act", action);
    update({
      settled: new Set([...desk.settled, ...settled]),
      deeds: [...desk.deeds, { undo, said, settled }],
      notice: { said },
    });
  });
}

/** Takes back this tab's last deed. One that cannot be taken back is forgotten, so that it does not bar the others. */
export function undoLast(): Promise<boolean> {
  return attempt(async () => {
    const deed = desk.deeds.at(-1);
    if (!deed) return;
    update({ deeds: desk.deeds.slice(0, -1) });
    await post(`undo/${deed.undo}`);
    const reopened = new Set(deed.settled);
    const settled = new Set([...desk.settled].filter((id) => !reopened.has(id)));
    update({ settled, undone: deed, notice: { said: "undone" } });
  });
}

export const startJob = (request: JobRequest): Promise<boolean> => attempt(() => post("job", request));

export const cancelJob = (): Promise<void> => post("cancel").then(keepUp, keepUp);

export const cancelReading = (): Promise<void> => post("cancel-reading").then(keepUp, keepUp);

export const readAgain = (): Promise<boolean> => attempt(() => post("read"));
