import { useRef, useState } from "preact/hooks";
import type { RecordsFile } from "../../views.ts";
import { keepUp } from "../doing.ts";
import { get, request, troubleIn } from "../server.ts";
import { update } from "../state.ts";
import { say } from "../words.ts";
import { Button, Dialog } from "./controls.tsx";

/** A file whose name is taken, and how to go on once the editor has said what to do. */
interface NameClash {
  name: string;
  stamp?: string;
  goOn(taken?: string): void;
}

async function send(file: File, to: string, taken?: string): Promise<string> {
  const control = new AbortController();
  update({ upload: { name: file.name, stop: () => control.abort() } });
  try {
    const init = { method: "POST", body: file, signal: control.signal };
    return (await (await request("upload", { to, name: file.name, taken }, init)).json()).file;
  } finally {
    update({ upload: undefined });
  }
}

/** Takes files of records or marked galleys, dropped or chosen. `added` is told where each was stored. */
export function DropZone({
  to,
  large,
  added,
}: {
  to: "records" | "proofs";
  large?: boolean;
  added?(path: string): void;
}) {
  const chooser = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const [clash, setClash] = useState<NameClash>();

  const sendOrAsk = (file: File): Promise<string | undefined> =>
    send(file, to).catch(async (error) => {
      const { code, file: path } = troubleIn(error);
      if (code !== "exists") throw error;
      const stamp = (await get<RecordsFile[]>("ask/files")).find((one) => one.file === path)?.stamp;
      const taken = await new Promise<string | undefined>((goOn) => setClash({ name: file.name, stamp, goOn }));
      setClash(undefined);
      return taken && send(file, to, taken);
    });
  const take = async (files: FileList | null | undefined): Promise<void> => {
    try {
      for (const file of Array.from(files ?? [])) {
        const path = await sendOrAsk(file);
        if (!path) continue;
        update({ notice: { said: "fileAdded" } });
        added?.(path);
      }
    } catch (error) {
      update({ notice: { trouble: troubleIn(error) } });
    }
    if (chooser.current) chooser.current.value = "";
    await keepUp();
  };
  const onDrop = (event: DragEvent): void => {
    setOver(false);
    void take(event.dataTransfer?.files);
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: its button does the same for the keyboard
    <div
      class={["drop", large && "large", isOver && "over"].filter(Boolean).join(" ")}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={onDrop}
    >
      <p>{say(`${to}Drop`)}</p>
      <Button kind={large ? "main" : undefined} onClick={() => chooser.current?.click()}>
        {say("chooseFiles")}
      </Button>
      <input ref={chooser} type="file" multiple hidden onChange={(event) => take(event.currentTarget.files)} />
      {clash && (
        <Dialog title={say("nameTaken")} close={() => clash.goOn()}>
          <p>{say("nameTakenHelp", { name: clash.name })}</p>
          <div class="buttons">
            <Button kind="main" disabled={!clash.stamp} onClick={() => clash.goOn(clash.stamp)}>
              {say("replace")}
            </Button>
            <Button onClick={() => clash.goOn("both")}>{say("keepBoth")}</Button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
