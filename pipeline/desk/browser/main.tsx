import { render } from "preact";
import { keepUp } from "./doing.ts";
import { Frame } from "./frame.tsx";
import { onKey } from "./keys.ts";
import { drawWith, STEPS, update } from "./state.ts";
import { firstLanguage, speak } from "./words.ts";

function followLink(): void {
  const step = STEPS.find((name) => location.hash === `#${name}`);
  if (step) update({ step, notice: undefined });
}

followLink();
await speak(firstLanguage());
drawWith(() => render(<Frame />, document.body));
addEventListener("hashchange", followLink);
addEventListener("keydown", onKey);
addEventListener("focus", keepUp);
// A file that is dropped beside its place would otherwise take the place of the page.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
await keepUp();
