// The row of moras in which a click moves the accent.

import { element, find } from "./dom.js";
import { moraNodes } from "./ruby.js";
import { say } from "./strings.js";

const row = find("#moras");

/** The mora after which the pitch falls, from 1, or 0. */
export const accentOf = (pitch) => pitch.indexOf("F") + 1;

/** Tokyo pitch: the first mora is low unless it falls, and all after the fall are low. */
export function pitchOf(moras, accent) {
  const level = (number) => (number === 1 || (accent && number > accent) ? "L" : "H");
  return moras.map((_, index) => (index + 1 === accent ? "F" : level(index + 1))).join("");
}

export function drawAccent({ moras, pitch }) {
  const hadFocus = row.contains(document.activeElement);
  const choice = (value, ariaLabel, face) => {
    const checked = value === accentOf(pitch);
    return element("label", {}, element("input", { type: "radio", name: "accent", value, checked, ariaLabel }), face);
  };
  const faces = moraNodes({ moras, pitch });
  row.replaceChildren(
    ...faces.map((face, index) => choice(index + 1, say("fallsAfter", moras[index]), face)),
    choice(0, say("flat"), element("span", { className: "flat" }, say("flat"))),
  );
  find("#accent").hidden = !moras.length;
  if (hadFocus) row.querySelector(":checked").focus();
}

export function onAccent(chosen) {
  // A click, not a change, so that the accent that is shown can be pinned too.
  row.addEventListener("click", ({ target }) => target.name === "accent" && chosen(Number(target.value)));
}
