import { button, byId, h } from "./dom.js";

const LIFETIME_MS = 12_000;

/** @type {Map<string, HTMLElement>} */
const shown = new Map();

/**
 * Shows a line in the corner, in place of the last one on its topic. An error stays until closed.
 *
 * @param {string} topic
 * @param {string} text
 * @param {{error?: boolean, action?: [label: string, run: () => unknown]}} [options]
 */
export function notify(topic, text, { error = false, action } = {}) {
  dismiss(topic);
  /** @type {HTMLElement} */
  const notice = h(
    "div",
    { className: error ? "notice error" : "notice", role: error ? "alert" : "status" },
    h("span", {}, text),
    action &&
      button(action[0], () => {
        notice.remove();
        action[1]();
      }),
    button("×", () => notice.remove(), { className: "quiet", "aria-label": "Dismiss" }),
  );
  shown.set(topic, notice);
  byId("notices").append(notice);
  if (!error)
    setTimeout(() => notice.matches(":hover, :focus-within") || notice.remove(), LIFETIME_MS);
}

/** @param {string} topic */
export function dismiss(topic) {
  shown.get(topic)?.remove();
}
