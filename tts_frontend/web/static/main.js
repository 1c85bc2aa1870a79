// Starts the page, and joins its parts.

import { copy, showFormats } from "./copying.js";
import * as cursor from "./cursor.js";
import { setUpDictionary } from "./dictionary.js";
import { debounced, find, notify, onTyped } from "./dom.js";
import { setUpEditor, showEditor } from "./editor.js";
import { closeEditor, onKey } from "./keys.js";
import { showOverview } from "./overview.js";
import { codePoints } from "./passages.js";
import { play } from "./player.js";
import { features, onRead, reread } from "./reader.js";
import { change, onChangedElsewhere, script, setText } from "./script.js";
import { say, translatePage } from "./strings.js";
import * as view from "./view.js";

const TYPING_MS = 120;
const RUBY = /[\p{Script=Han}々]《[ぁ-ゖァ-ヺー]+》/u;
const SAMPLE = `第三話　日本橋の夜
4月1日の19:30、東さんは大阪の日本橋でSatoさんと待ち合わせた。
人気のない路地の奥に、辛いカレーで評判の店がある。一皿1,280円。
「明日の発表会は、どこで行ったらいいかな？」と、彼女はiPhoneを見ながら言った。`;

const field = find("#text");
const trouble = find("#trouble");

function show(passages) {
  const place = cursor.selected();
  const hadFocus = find("#reading").contains(document.activeElement);
  const { text } = script;
  find("#length").textContent = text ? say("length", codePoints(text)) : "";
  find("#empty").hidden = Boolean(text.trim());
  find("#reading").hidden = find("#copy").disabled = !text.trim();
  find("#credit").hidden = !features.speech;
  trouble.hidden = true;
  showFormats(features.formats);
  view.show(passages);
  showOverview();
  if (place && !place.passage.node.isConnected) {
    cursor.select(view.placeAt(...view.spanOf(place)), { focus: hadFocus });
  }
}

function fail(error) {
  trouble.firstChild.textContent = error.message;
  trouble.hidden = false;
}

function showScript() {
  [field.value, find("#ruby").checked] = [script.text, script.ruby];
  cursor.select(null);
  return reread();
}

const rereadSoon = debounced(async (isPasted) => {
  if ((await reread()) && !isPasted) view.follow(field.selectionEnd);
}, TYPING_MS);

onTyped(field, (event) => {
  cursor.select(null);
  setText(field.value, field.selectionEnd);
  const isPasted = event.inputType === "insertFromPaste" || event.data?.includes("\n");
  if (isPasted && !script.ruby && RUBY.test(event.data ?? field.value)) {
    change({ ruby: (find("#ruby").checked = true) });
    notify(say("rubyFound"));
  }
  rereadSoon(isPasted);
});

find("#reading").onclick = ({ target }) => {
  const node = target.closest(".word, .play");
  if (node?.matches(".play")) play(view.placeOfNode(node));
  else if (node) cursor.select(view.placeOfNode(node));
};
find("#ruby").onchange = ({ target }) => {
  change({ ruby: target.checked });
  showScript();
};
find("#sample").onclick = async () => {
  setText(SAMPLE, SAMPLE.length);
  await showScript();
  find("#reading").focus();
};
find("#next").onclick = () => cursor.jump(1);
find("#previous").onclick = () => cursor.jump(-1);
find("#copy").onclick = copy;
find("#close").onclick = closeEditor;
trouble.lastChild.onclick = reread;
for (const button of document.querySelectorAll("[data-closes]")) {
  button.onclick = () => button.closest("dialog").close();
}
document.addEventListener("keydown", onKey);

translatePage();
cursor.onSelect(showEditor);
onRead(show, fail);
setUpEditor();
setUpDictionary();
onChangedElsewhere(showScript);
showScript();
