// Draws one passage: its sentences, their accent phrases, and each word under its moras.

import { element } from "./dom.js";
import { say } from "./strings.js";

const OPENING_BRACKET = /^[\p{Ps}\p{Pi}]+$/u;
const RUBY_MARKS = /^(?:《[^《》]*》|[｜|])+$/;
const PLAIN_KANA = /^[ぁ-ゖァ-ヺー]+$/;

/** A tag, a note, or the 《》 of ruby. */
export const isUnspoken = (word) => word.state === "markup" && !word.moras.length;

/** `pitch` has a letter for each mora: L for low, H for high, F for high before a fall. */
export const moraNodes = ({ moras, pitch }) =>
  moras.map((mora, index) => element("span", { className: `mora ${pitch[index]}` }, mora));

/** The passage's node, whose `wordNodes` go with the result's words. */
export function drawPassage({ text, result }) {
  const node = element("div", { className: "passage", wordNodes: [] });
  if (!result || result.error) {
    node.append(element("p", { className: "unread" }, text));
    if (result) node.append(element("p", { className: "mistake" }, say("failed", result.error)));
    return node;
  }
  let sentence, phrase, last;
  result.words.forEach((word, index) => {
    if (word.opens === "sentence") {
      sentence = element("p", { className: "sentence" });
      node.append(sentence);
      phrase = null;
    }
    if (isUnspoken(word) && RUBY_MARKS.test(word.text)) return;
    if (word.moras.length && !sentence.querySelector(".play")) sentence.prepend(playButton(index));
    if (!phrase || (startsPhrase(word) && !OPENING_BRACKET.test(last.text))) {
      phrase = sentence.appendChild(element("span", { className: "phrase" }));
    }
    node.wordNodes[index] = phrase.appendChild(drawWord(word, index));
    last = word;
  });
  return node;
}

const startsPhrase = (word) => word.opens || word.state === "unreadable" || OPENING_BRACKET.test(word.text);

function playButton(index) {
  const label = say("play");
  return element("button", { className: "play", tabIndex: -1, title: label, ariaLabel: label, index });
}

function drawWord(word, index) {
  if (isUnspoken(word)) return element("span", { className: "unspoken", title: say("unspoken") }, word.text);
  const base = element("span", { className: `base ${word.state}` }, word.text);
  if (!word.text.trim()) return base;
  const node = element("ruby", { className: "word", tabIndex: -1, role: "button", index }, base);
  node.append(element("rt", { className: PLAIN_KANA.test(word.text) ? "plain" : "" }, ...moraNodes(word)));
  if (word.state === "doubtful" || word.state === "unreadable") node.title = say(word.state);
  return node;
}
