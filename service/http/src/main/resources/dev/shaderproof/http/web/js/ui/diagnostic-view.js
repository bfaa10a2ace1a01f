import { h, span } from "./dom.js";

/** @import {Diagnostic, Place} from "../types.js" */
/** @typedef {(place: Place) => void} Reveal Takes the editor to a place. */

/** A diagnostic's words. @param {Diagnostic} diagnostic */
export function describe({ severity, code, origin, message, hint }) {
  return h(
    "span",
    { className: `diagnostic ${severity}` },
    h("span", { className: "severity", role: "img", "aria-label": severity }),
    h(
      "span",
      {},
      span("message", message),
      " ",
      span("code", origin === "driver" ? `driver: ${code}` : code),
      hint && span("hint", hint),
    ),
  );
}

/** A diagnostic and its related places, each of which goes there on a click. */
export function diagnosticRows(/** @type {Diagnostic} */ diagnostic, /** @type {Reveal} */ reveal) {
  /** @type {(place: Place, words: HTMLElement) => HTMLElement} */
  const row = (place, words) =>
    h(
      "button",
      { type: "button", className: "problem", onclick: () => reveal(place) },
      words,
      span("place", placeName(place)),
    );
  return [
    row(diagnostic, describe(diagnostic)),
    ...(diagnostic.related ?? []).map((place) => row(place, span("related", place.message))),
  ];
}

/** @param {Place} place */
function placeName({ file, line, column, pointer }) {
  return pointer ?? [file, line, column].filter(Boolean).join(":");
}
