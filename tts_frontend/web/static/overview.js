// What is left to check in the text, and what has been corrected.

import { select } from "./cursor.js";
import { element, find } from "./dom.js";
import { reread } from "./reader.js";
import { correctionRow, wordCells } from "./rows.js";
import { change, script } from "./script.js";
import { say } from "./strings.js";
import { doubtfulPlaces, shownPassages, wordsOf } from "./view.js";

const MOST_DOUBTS = 12;

export function showOverview() {
  const places = doubtfulPlaces();
  showSummary(places.length);
  find("#previous").disabled = find("#next").disabled = !places.length;
  fill("#doubts", byWord(places).slice(0, MOST_DOUBTS).map(doubtRow));

  const row = (list, remark) => (correction) =>
    correctionRow(correction, say(remark), () => {
      change({ [list]: script[list].filter((other) => other !== correction) });
      reread();
    });
  const marks = script.marks.filter((mark) => mark.start !== null && !mark.approved);
  fill("#corrections", [...script.words.map(row("words", "everywhere")), ...marks.map(row("marks", "here"))]);
}

function showSummary(doubts) {
  const passages = shownPassages();
  const unread = passages.filter((passage) => passage.result?.error).length;
  let [className, textContent] = doubts ? ["doubtful", say("toCheck", doubts)] : ["corrected", say("nothingToCheck")];
  if (unread) [className, textContent] = ["unreadable", say("unreadLines", unread)];
  if (passages.some((passage) => !passage.result)) [className, textContent] = ["", say("working")];
  Object.assign(find("#summary"), { className, textContent, hidden: !script.text.trim() });
}

function fill(section, rows) {
  find(section).hidden = !rows.length;
  find(`${section} ul`).replaceChildren(...rows);
}

/** Each word and reading once, the most expected misreadings first. */
function byWord(places) {
  const groups = new Map();
  for (const place of places) {
    const [word] = wordsOf(place);
    const key = `${word.reading} ${word.text}`;
    if (!groups.has(key)) groups.set(key, { word, place, count: 0, errors: 0 });
    groups.get(key).count += 1;
    groups.get(key).errors += word.doubt;
  }
  return [...groups.values()].sort((one, other) => other.errors - one.errors);
}

function doubtRow({ word, place, count, errors }) {
  const sureness = word.state === "unreadable" ? "" : `${Math.round(100 * (1 - errors / count))}%`;
  const cells = wordCells(word.text, word.reading || "—", count > 1 ? `×${count}　${sureness}` : sureness);
  return element("li", {}, element("button", { className: "row bare", onclick: () => select(place) }, ...cells));
}
