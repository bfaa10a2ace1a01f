// The control for a value of each GLSL type.

import { oneLine } from "../job/json-text.js";
import { arrayType, formatNumber, isTextured, numericType, range } from "../job/values.js";
import { h, messageOf, span } from "./dom.js";

/** @import {Value, Variable} from "../types.js" */
/** @import {Numeric, Scalar} from "../job/values.js" */

/**
 * @typedef {object} Binding
 * @property {string} path As the shader would write it.
 * @property {() => Value} get
 * @property {(value: Value) => void} set
 * @typedef {(name: string) => string} Comments The comment after a name's declaration.
 */

const LONGEST_UNROLLED_ARRAY = 6;
const COLOUR_WORDS = /colou?r|tint|albedo|diffuse|ambient|specular|emissi|background|rgb/i;
const RANGE = /(-?\d+(?:\.\d+)?)\s*\.\.\s*(-?\d+(?:\.\d+)?)/;

/** @param {string} name @param {string} type @param {HTMLElement[]} widgets */
export function controlRow(name, type, widgets) {
  return h(
    "div",
    { className: "control", "data-name": name },
    h(
      "span",
      { className: "label", title: `${type} ${name}` },
      span("name", name),
      " ",
      span("type", type),
    ),
    h("div", { className: "widgets" }, widgets),
  );
}

/** One row for each part of the variable. @type {(variable: Variable, binding: Binding, comments: Comments) => HTMLElement[]} */
export function valueControls(variable, binding, comments) {
  const array = arrayType(variable);
  const numeric = numericType(variable.type);
  if (array?.length && array.length <= LONGEST_UNROLLED_ARRAY) {
    return range(array.length).flatMap((index) =>
      valueControls(array.element, part(binding, index), comments),
    );
  }
  if (!array && variable.members) {
    const members = variable.members.filter((member) => !isTextured(member));
    return members.flatMap((member) => valueControls(member, part(binding, member.name), comments));
  }
  const widgets = numeric
    ? numericWidgets(numeric, binding, variable.name, comments(variable.name))
    : [jsonField(binding)];
  return [controlRow(binding.path, variable.type, widgets)];
}

/** @param {Binding} whole @param {string | number} key @returns {Binding} */
function part(whole, key) {
  return {
    path: typeof key === "number" ? `${whole.path}[${key}]` : `${whole.path}.${key}`,
    get: () => whole.get()[key],
    set: (value) => whole.set(Object.assign(whole.get(), { [key]: value })),
  };
}

/** @param {Numeric} type @param {Binding} binding @param {string} name @param {string} comment */
function numericWidgets({ scalar, columns, rows }, binding, name, comment) {
  if (columns > 1) {
    const cells = range(rows).flatMap((row) =>
      range(columns).map((column) => numberField(scalar, part(part(binding, column), row))),
    );
    const grid = h("div", { className: "matrix-control" }, cells);
    grid.style.setProperty("--columns", String(columns));
    return [grid];
  }
  const parts = rows === 1 ? [binding] : range(rows).map((row) => part(binding, row));
  if (scalar === "bool") return parts.map(checkbox);
  if (rows === 1) return slider(scalar, binding, comment);
  const fields = parts.map((component) => numberField(scalar, component));
  const isColour = scalar === "float" && rows > 2 && COLOUR_WORDS.test(`${name} ${comment}`);
  return isColour ? [colourPicker(binding, fields), ...fields] : fields;
}

/** @param {Binding} binding */
function checkbox({ path, get, set }) {
  const box = h("input", { type: "checkbox", checked: Boolean(get()), "aria-label": path });
  box.onchange = () => set(box.checked);
  return box;
}

/** @param {Scalar} scalar @param {Binding} binding */
function numberField(scalar, { path, get, set }) {
  const value = get();
  const field = h("input", {
    type: "number",
    step: scalar === "float" ? "any" : "1",
    min: scalar === "uint" ? "0" : undefined,
    value: typeof value === "number" ? formatNumber(value) : "",
    placeholder: typeof value === "string" ? value : undefined,
    "aria-label": path,
  });
  field.addEventListener("input", () => {
    if (field.validity.valid && field.value !== "") set(field.valueAsNumber);
  });
  // The browser's own step for a float is 1, which is most of a typical range.
  field.addEventListener("keydown", (event) => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || scalar !== "float") return;
    event.preventDefault();
    field.value = String(
      +((field.valueAsNumber || 0) + direction * (event.shiftKey ? 1 : 0.05)).toFixed(6),
    );
    field.dispatchEvent(new Event("input"));
  });
  return field;
}

/** The range is a comment's `0..10`, else a guess. Typing a number beyond it widens it. */
function slider(
  /** @type {Scalar} */ scalar,
  /** @type {Binding} */ binding,
  /** @type {string} */ comment,
) {
  const [, low, high] = RANGE.exec(comment) ?? [];
  const field = numberField(scalar, binding);
  const track = h("input", { type: "range", "aria-label": `${binding.path} slider` });
  const follow = () => {
    const value = Number.isFinite(binding.get()) ? binding.get() : 0;
    const reach = Math.max(
      scalar === "float" ? 1 : 10,
      10 ** Math.ceil(Math.log10(Math.abs(value) * 1.01)),
    );
    const min = low ? Math.min(+low, value) : value < 0 ? -reach : 0;
    const max = high ? Math.max(+high, value) : reach;
    const step = scalar === "float" ? 10 ** Math.floor(Math.log10((max - min || 1) / 100)) : 1;
    Object.assign(track, { min, max, step, value });
  };
  follow();
  field.addEventListener("input", follow);
  track.oninput = () => {
    field.value = track.value;
    binding.set(track.valueAsNumber);
  };
  return [track, field];
}

/** @param {Binding} binding @param {HTMLInputElement[]} fields */
function colourPicker({ path, get, set }, fields) {
  const picker = h("input", { type: "color", "aria-label": `${path} colour` });
  const hex = (/** @type {number} */ channel) =>
    Math.round(255 * Math.max(0, Math.min(1, +channel || 0)))
      .toString(16)
      .padStart(2, "0");
  const follow = () => (picker.value = `#${get().slice(0, 3).map(hex).join("")}`);
  follow();
  for (const field of fields) field.addEventListener("input", follow);
  picker.oninput = () => {
    const rgb = [1, 3, 5].map(
      (at) => +(parseInt(picker.value.slice(at, at + 2), 16) / 255).toFixed(3),
    );
    rgb.forEach((channel, index) => (fields[index].value = String(channel)));
    set([...rgb, ...get().slice(3)]);
  };
  return picker;
}

/** For long and unsized arrays. @param {Binding} binding */
function jsonField({ path, get, set }) {
  const field = h("input", {
    type: "text",
    value: oneLine(get()),
    spellcheck: false,
    "aria-label": `${path} as JSON`,
  });
  field.oninput = () => {
    let problem = "";
    try {
      set(JSON.parse(field.value));
    } catch (error) {
      problem = messageOf(error);
    }
    field.setCustomValidity(problem);
    field.title = problem;
  };
  return field;
}
