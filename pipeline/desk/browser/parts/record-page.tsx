import { useEffect, useRef } from "preact/hooks";
import { isPreview } from "../../requests.ts";
import type { Job, Product } from "../../views.ts";
import { runningJob, startJob } from "../doing.ts";
import { desk, update } from "../state.ts";
import { say } from "../words.ts";
import { Button } from "./controls.tsx";
import { ProgressBar, TroubleNote } from "./notes.tsx";
import { PageCanvas, usePdf } from "./pdf-page.tsx";

function Sheets({ product, version, isStale }: { product: Product; version: number; isStale: boolean }) {
  const { pdf, trouble } = usePdf(product.file, version);
  return (
    <div class="spread enlarged" aria-busy={isStale}>
      {trouble && <TroubleNote trouble={trouble} />}
      {pdf && Array.from({ length: pdf.numPages }, (_, at) => <PageCanvas key={at} pdf={pdf} number={at + 1} />)}
    </div>
  );
}

/** It is set again whenever a file changes. The last one stays in view meanwhile. */
function CurrentPage({ record }: { record: string }) {
  const { status } = desk;
  const job = status?.jobs.page?.record === record ? status.jobs.page : undefined;
  const isCurrent = job?.state === status?.state;
  const isDue = !isCurrent && isPreview(runningJob()?.[0] ?? "page");
  useEffect(() => {
    if (isDue) void startJob({ job: "page", record });
  }, [isDue, status?.state]);
  const last = useRef<Job>(undefined);
  if (job?.result) last.current = job;

  if (job?.trouble) return <TroubleNote trouble={job.trouble} />;
  if (!last.current) return <ProgressBar label={say("pageJob")} advance={job?.advance} />;
  const product = last.current.result?.products[0];
  if (!product) return <p class="quiet">{say("onNoPage")}</p>;
  return <Sheets product={product} version={last.current.id} isStale={!isCurrent || !job?.result} />;
}

/** The page of the next issue that a record stands on. Once asked for, it shows with every record until it is hidden. */
export function RecordPage({ record }: { record: string }) {
  const { showsPage } = desk;
  return (
    <>
      <div class="buttons">
        <Button onClick={() => update({ showsPage: !showsPage })}>{say(showsPage ? "hidePage" : "showPage")}</Button>
      </div>
      {showsPage && <CurrentPage record={record} />}
    </>
  );
}
