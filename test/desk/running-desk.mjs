// A desk in a process of its own, as a user starts it, and what a tab would ask of it. The benchmark uses it too.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../../dist/pipeline/cli.js", import.meta.url));

export const CHROMIUM = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find((path) => existsSync(path));

export async function runDesk(folder, env = {}) {
  const child = spawn(process.execPath, [CLI, "desk", "--no-open"], { cwd: folder, env: { ...process.env, ...env } });
  const ended = once(child, "exit");
  let complaints = "";
  child.stderr.on("data", (chunk) => {
    complaints += chunk;
  });
  const [link] = await Promise.race([once(createInterface(child.stdout), "line"), ended]);
  if (typeof link !== "string") throw new Error(`The desk did not start: ${complaints}`);

  const address = (path, query = {}) => {
    const url = new URL(link);
    url.pathname = path;
    for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
    return url;
  };
  /** The answer's data, with its status as `http` unless that is 200. */
  const call = async (path, query, body) => {
    const response = await fetch(address(path, query), body === undefined ? {} : { method: "POST", body });
    const data = await response.json();
    return response.ok ? data : { ...data, http: response.status };
  };
  const until = async (isDone) => {
    for (;;) {
      const status = await call("/status");
      if (isDone(status)) return status;
      await setTimeout(30);
    }
  };
  return {
    link,
    address,
    call,
    /** Waits until the desk has read the files as they are now. */
    settle: () => until(({ reading, rereading }) => reading > 0 && !rereading),
    ask: (question, about = "") => call(`/ask/${question}`, { about }),
    act: (action) => call("/act", {}, JSON.stringify(action)),
    undo: ({ undo }) => call(`/undo/${undo}`, {}, ""),
    upload: (name, content, more = {}) => call("/upload", { to: "records", name, ...more }, content),
    async job(request) {
      const started = await call("/job", {}, JSON.stringify(request));
      if (started.http) return started;
      return (await until(({ jobs }) => !jobs[request.job].advance)).jobs[request.job];
    },
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      await ended;
    },
  };
}
