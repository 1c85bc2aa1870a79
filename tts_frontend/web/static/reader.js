// Has the script read, asking the daemon only for the passages that it has not read already.

import { ask } from "./api.js";
import { batches, scriptPassages } from "./passages.js";
import { loosely, script } from "./script.js";

const BLANK = { words: [] };

/** What the daemon offers: {formats, speech, dictionary}. Empty until it has answered. */
export const features = {};

let known = new Map();
let latest = 0;
let listener;

/** `show` gets the passages after each batch, each with its `result` if it has one yet. */
export function onRead(show, fail) {
  listener = { show, fail };
}

/** Brings the page up to date with the script. Says whether it could. */
export async function reread() {
  const run = ++latest;
  const { text } = script;
  const isWanted = () => run === latest && text === script.text;
  try {
    if (!features.formats) Object.assign(features, await ask("features"));
    await readScript(isWanted);
    return isWanted();
  } catch (error) {
    listener.fail(error);
    return false;
  }
}

/** The results of some passages: {words, error}, where each word has its span in the passage. */
export async function readPassages(passages) {
  const { results } = await ask("read", { passages: passages.map((passage) => passage.request) });
  return results.map((result, index) => withSpans(result, passages[index]));
}

function withSpans(result, { text, approved }) {
  let start = 0;
  for (const word of result.words) {
    Object.assign(word, { start, end: start + word.text.length, reading: word.moras.join("") });
    const covers = (mark) => mark.start === word.start && mark.end === word.end;
    if (approved.some((mark) => covers(mark) && mark.reading === word.reading)) word.state = "approved";
    start = word.end;
  }
  return { ...result, text };
}

async function readScript(isWanted) {
  const passages = await scriptPassages();
  if (!isWanted()) return;
  const before = known;
  const results = (known = new Map());
  const missing = new Map();
  for (const passage of passages) {
    passage.key = JSON.stringify([passage.request, passage.approved]);
    const result = passage.text.trim() ? before.get(passage.key) : BLANK;
    if (result) results.set(passage.key, result);
    else missing.set(passage.key, passage);
  }
  const withResults = () => passages.map((passage) => ({ ...passage, result: results.get(passage.key) }));
  if (!missing.size) listener.show(withResults());
  for (const batch of batches(missing.values())) {
    const read = await readPassages(batch);
    if (!isWanted()) return;
    batch.forEach((passage, index) => results.set(passage.key, read[index]));
    listener.show(withResults());
  }
}

/** For when the dictionary's word of this spelling has changed. */
export function forget(spelling) {
  for (const [key, result] of known) {
    if (loosely(result.text ?? "").includes(loosely(spelling))) known.delete(key);
  }
}
