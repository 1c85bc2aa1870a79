// Cuts the script into passages that are read one by one, so that an edit rereads only its own.

import { ask } from "./api.js";
import { loosely, script } from "./script.js";

const LONGEST_PASSAGE = 600;
// The first batch is about a screenful, so that it shows at once.
const FIRST_CHARACTERS = 400;
const BATCH_CHARACTERS = 2000;
const BATCH_PASSAGES = 200;
// As much as the daemon takes in one call.
const CARRIED_CHARACTERS = 60_000;
const CARRIED_PASSAGES = 2000;
const MAY_OPEN_BLOCK = /[<[◁]/;
// Where to cut a long line, best first.
const LAST_BREAKS = [/^.*[。！？][」』）”]*/s, /^.*[、，]/s, /^.*\s/s, /^.*[^\ud800-\udbff]/s];
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** The daemon counts code points where JavaScript counts UTF-16 units. */
export const codePoints = (text, end = text.length) => [...text.slice(0, end)].length;

/** Each is {offset, text, endsLine, carried, request, approved}. A blank line is a passage too. */
export async function scriptPassages() {
  const passages = cutScript();
  if (script.ruby || MAY_OPEN_BLOCK.test(script.text)) await addCarried(passages);
  return passages.map((passage) => corrected(passage, script.marks));
}

let lastCarried = {};

/** A name's ruby holds in later lines, and an unspoken block may run over many. */
async function addCarried(passages) {
  const early = passages
    .filter(({ offset, text }) => text.trim() && offset + text.length <= CARRIED_CHARACTERS)
    .slice(0, CARRIED_PASSAGES);
  const request = { ruby: script.ruby, texts: early.map((passage) => passage.text) };
  const key = JSON.stringify(request);
  const { results } = key === lastCarried.key ? lastCarried : await ask("carry", request);
  lastCarried = { key, results };
  early.forEach((passage, index) => (passage.carried = results[index] ?? undefined));
}

function cutScript() {
  const passages = [];
  let offset = 0;
  for (let rest of script.text.replace(LONE_SURROGATE, "\ufffd").split("\n")) {
    do {
      const text = firstPassage(rest);
      rest = rest.slice(text.length);
      passages.push({ offset, text, endsLine: !rest });
      offset += text.length;
    } while (rest);
    offset += 1;
  }
  return passages;
}

function firstPassage(line) {
  if (line.length <= LONGEST_PASSAGE) return line;
  const head = line.slice(0, LONGEST_PASSAGE);
  return LAST_BREAKS.map((pattern) => pattern.exec(head)).find(Boolean)[0];
}

/** The passage with the request that reads it under these marks. */
export function corrected(passage, marks) {
  const { offset, text, carried } = passage;
  const inside = marks
    .filter(({ start, end }) => start !== null && start >= offset && end <= offset + text.length)
    .sort((one, other) => one.start - other.start);
  const fixes = inside
    .filter((mark) => !mark.approved)
    .map(({ start, end, spelling, reading, accent, silent }) => {
      const span = { start: codePoints(text, start - offset), end: codePoints(text, end - offset) };
      return { ...span, spelling, reading, accent, silent };
    });
  const approved = inside
    .filter((mark) => mark.approved)
    .map(({ start, end, reading }) => ({ start: start - offset, end: end - offset, reading }));
  const loose = loosely(text);
  const words = script.words.filter((word) => loose.includes(loosely(word.spelling)));
  return { ...passage, approved, request: { text, ruby: script.ruby, fixes, words, carried } };
}

export function* batches(passages) {
  let batch = [];
  let room = FIRST_CHARACTERS;
  for (const passage of passages) {
    batch.push(passage);
    room -= passage.text.length;
    if (room <= 0 || batch.length >= BATCH_PASSAGES) {
      yield batch;
      [batch, room] = [[], BATCH_CHARACTERS];
    }
  }
  if (batch.length) yield batch;
}
