// The text and the corrections that are kept for it. The browser stores them.
//
// A correction is {spelling, reading, accent, silent}. One in `words` holds everywhere. One in
// `marks` holds in one place, or with `approved` only says that the reading there is right.

import { notify } from "./dom.js";
import { followEdit, overlaps, placed } from "./marks.js";
import { say } from "./strings.js";

const STORAGE_KEY = "tts-frontend";
const FORMAT_VERSION = 1;

export const script = { text: "", ruby: false, format: "kana", marks: [], words: [], ...stored() };

function stored() {
  try {
    const { version, ...saved } = JSON.parse(localStorage.getItem(STORAGE_KEY));
    return version === FORMAT_VERSION ? saved : {};
  } catch {
    return {};
  }
}

export function change(changes) {
  Object.assign(script, changes);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: FORMAT_VERSION, ...script }));
  } catch {
    notify(say("notStored"));
  }
}

/** Two tabs would otherwise write over each other's corrections. */
export function onChangedElsewhere(changed) {
  addEventListener("storage", (event) => {
    if (event.key !== STORAGE_KEY) return;
    Object.assign(script, stored());
    changed();
  });
}

export function setText(text, caret) {
  change({ text, marks: followEdit(script.marks, script.text, text, caret) });
}

export const markAt = (start, end) => script.marks.find((mark) => overlaps(mark, start, end));

export const marksBut = (start, end) => script.marks.filter((mark) => !overlaps(mark, start, end));

export const marksWith = (mark, start, end) => [...marksBut(start, end), placed(mark, script.text, start, end)];

/** User words ignore width and case. */
export const loosely = (text) => text.normalize("NFKC").toLowerCase();

export const wordFor = (spelling) => script.words.find((word) => loosely(word.spelling) === loosely(spelling));

export const wordsBut = (spelling) => script.words.filter((word) => loosely(word.spelling) !== loosely(spelling));
