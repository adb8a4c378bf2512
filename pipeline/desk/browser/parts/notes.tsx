// What the desk tells the editor. The library's own sentences are in English, and are marked as such.
import type { Advance, Finding, Stretch, Trouble } from "../../views.ts";
import { update } from "../state.ts";
import { inWords, say, wordFor } from "../words.ts";

export function English({ children, quiet }: { children: string | undefined; quiet?: boolean }) {
  if (!children) return null;
  return (
    <p lang="en" dir="ltr" class={quiet ? "english quiet" : "english"}>
      {children}
    </p>
  );
}

export function Whereabouts({ children }: { children: string | undefined }) {
  if (!children) return null;
  return (
    <p class="quiet small">
      <bdi dir="ltr">{children}</bdi>
    </p>
  );
}

export function TroubleNote({ trouble: { code, message, hint, place } }: { trouble: Trouble }) {
  return (
    <div class="note error">
      {code ? <p>{inWords("refusals", code)}</p> : <English>{message}</English>}
      <English quiet>{hint}</English>
      <Whereabouts>{place}</Whereabouts>
    </div>
  );
}

/** The kind of a finding in the desk's language, with its field. */
export function titleOfKind(code: string, field?: string): string {
  return [inWords("findings", code), field && inWords("fields", field)].filter(Boolean).join(" · ");
}

export function RecordLink({ id, children }: { id: string; children: string }) {
  return (
    <button type="button" class="link" onClick={() => update({ openRecord: id })}>
      <bdi>{children}</bdi>
    </button>
  );
}

export function FindingNote({
  finding: { severity, code, field, message, hint, place, record },
}: {
  finding: Finding;
}) {
  return (
    <div class={`note ${severity}`}>
      <p class="strong">{titleOfKind(code, field)}</p>
      <English>{message}</English>
      <English quiet>{hint}</English>
      <Whereabouts>{place}</Whereabouts>
      {record && <RecordLink id={record}>{say("openRecord")}</RecordLink>}
    </div>
  );
}

export function ProgressBar({ label, advance, cancel }: { label: string; advance?: Advance; cancel?(): void }) {
  const { stage = "", done, total } = advance ?? {};
  return (
    <div class="progress">
      <span>{[label, wordFor("stages", stage.split(" ")[0])].filter(Boolean).join(" · ")}</span>
      {total ? <progress key="known" aria-label={label} value={done} max={total} /> : <progress aria-label={label} />}
      {cancel && (
        <button type="button" class="plain" onClick={cancel}>
          {say("cancel")}
        </button>
      )}
    </div>
  );
}

/** A text with its removed words struck out and its added ones underlined. */
export function ChangedText({ stretches }: { stretches: Stretch[] }) {
  const marked = ({ text, change }: Stretch) => {
    if (!change) return text;
    return change === "removed" ? <del>{text}</del> : <ins>{text}</ins>;
  };
  return (
    <p class="changed" dir="auto">
      {stretches.map(marked)}
    </p>
  );
}

/** Some counts, each over its name. */
export function Figures({ figures }: { figures: [name: string, figure: string][] }) {
  return (
    <dl class="figures">
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <bdi dir="ltr">{value}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  );
}
