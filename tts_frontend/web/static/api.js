// Calls to the daemon. A failure is an Error whose message is fit to show.

import { find } from "./dom.js";
import { say } from "./strings.js";

const UNAUTHORIZED = 401;
const FORBIDDEN = 403;
const REASONS = { 429: "busy", 501: "noSpeech" };

let token = "";

async function post(route, body, headers = {}) {
  try {
    return await fetch(`page/${route}`, { method: "POST", headers, body: JSON.stringify(body) });
  } catch {
    throw new Error(say("offline"));
  }
}

async function checked(response) {
  if (response.ok) return response;
  if (REASONS[response.status]) throw new Error(say(REASONS[response.status]));
  const reply = await response.json().catch(() => ({}));
  throw new Error(say("failed", reply.error?.message ?? `HTTP ${response.status}`));
}

export const ask = async (route, body = {}) => (await checked(await post(route, body))).json();

export const askForSound = async (body) => (await checked(await post("speak", body))).blob();

/** Changes the dictionary, and asks the user for the token if the daemon wants one. */
export async function write(route, body) {
  for (;;) {
    const response = await post(route, body, token ? { Authorization: `Bearer ${token}` } : {});
    if (response.status === FORBIDDEN) throw new Error(say("writesOff"));
    if (response.status !== UNAUTHORIZED) return checked(response);
    token = await askForToken(say(token ? "tokenWrong" : "tokenNeeded"));
    if (!token) throw new Error(say("tokenNeeded"));
  }
}

function askForToken(reason) {
  const dialog = find("#token-dialog");
  const field = find("#token");
  dialog.querySelector(".about").textContent = reason;
  let given = "";
  field.form.onsubmit = (event) => {
    event.preventDefault();
    given = field.value.trim();
    dialog.close();
  };
  field.value = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(given)));
}
