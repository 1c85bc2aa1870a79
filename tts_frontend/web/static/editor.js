// The panel in which the selected word is corrected.

import { accentOf, drawAccent, onAccent, pitchOf } from "./accent.js";
import * as cursor from "./cursor.js";
import { debounced, element, find, onTyped } from "./dom.js";
import { approve, keepEverywhere, keepHere, onTrial, save, tryOut, undo } from "./keeping.js";
import { play } from "./player.js";
import { markAt, wordFor } from "./script.js";
import { say } from "./strings.js";
import { placeAt, spanOf, spellingOf, wordsOf } from "./view.js";

const TYPING_MS = 150;
const KANA = /^[ぁ-ゖァ-ヺーｦ-ﾟ゛゜\u3099\u309a\s・]*[ぁ-ゖァ-ヺーｦ-ﾟ][゛゜\u3099\u309a\s・]*$/;
const PAUSES = /[、。？！]/g;

const form = find("#editor");
const typed = find("#typed");
const silent = find("#silent");
const mistake = find("#mistake");

// {place, accent, moras, pitch, isChanged}. `accent` is null until the user chooses one.
let draft = null;
let previewing = null;

export function showEditor(place) {
  form.hidden = !place;
  find("#overview").hidden = Boolean(place);
  draft = null;
  if (!place) return;
  const words = wordsOf(place);
  const moras = words.flatMap((word) => word.moras);
  const pitch = words.map((word) => word.pitch).join("");
  // A correction that is kept again, more widely perhaps, keeps its accent.
  const accent = words.length === 1 && words[0].state === "corrected" ? keptAccent(place, pitch) : null;
  draft = { place, accent, moras, pitch, isChanged: words.length > 1 };
  find("#spelling").textContent = spellingOf(place);
  typed.value = moras.join("");
  silent.checked = !moras.length && words[0].state === "corrected";
  find("#join-previous").disabled = !cursor.widened(-1);
  find("#join-next").disabled = !cursor.widened(1);
  find("#candidates").replaceChildren(...(words.length > 1 ? [] : words[0].candidates.map(candidateRow)));
  describe(place, words);
  draw();
}

function keptAccent(place, pitch) {
  const kept = markAt(...spanOf(place)) ?? wordFor(spellingOf(place));
  return kept ? kept.accent : accentOf(pitch) || null;
}

function describe(place, words) {
  const mark = markAt(...spanOf(place));
  const state = words.length > 1 ? "sure" : words[0].state;
  const source = mark ? "fromMark" : wordFor(spellingOf(place)) ? "fromText" : "fromDictionary";
  const key = { corrected: source, approved: "fromApproval", markup: "fromRuby", sure: "" }[state] ?? state;
  find("#about span").textContent = say(key);
  find("#about").className = `about ${state}`;
  find("#undo").hidden = !["fromMark", "fromText", "fromApproval"].includes(key);
}

function candidateRow({ kana, score }, index) {
  const percent = score < 0.01 ? "<1%" : `${Math.round(score * 100)}%`;
  return element(
    "label",
    { className: "candidate" },
    element("input", { type: "radio", name: "candidate", value: kana.replace(PAUSES, "") }),
    element("kbd", { ariaHidden: "true" }, index + 1),
    element("span", { lang: "ja", className: "kana" }, kana),
    element("progress", { value: score, ariaHidden: "true" }),
    element("span", { className: "percent" }, percent),
  );
}

const candidateRadios = () => [...form.querySelectorAll("[name=candidate]")];

function draw() {
  for (const radio of candidateRadios()) {
    radio.checked = !silent.checked && radio.value === draft.moras.join("");
  }
  typed.disabled = silent.checked;
  mistake.textContent = "";
  find("#keep-here").textContent = say(draft.isChanged ? "keepHere" : draft.moras.length ? "approve" : "approveUnread");
  drawAccent(draft);
}

function correction() {
  const spelling = spellingOf(draft.place);
  if (silent.checked) return { spelling, reading: "", accent: null, silent: true };
  if (!KANA.test(typed.value)) throw new Error(say("notKana"));
  return { spelling, reading: typed.value, accent: draft.accent, silent: false };
}

/** Shows what was typed as the daemon would say it, unless the draft has changed again. */
async function preview() {
  const previewed = draft;
  const { moras, pitch } = await tryOut(draft.place, correction());
  if (draft !== previewed) return;
  Object.assign(draft, { moras, pitch });
  draw();
}

/** Runs an action on the draft, and shows its failure beside it. */
async function attempt(action) {
  if (!draft) return;
  try {
    await action();
  } catch (error) {
    mistake.textContent = error.message;
  }
}

const startPreview = () => (previewing = attempt(preview));
const previewSoon = debounced(() => draft?.isChanged && startPreview(), TYPING_MS);

function readingChanged() {
  draft = { ...draft, accent: null, isChanged: true };
  find("#keep-here").textContent = say("keepHere");
}

export function pickCandidate(index) {
  const radio = candidateRadios()[index];
  if (!draft || !radio) return;
  [typed.value, silent.checked, radio.checked] = [radio.value, false, true];
  readingChanged();
  if (index > 0) return startPreview();
  // The first candidate is the reading as it stands.
  const [{ moras, pitch }] = wordsOf(draft.place);
  Object.assign(draft, { moras, pitch, isChanged: false });
  draw();
}

function setAccent(accent) {
  draft = { ...draft, accent, isChanged: true, pitch: pitchOf(draft.moras, accent) };
  draw();
}

export async function moveAccent() {
  await previewing;
  if (draft?.moras.length) setAccent((accentOf(draft.pitch) + 1) % (draft.moras.length + 1));
}

export const listen = () =>
  attempt(() => play(draft.place, draft.isChanged ? onTrial(draft.place, correction()) : undefined));

/** Keeps the draft in some way, and shows the word as it then is. */
const finish = (keep) =>
  attempt(async () => {
    const span = spanOf(draft.place);
    await keep(draft.place);
    // The user may have moved on meanwhile.
    const now = cursor.selected();
    if (now && spanOf(now)[0] === span[0]) cursor.select(placeAt(...span));
  });

export function setUpEditor() {
  const keepBy = (keep) => finish((place) => keep(place, correction()));
  form.onsubmit = (event) => {
    event.preventDefault();
    if (draft.isChanged) keepBy(keepHere);
    else finish(approve);
  };
  find("#keep-everywhere").onclick = () => keepBy(keepEverywhere);
  find("#save").onclick = () => keepBy(save);
  find("#undo").onclick = () => finish(undo);
  find("#listen").onclick = listen;
  find("#join-previous").onclick = () => cursor.widen(-1);
  find("#join-next").onclick = () => cursor.widen(1);
  find("#candidates").onchange = ({ target }) => pickCandidate(candidateRadios().indexOf(target));
  silent.onchange = () => {
    readingChanged();
    typed.disabled = silent.checked;
    startPreview();
  };
  onTyped(typed, () => {
    readingChanged();
    previewSoon();
  });
  onAccent(setAccent);
}
