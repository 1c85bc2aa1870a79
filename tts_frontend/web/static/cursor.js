// The selected words, and the ways to move among them.

import * as view from "./view.js";

let place = null;
// Where a jump starts from, even after the selection has gone.
let lastStart = -1;
let changed = () => {};

export const selected = () => place;

export function onSelect(listener) {
  changed = listener;
}

/** Selects a place, or nothing. */
export function select(chosen, { focus = true } = {}) {
  if (chosen && !view.isCurrent()) return;
  place = chosen;
  view.highlight(place);
  changed(place);
  if (!place) return;
  [lastStart] = view.spanOf(place);
  const node = view.nodeOf(place);
  if (!focus || !node) return;
  node.focus({ preventScroll: true });
  const reveal = () => node.scrollIntoView({ block: "nearest" });
  reveal();
  // Sentences that come into sight get their true height only then, which may move the word.
  requestAnimationFrame(() => requestAnimationFrame(reveal));
}

/** To the next (1) or the previous (-1) doubtful word, round the ends. Says if there was one. */
export const jump = (step) => goTo(view.doubtfulPlaces(), step);

export const move = (step) => goTo(view.placesOf(view.isChoosable), step);

function goTo(places, step) {
  const ordered = step > 0 ? places : [...places].reverse();
  const target = ordered.find((one) => (view.spanOf(one)[0] - lastStart) * step > 0) ?? ordered[0];
  if (target) select(target);
  return Boolean(target);
}

/** The selection with one more word after it (1) or before it (-1), or null if there is none. */
export function widened(step) {
  const { words } = place.passage.result;
  let index = (step > 0 ? place.last : place.first) + step;
  while (words[index] && !view.isChoosable(words[index])) index += step;
  return words[index] ? { ...place, [step > 0 ? "last" : "first"]: index } : null;
}

export function widen(step) {
  const wider = place && widened(step);
  if (wider) select(wider);
}
