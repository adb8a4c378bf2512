// A control with `aria-keyshortcuts` is worked by that key. Keys go by their place too, for keyboards without Latin.
import { undoLast } from "./doing.ts";

const BY_PLACE: Record<string, string> = { KeyU: "u", KeyZ: "z", Slash: "/" };

function keyPressed({ key, code }: KeyboardEvent): string {
  if (/^[a-z\d/]$/i.test(key)) return key.toLowerCase();
  return /^Digit(\d)$/.exec(code)?.[1] ?? BY_PLACE[code] ?? "";
}

export function onKey(event: KeyboardEvent): void {
  const isTyping = (event.target as Element).matches("textarea, select, input:not([type=checkbox], [type=radio])");
  const key = keyPressed(event);
  if (isTyping || !key || event.altKey || event.repeat) return;
  if (event.ctrlKey || event.metaKey) {
    if (key === "z" && !event.shiftKey) void undoLast();
    return;
  }
  const within = document.querySelector("dialog[open]") ?? document;
  const control = within.querySelector<HTMLElement>(`[aria-keyshortcuts="${key}" i]`);
  if (!control) return;
  event.preventDefault();
  if (control instanceof HTMLInputElement) control.focus();
  else control.click();
}
