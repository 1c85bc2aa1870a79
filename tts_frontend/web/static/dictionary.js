// The dialog that lists, searches and deletes the user dictionary's words.

import { ask, write } from "./api.js";
import { debounced, find, onTyped } from "./dom.js";
import { features, forget, reread } from "./reader.js";
import { correctionRow } from "./rows.js";
import { say } from "./strings.js";

const TYPING_MS = 150;

const field = find("#search");
const list = find("#stored");
const more = find("#more");

let latest = 0;

function note(message, undo = null) {
  find("#dictionary-note span").textContent = message;
  Object.assign(find("#dictionary-note button"), { hidden: !undo, onclick: undo });
}

const attempt = (action) => action().catch((error) => note(error.message));

export function setUpDictionary() {
  async function search(after = "") {
    const run = ++latest;
    const query = field.value;
    // The daemon looks through only so many words in one call.
    let found = { words: [], after };
    do found = await ask("words/search", { query, after: found.after });
    while (!found.words.length && found.after && run === latest);
    if (run !== latest) return;
    if (!after) list.replaceChildren();
    list.append(...found.words.map(row));
    Object.assign(more, { hidden: !found.after, onclick: () => attempt(() => search(found.after)) });
    note(list.children.length ? "" : say(query ? "noMatches" : "noWords"));
  }

  async function changeWord(word, route, body) {
    await write(route, body);
    forget(word.spelling);
    reread();
  }

  function row(word) {
    const restore = async () => {
      await changeWord(word, "words/put", { words: [word] });
      await search();
      field.focus();
    };
    const remove = async () => {
      await changeWord(word, "words/delete", { spellings: [word.spelling] });
      (node.nextSibling?.lastChild ?? field).focus();
      node.remove();
      note(say("removed", word.spelling), () => attempt(restore));
    };
    const node = correctionRow(word, "", () => attempt(remove));
    return node;
  }

  find("#open-dictionary").onclick = () => {
    field.hidden = !features.dictionary;
    find("#dictionary").showModal();
    if (features.dictionary) attempt(search);
    else note(say("noDictionary"));
  };
  onTyped(field, debounced(() => attempt(search), TYPING_MS));
}
