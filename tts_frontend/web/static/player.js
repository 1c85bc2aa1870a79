// Plays one sentence at a time.

import { askForSound } from "./api.js";
import { find, notify } from "./dom.js";
import { codePoints } from "./passages.js";
import { nodeOf, sentenceAround, wordsOf } from "./view.js";

const audio = find("#audio");

// The request whose sound is being fetched or played.
let playing = null;

export function stop() {
  playing = null;
  audio.pause();
  for (const node of document.querySelectorAll(".playing")) node.classList.remove("playing");
}

audio.onended = stop;

/** Plays the sentence around a place, or stops it. `passage` may hold a correction on trial. */
export async function play(place, passage = place.passage) {
  const words = wordsOf(sentenceAround(place));
  const [start, end] = [words[0].start, words.at(-1).end].map((at) => codePoints(passage.text, at));
  const request = { passages: [passage.request], start, end };
  const wasPlaying = JSON.stringify(playing) === JSON.stringify(request);
  stop();
  if (wasPlaying) return;
  playing = request;
  for (const node of [nodeOf(place).closest(".sentence"), find("#editor")]) node.classList.add("playing");
  try {
    const sound = await askForSound(request);
    if (playing !== request) return;
    URL.revokeObjectURL(audio.src);
    audio.src = URL.createObjectURL(sound);
    await audio.play();
  } catch (error) {
    if (playing !== request) return;
    stop();
    notify(error.message);
  }
}
