// Copies the corrected script in one of the daemon's formats.

import { ask } from "./api.js";
import { element, find, notify } from "./dom.js";
import { batches, scriptPassages } from "./passages.js";
import { change, script } from "./script.js";
import { say } from "./strings.js";

// In these, the passages of a long line can be joined into one line again.
const RUNNING_TEXT = ["kana", "hinted", "ssml"];
const SPEAK_TAGS = /^<speak[^>]*>|<\/speak>$/g;

const choice = find("#format");

export function showFormats(formats) {
  if (choice.length) return;
  const label = (name) => say(`format ${name}`).replace(/^format /, "");
  choice.replaceChildren(...formats.map((value) => element("option", { value }, label(value))));
  if (formats.includes(script.format)) choice.value = script.format;
  choice.onchange = () => change({ format: choice.value });
}

async function rendered(format) {
  let text = "";
  for (const batch of batches(await scriptPassages())) {
    const { results } = await ask("render", { format, passages: batch.map((passage) => passage.request) });
    results.forEach((result, index) => {
      text += format === "ssml" ? result.replace(SPEAK_TAGS, "") : result;
      text += batch[index].endsLine || !RUNNING_TEXT.includes(format) ? "\n" : "";
    });
  }
  text = text.slice(0, -1);
  return format === "ssml" ? asDocument(text) : text;
}

/** In SSML a line break makes no pause, so each line is a paragraph. */
function asDocument(text) {
  const lines = text.split("\n").filter((line) => line.trim());
  const body = lines.length > 1 ? `\n${lines.map((line) => `<p>${line}</p>\n`).join("")}` : lines.join("");
  return `<speak>${body}</speak>`;
}

export async function copy() {
  let text;
  try {
    text = await rendered(choice.value);
  } catch (error) {
    return notify(error.message);
  }
  try {
    await navigator.clipboard.writeText(text);
    notify(say("copied"));
  } catch {
    // Browsers keep the clipboard from a page that is neither on loopback nor under TLS.
    const field = find("#copy-dialog textarea");
    field.value = text;
    find("#copy-dialog").showModal();
    field.select();
  }
}
