// The reading pane: which passages are shown, and which of their words are selected.
//
// A place is {passage, first, last}: a run of one passage's words.

import { find } from "./dom.js";
import { drawPassage, isUnspoken } from "./ruby.js";
import { script } from "./script.js";

const pane = find("#reading");

let shown = [];
let shownText = "";

export const shownPassages = () => shown;

/** Between an edit and its reading, the offsets of what is shown are those of the old text. */
export const isCurrent = () => shownText === script.text;

/** Passages whose result is the same keep their nodes. */
export function show(passages) {
  const identity = (passage) => passage.result ?? passage.text;
  const spare = new Map();
  for (const passage of [...shown].reverse()) {
    if (!spare.has(identity(passage))) spare.set(identity(passage), []);
    spare.get(identity(passage)).push(passage.node);
  }
  for (const passage of passages) {
    passage.node = spare.get(identity(passage))?.pop() ?? drawPassage(passage);
    passage.node.passage = passage;
  }
  for (const nodes of spare.values()) nodes.forEach((node) => node.remove());
  let next = pane.firstChild;
  for (const { node } of passages) {
    if (node === next) next = node.nextSibling;
    else pane.insertBefore(node, next);
  }
  [shown, shownText] = [passages, script.text];
}

export const wordsOf = ({ passage, first, last }) => passage.result.words.slice(first, last + 1);

export function spanOf({ passage, first, last }) {
  const { offset, result } = passage;
  return [offset + result.words[first].start, offset + result.words[last].end];
}

export const spellingOf = (place) =>
  wordsOf(place).filter((word) => !isUnspoken(word)).map((word) => word.text).join("");

export const isChoosable = (word) => !isUnspoken(word) && word.text.trim() !== "";

/** The place of each word that passes the test, in the order of the text. */
export function placesOf(test) {
  return shown.flatMap((passage) =>
    (passage.result?.words ?? []).flatMap((word, index) =>
      test(word) ? [{ passage, first: index, last: index }] : [],
    ),
  );
}

export const doubtfulPlaces = () => placesOf(({ state }) => state === "doubtful" || state === "unreadable");

const passageAt = (offset) => shown.findLast((passage) => passage.offset <= offset);

/** The words that a span of the text lies in, or null. */
export function placeAt(start, end) {
  const passage = passageAt(start);
  const words = passage?.result?.words ?? [];
  const first = words.findIndex((word) => passage.offset + word.end > start);
  const last = words.findLastIndex((word) => passage.offset + word.start < end);
  return first < 0 ? null : { passage, first, last };
}

/** The place of a word's node or a play button. */
export const placeOfNode = (node) => ({ passage: node.closest(".passage").passage, first: node.index, last: node.index });

export const nodeOf = ({ passage, first }) => passage.node.wordNodes[first];

export function sentenceAround({ passage, first, last }) {
  const { words } = passage.result;
  while (words[first].opens !== "sentence") first--;
  while (last + 1 < words.length && words[last + 1].opens !== "sentence") last++;
  return { passage, first, last };
}

export function highlight(place) {
  for (const node of pane.querySelectorAll(".selected")) node.classList.remove("selected");
  place?.passage.node.wordNodes.slice(place.first, place.last + 1).forEach((node) => node.classList.add("selected"));
}

/** Keeps the line that is being typed in sight, where the pane scrolls by itself. */
export function follow(offset) {
  if (pane.scrollHeight > pane.clientHeight) passageAt(offset)?.node.scrollIntoView({ block: "nearest" });
}
