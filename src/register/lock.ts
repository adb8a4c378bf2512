import { withFolderLocked } from "../files/folder-lock.ts";

/** The attempts take about a second, which is enough for a run that has just started or is about to end. */
const LOCK = { name: "publish", attempts: 8, busy: "Another run is publishing to this register." };

/** Runs `work` while no other run publishes to the register. */
export function withRegisterLocked<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  return withFolderLocked(folder, LOCK, work);
}
