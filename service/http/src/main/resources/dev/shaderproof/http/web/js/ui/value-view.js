// Read-only views of GLSL values: an expression's result, and buffers after a run.

import { isObject } from "../job/shape.js";
import { formatNumber } from "../job/values.js";
import { fill, h, span } from "./dom.js";

/** @import {Value} from "../types.js" */

const LISTED_ITEMS = 256;
const SHORTEST_CHART = 8;

/** @param {Value} value @returns {string} */
export function valueText(value) {
  if (Array.isArray(value)) {
    const more = value.length > LISTED_ITEMS ? `, … ${value.length - LISTED_ITEMS} more` : "";
    return `(${value.slice(0, LISTED_ITEMS).map(valueText).join(", ")}${more})`;
  }
  if (isObject(value)) {
    return `{${Object.entries(value)
      .map(([name, member]) => `${name}: ${valueText(member)}`)
      .join(", ")}}`;
  }
  return typeof value === "number" ? formatNumber(value) : String(value);
}

/** A matrix as mathematics writes it, and anything else on a line. @param {Value} value @param {string} type */
export function valueView(value, type) {
  if (!/^d?mat\d(x\d)?$/.test(type)) return span("value", valueText(value));
  /** @type {Value[][]} */
  const columns = value;
  const rows = columns[0].map((_, row) =>
    h(
      "tr",
      {},
      columns.map((column) => h("td", {}, valueText(column[row]))),
    ),
  );
  return h("table", { className: "value matrix", title: `Columns: ${valueText(value)}` }, rows);
}

/** @param {HTMLElement} target @param {Record<string, Value>} buffers */
export function showBuffers(target, buffers) {
  const members = Object.entries(buffers).flatMap(([block, value]) =>
    isObject(value)
      ? Object.entries(value).map(([name, member]) => [`${block}.${name}`, member])
      : [[block, value]],
  );
  fill(
    target,
    members.map(([path, value]) =>
      h(
        "div",
        { className: "buffer" },
        span("name", Array.isArray(value) ? `${path}[${value.length}]` : path),
        h("div", {}, chart(value), span("value", valueText(value))),
      ),
    ),
  );
}

/** @param {Value} value */
function chart(value) {
  if (!Array.isArray(value) || value.length < SHORTEST_CHART || !value.every(Number.isFinite))
    return undefined;
  const listed = value.slice(0, LISTED_ITEMS);
  const low = Math.min(0, ...listed);
  const extent = Math.max(0, ...listed) - low || 1;
  const bars = listed.map((number, index) => {
    const bar = h("span", { title: `[${index}] = ${formatNumber(number)}` });
    bar.style.height = `${(100 * (number - low)) / extent}%`;
    return bar;
  });
  return h("div", { className: "chart", "aria-hidden": true }, bars);
}
