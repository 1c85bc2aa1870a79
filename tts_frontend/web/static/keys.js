// The keyboard.

import * as cursor from "./cursor.js";
import { find } from "./dom.js";
import { listen, moveAccent, pickCandidate } from "./editor.js";
import { stop } from "./player.js";
import { nodeOf } from "./view.js";

// Safari ends a composition before its last key goes down, and marks that key so.
const COMPOSING_KEY = 229;

export function closeEditor() {
  const place = cursor.selected();
  cursor.select(null);
  if (place) nodeOf(place)?.focus({ preventScroll: true });
}

const ANYWHERE = {
  f8: (event) => cursor.jump(event.shiftKey ? -1 : 1),
  escape: () => {
    stop();
    closeEditor();
  },
};

const OUTSIDE_FIELDS = {
  n: (event) => cursor.jump(event.shiftKey ? -1 : 1),
  p: () => cursor.jump(-1),
  a: moveAccent,
  r: () => {
    find("#typed").focus();
    find("#typed").select();
  },
  ...Object.fromEntries([..."12345678"].map((digit, index) => [digit, () => pickCandidate(index)])),
};

const IN_THE_READING = {
  arrowright: (event) => (event.shiftKey ? cursor.widen(1) : cursor.move(1)),
  arrowleft: (event) => (event.shiftKey ? cursor.widen(-1) : cursor.move(-1)),
  enter: ({ target }) => (cursor.selected() ? find("#editor").requestSubmit() : target.click()),
  " ": ({ target }) => (cursor.selected() ? listen() : target.closest(".sentence")?.querySelector(".play")?.click()),
};

export function onKey(event) {
  const { target } = event;
  if (event.isComposing || event.keyCode === COMPOSING_KEY) return;
  if (event.ctrlKey || event.metaKey || event.altKey || find("dialog[open]")) return;
  const key = event.key?.toLowerCase();
  const isField = target.matches("textarea, select, #typed");
  const action =
    ANYWHERE[key] ?? (isField ? null : OUTSIDE_FIELDS[key]) ?? (target.closest("#reading") && IN_THE_READING[key]);
  if (!action) return;
  event.preventDefault();
  action(event);
}
