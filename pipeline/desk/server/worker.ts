import { type ChildProcess, fork } from "node:child_process";
import { packagePath } from "../../../src/files/package.ts";
import { DeskRefusal } from "../refusal.ts";
import type { Advance } from "../views.ts";
import type { Reply, Tasks } from "../work/main.ts";

interface Call {
  resolve(result: unknown): void;
  reject(error: DeskRefusal): void;
  advance?(advance: Advance): void;
}

const MAIN = packagePath("dist", "pipeline", "desk", "work", "main.js");

/**
 * A process that does the library's work, so that the server always answers and the work can be ended at any point.
 * It is no thread, because locks go by the process that holds them. It starts when it is first called.
 */
export class DeskWorker {
  /** Whether it is writing a decision, and so must keep its reading. */
  isStoring = false;
  #process?: ChildProcess;
  readonly #calls = new Map<number, Call>();
  #lastId = 0;

  /** Whether it has been called, and still has what it was told to keep. */
  get isRunning(): boolean {
    return this.#process !== undefined;
  }

  call<Name extends keyof Tasks>(
    task: Name,
    request: Parameters<Tasks[Name]>[0],
    advance?: Call["advance"],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const id = ++this.#lastId;
    this.#process ??= this.#start();
    this.#process.send({ id, task, request });
    return new Promise((resolve, reject) => this.#calls.set(id, { resolve, reject, advance }));
  }

  /** Ends the work at once. Every file is written whole or not at all, so none is left half done. */
  end(reason = new DeskRefusal("cancelled")): void {
    this.#process?.kill("SIGKILL");
    this.#process = undefined;
    for (const { reject } of this.#calls.values()) reject(reason);
    this.#calls.clear();
  }

  #start(): ChildProcess {
    const child = fork(MAIN, { serialization: "advanced", stdio: ["ignore", "ignore", "inherit", "ipc"] });
    const stop = (): boolean => child.kill("SIGKILL");
    const lost = (): void => {
      process.off("exit", stop);
      const trouble = { message: "The work stopped before its end.", hint: "The computer may be short of memory." };
      if (this.#process === child) this.end(new DeskRefusal(trouble));
    };
    process.on("exit", stop);
    return child
      .on("message", (reply: Reply) => this.#receive(reply))
      .on("error", lost)
      .on("exit", lost);
  }

  #receive({ id, advance, trouble, result }: Reply): void {
    const call = this.#calls.get(id);
    if (advance) {
      call?.advance?.(advance);
      return;
    }
    this.#calls.delete(id);
    if (trouble) call?.reject(new DeskRefusal(trouble));
    else call?.resolve(result);
  }
}
