// Trying a correction out, and the ways to keep it: in one place, in this text, in the dictionary.

import { accentOf } from "./accent.js";
import { write } from "./api.js";
import { notify } from "./dom.js";
import { corrected } from "./passages.js";
import { features, forget, readPassages, reread } from "./reader.js";
import { change, loosely, markAt, marksBut, marksWith, script, wordsBut } from "./script.js";
import { say } from "./strings.js";
import { placeAt, spanOf, spellingOf, wordsOf } from "./view.js";

/** The place's passage as it would be with the correction. */
export const onTrial = (place, correction) => corrected(place.passage, marksWith(correction, ...spanOf(place)));

/** The word as the daemon reads it with the correction. It throws if the daemon refuses that. */
export async function tryOut(place, correction) {
  const [result] = await readPassages([onTrial(place, correction)]);
  if (result.error) throw new Error(say("failed", result.error));
  return result.words.find((word) => word.end > wordsOf(place)[0].start);
}

/** The correction with its reading in katakana, as it sounds. */
async function checked(place, correction) {
  const { text } = script;
  const { reading, pitch } = await tryOut(place, correction);
  if (text !== script.text) throw new Error(say("textChanged"));
  // A user word with no accent is given a guess, which must not replace the accent that was shown.
  const [word, ...joined] = wordsOf(place);
  const isMoved = !joined.length && reading === word.reading && accentOf(pitch) !== accentOf(word.pitch);
  return { ...correction, reading, accent: correction.accent ?? (isMoved ? accentOf(word.pitch) : null) };
}

async function mark(place, correction) {
  change({ marks: marksWith(correction, ...spanOf(place)) });
  await reread();
}

export async function approve(place) {
  const [{ text, reading, state }] = wordsOf(place);
  if (state !== "corrected") await mark(place, { spelling: text, reading, approved: true });
}

export const keepHere = async (place, draft) => mark(place, await checked(place, draft));

export async function keepEverywhere(place, draft) {
  const correction = await checked(place, draft);
  change({ words: [...wordsBut(correction.spelling), correction] });
  await takeOver(place, correction);
}

export async function save(place, draft) {
  if (!features.dictionary) throw new Error(say("noDictionary"));
  const correction = await checked(place, draft);
  await write("words/put", { words: [correction] });
  notify(say("saved", correction.spelling));
  forget(correction.spelling);
  change({ words: wordsBut(correction.spelling) });
  await takeOver(place, correction);
}

/** A user word does not fire inside a longer word, but the place that was chosen must change. */
async function takeOver(place, correction) {
  const span = spanOf(place);
  change({ marks: marksBut(...span) });
  const now = (await reread()) && placeAt(...span);
  if (!now) return;
  const [word] = wordsOf(now);
  if (word.state === "corrected" && loosely(word.text) === loosely(correction.spelling)) return;
  notify(say("onlyHere", correction.spelling));
  await mark(place, correction);
}

export async function undo(place) {
  const span = spanOf(place);
  change(markAt(...span) ? { marks: marksBut(...span) } : { words: wordsBut(spellingOf(place)) });
  await reread();
}
