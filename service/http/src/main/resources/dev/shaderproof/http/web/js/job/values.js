// GLSL types as reflection writes them, and the values that a job gives to them.

import { isObject, own } from "./shape.js";

/** @import {Value, Variable} from "../types.js" */

/**
 * @typedef {"float" | "int" | "uint" | "bool"} Scalar
 * @typedef {{scalar: Scalar, columns: number, rows: number}} Numeric A vector has one column.
 */

/** @type {Record<string, Scalar>} */
const PREFIXES = { "": "float", d: "float", i: "int", u: "uint", b: "bool" };

/** @param {string} type @returns {Numeric | undefined} */
export function numericType(type) {
  if (/^(float|double|int|uint|bool)$/.test(type)) {
    return {
      scalar: type === "double" ? "float" : /** @type {Scalar} */ (type),
      columns: 1,
      rows: 1,
    };
  }
  const vector = /^([diub]?)vec(\d)$/.exec(type);
  if (vector) return { scalar: PREFIXES[vector[1]], columns: 1, rows: +vector[2] };
  const matrix = /^d?mat(\d)(?:x(\d))?$/.exec(type);
  if (matrix) return { scalar: "float", columns: +matrix[1], rows: +(matrix[2] ?? matrix[1]) };
  return undefined;
}

/** @param {Variable} variable @returns {{element: Variable, length?: number} | undefined} */
export function arrayType({ name, type, members }) {
  const parts = /^(\w+)\[(\d*)\](.*)$/.exec(type);
  if (!parts) return undefined;
  const element = { name, members, type: parts[1] + parts[3] };
  return { element, length: parts[2] ? +parts[2] : undefined };
}

/** Whether it takes a texture: a sampler or an image. */
export function isTextured(/** @type {Variable} */ { type, members }) {
  return !members && /^[iu]?(sampler|image)/.test(type);
}

/** Tells apart any two types that need different values. @param {Variable} variable @returns {string} */
export function signature({ type, members }) {
  return type + (members ? `{${members.map((m) => `${signature(m)} ${m.name}`).join(";")}}` : "");
}

/** @param {number} columns @param {number} rows */
export function identity(columns, rows) {
  return range(columns).map((column) => range(rows).map((row) => +(row === column)));
}

/** @param {number} length */
export function range(length) {
  return Array.from({ length }, (_, index) => index);
}

/** The keys that give all or part of a variable: `fog`, `fog.density`, `fog[1]`. */
export function keysFor(/** @type {unknown} */ values, /** @type {string} */ name) {
  return Object.keys(isObject(values) ? values : {}).filter(
    (key) => key === name || key.startsWith(`${name}.`) || key.startsWith(`${name}[`),
  );
}

/**
 * The whole value that a shader sees: what is given by name or path, else the initializer, else 0.
 *
 * @param {Variable} variable
 * @param {unknown} values
 * @returns {Value}
 */
export function valueOf(variable, values) {
  /** @type {(part: Variable, path: string, inherited: Value, initial: Value) => Value} */
  const resolve = (part, path, inherited, initial) => {
    const given = own(values, path) ?? inherited;
    const array = arrayType(part);
    if (array) {
      const length = array.length ?? (Array.isArray(given) ? given.length : 0);
      return range(length).map((i) =>
        resolve(array.element, `${path}[${i}]`, given?.[i], initial?.[i]),
      );
    }
    if (part.members) {
      const members = part.members.filter((member) => !isTextured(member));
      return Object.fromEntries(
        members.map((m) => [
          m.name,
          resolve(m, `${path}.${m.name}`, own(given, m.name), own(initial, m.name)),
        ]),
      );
    }
    return shaped(numericType(part.type), given ?? initial);
  };
  return resolve(variable, variable.name, undefined, variable.initializer);
}

/** @param {Numeric | undefined} type @param {Value} value @returns {Value} */
function shaped(type, value) {
  if (!type) return value ?? 0;
  const cells = [value].flat(2);
  const cell = (/** @type {number} */ index) =>
    cells[index] ?? (type.scalar === "bool" ? false : 0);
  const columns = range(type.columns).map((c) =>
    range(type.rows).map((r) => cell(c * type.rows + r)),
  );
  if (type.columns > 1) return columns;
  return type.rows > 1 ? columns[0] : cell(0);
}

/** The shortest text that names this 32-bit float, or else this number. */
export function formatNumber(/** @type {number} */ number) {
  if (Object.is(number, -0)) return "-0";
  const isExact = Number.isInteger(number) && Math.abs(number) <= 2 ** 32;
  if (!isExact && Number.isFinite(number) && Math.fround(number) === number) {
    for (let digits = 1; digits <= 9; digits++) {
      const shorter = Number(number.toPrecision(digits));
      if (Math.fround(shorter) === number) return String(shorter);
    }
  }
  return String(number);
}
