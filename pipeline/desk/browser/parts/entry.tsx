import type { EntryParagraph } from "../../views.ts";

const classesOf = (styles: string): string | undefined => styles.replace(/\S+/g, "as-$&") || undefined;

/** An entry in the words and order that the book will have. `fault` are some words in it to point out. */
export function EntryView({ paragraphs, fault }: { paragraphs: EntryParagraph[]; fault?: string }) {
  const pointedOut = (text: string) => {
    const at = fault ? text.indexOf(fault) : -1;
    return fault && at >= 0
      ? [text.slice(0, at), <mark key="fault">{fault}</mark>, text.slice(at + fault.length)]
      : text;
  };
  return (
    <div class="entry" dir={paragraphs[0]?.direction}>
      <p class="entry-number">{paragraphs.find(({ label }) => label)?.label}</p>
      <div>
        {paragraphs.map(({ style, direction, runs }, at) => (
          <p key={at} class={classesOf(style)} dir={direction}>
            {runs.map(({ text, styles }, place) => (
              <span key={place} class={classesOf(styles)}>
                {pointedOut(text)}
              </span>
            ))}
          </p>
        ))}
      </div>
    </div>
  );
}
