// Small helpers. Text reaches the page only as text nodes.

export const find = (selector) => document.querySelector(selector);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Calls `changed` when a field changes, but waits while an input method is composing. */
export function onTyped(field, changed) {
  let composing = false;
  field.addEventListener("compositionstart", () => (composing = true));
  field.addEventListener("compositionend", (event) => {
    composing = false;
    changed(event);
  });
  field.addEventListener("input", (event) => composing || event.isComposing || changed(event));
}

export function debounced(action, milliseconds) {
  let timer;
  return (...values) => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds, ...values);
  };
}

const NOTICE_MS = 2500;
const NOTICE_MS_PER_CHARACTER = 90;
let noticeTimer;

export function notify(message) {
  const notice = find("#notice");
  notice.textContent = message;
  clearTimeout(noticeTimer);
  const milliseconds = NOTICE_MS + message.length * NOTICE_MS_PER_CHARACTER;
  noticeTimer = setTimeout(() => (notice.textContent = ""), milliseconds);
}
