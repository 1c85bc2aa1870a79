// The rows of the lists of words.

import { element } from "./dom.js";
import { say } from "./strings.js";

const MORA = /.[ァィゥェォャュョヮ]?/g;

export function wordCells(spelling, reading, remark) {
  return [
    element("span", { lang: "ja", className: "spelling" }, spelling),
    element("span", { lang: "ja", className: "kana" }, reading),
    element("span", { className: "quiet" }, remark),
  ];
}

/** The reading of a correction, with ＼ where its pitch falls and ￣ if it is flat. */
function withAccent({ reading, accent, silent }) {
  if (silent) return `(${say("silent")})`;
  if (accent === 0) return `${reading}￣`;
  const moras = reading.match(MORA) ?? [];
  return accent ? [...moras.slice(0, accent), "＼", ...moras.slice(accent)].join("") : reading;
}

export function correctionRow(correction, remark, remove) {
  const label = say("remove", correction.spelling);
  return element(
    "li",
    {},
    element("span", { className: "row" }, ...wordCells(correction.spelling, withAccent(correction), remark)),
    element("button", { className: "bare cross", ariaLabel: label, title: label, onclick: remove }),
  );
}
