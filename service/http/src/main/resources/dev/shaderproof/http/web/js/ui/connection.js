// Says when the server is busy or gone, and asks for its token.

import { byId } from "./dom.js";

/** @import {Api, Trouble} from "../server/api.js" */

const HEADLINES = {
  busy: "The server is busy.",
  gone: "The server cannot be reached. You can go on editing.",
  token: "This server needs a token.",
};

/** @param {Api} api */
export function showConnection(api) {
  const banner = byId("connection");
  /** @type {HTMLDialogElement} */
  const dialog = byId("token-dialog");
  /** @type {Trouble | undefined} */
  let current;
  let declined = false;
  let ticker = 0;

  const countDown = () => {
    const seconds = current?.retryAt && Math.ceil((current.retryAt - Date.now()) / 1000);
    byId("connection-wait").textContent =
      seconds && seconds > 0 ? `Trying again in ${seconds} s.` : "";
  };
  const ask = () => {
    byId("token-error").textContent = current?.detail ?? "";
    if (!dialog.open) dialog.showModal();
  };

  api.onTrouble = (trouble) => {
    current = trouble;
    banner.hidden = !trouble;
    clearInterval(ticker);
    if (!trouble) return;
    byId("connection-text").textContent = `${HEADLINES[trouble.kind]} ${trouble.detail}`.trim();
    byId("connection-action").textContent = trouble.kind === "token" ? "Enter token" : "Try now";
    countDown();
    ticker = setInterval(countDown, 500);
    if (trouble.kind === "token" && !declined) ask();
  };

  byId("connection-action").onclick = () => (current?.kind === "token" ? ask() : api.retryNow());
  dialog.oncancel = () => (declined = true);
  byId("token-cancel").onclick = () => {
    declined = true;
    dialog.close();
  };
  byId("token-form").onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    declined = false;
    dialog.close();
    api.useToken(byId("token").value.trim());
    byId("token").value = "";
  };
}
