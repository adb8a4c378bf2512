import type { Product } from "../../views.ts";
import { addressOf } from "../server.ts";
import { desk } from "../state.ts";
import { say } from "../words.ts";
import { FindingNote, ProgressBar, TroubleNote } from "./notes.tsx";

export const nameOfFile = (path: string): string => path.split(/[/\\]/).at(-1) as string;

export function DownloadLink({ product: { file, pages } }: { product: Product }) {
  return (
    <p class="download">
      <a href={addressOf("download", { file })} download={nameOfFile(file)}>
        {say("download", { name: nameOfFile(file) })}
      </a>
      {pages !== undefined && <span class="quiet">{say("pageCount", { count: pages })}</span>}
    </p>
  );
}

/** How the latest job of a kind has gone: its progress, its files, or why there are none. */
export function JobOutcome({ name, lasting }: { name: string; lasting?: boolean }) {
  const { advance, result, trouble, state } = desk.status?.jobs[name] ?? {};
  return (
    <div class="stack" aria-live="polite">
      {advance && <ProgressBar label={say(`${name}Job`)} advance={{ ...advance, stage: "" }} />}
      {trouble && <TroubleNote trouble={trouble} />}
      {result?.products.map((product) => (
        <DownloadLink key={product.file} product={product} />
      ))}
      {result && !lasting && state !== desk.status?.state && <p class="quiet small">{say("outdated")}</p>}
      {result?.findings
        .filter(({ severity }) => severity === "error" && result.products.length === 0)
        .map((finding, at) => (
          <FindingNote key={at} finding={finding} />
        ))}
    </div>
  );
}
