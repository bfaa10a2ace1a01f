// A job as JSON for people: short lists on one line, and sources and images folded away.

import { isObject, jobInFile } from "./shape.js";
import { sourcesOf } from "./sources.js";

/** @import {Folds, Job} from "../types.js" */

const LINE_WIDTH = 80;
const LONG_TEXT = 400;
const PLACEHOLDER = /^<(text of .*|data \d+: \d+ characters)>$/s;

/**
 * @param {unknown} root
 * @returns {{text: string, lines: Map<string, number>}} with the line of each JSON pointer
 */
export function layOut(root) {
  /** @type {string[]} */
  const rows = [];
  const lines = new Map();

  /** @type {(value: any, pointer: string, indent: string, label: string, end: string) => void} */
  const write = (value, pointer, indent, label, end) => {
    lines.set(pointer, rows.length + 1);
    const short = oneLine(value);
    const isList = Array.isArray(value);
    const isPlain = isList ? value.every((item) => typeof item === "number") : !isObject(value);
    if (isPlain || (pointer && (indent + label + short).length <= LINE_WIDTH)) {
      rows.push(indent + label + short + end);
      return;
    }
    rows.push(indent + label + (isList ? "[" : "{"));
    Object.entries(value)
      .filter(([, item]) => item !== undefined)
      .forEach(([key, item], index, all) => {
        const step = key.replaceAll("~", "~0").replaceAll("/", "~1");
        const name = isList ? "" : `${JSON.stringify(key)}: `;
        write(item, `${pointer}/${step}`, `${indent}  `, name, index < all.length - 1 ? "," : "");
      });
    rows.push(indent + (isList ? "]" : "}") + end);
  };

  write(root, "", "", "", "");
  return { text: rows.join("\n"), lines };
}

/** @param {unknown} value @returns {string} */
export function oneLine(value) {
  if (Array.isArray(value)) return `[${value.map(oneLine).join(", ")}]`;
  if (!isObject(value)) return Object.is(value, -0) ? "-0.0" : JSON.stringify(value);
  const members = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${members.map(([key, item]) => `${JSON.stringify(key)}: ${oneLine(item)}`).join(", ")}}`;
}

/** Swaps long texts for placeholders and back. It forgets none, so that undo can restore them. */
export class FoldedJob {
  /** @param {Folds} [saved] */
  constructor(saved) {
    /** The text that each placeholder stands for. */
    this.texts = new Map(saved?.texts);
    /** The placeholder that the JSON now has for each file, which may since have been renamed. */
    this.placeholders = new Map(saved?.placeholders);
  }

  /** @returns {Folds} */
  save() {
    return { texts: [...this.texts], placeholders: [...this.placeholders] };
  }

  /** @param {Job} job */
  fold(job) {
    const copy = structuredClone(job);
    this.placeholders = new Map(sourcesOf(job).map(({ file }) => [file, `<text of ${file}>`]));
    for (const { file, text, write } of sourcesOf(copy)) {
      this.update(file, text);
      write(`<text of ${file}>`);
    }
    return layOut(mapTexts(copy, (text) => (text.length > LONG_TEXT ? this.#hide(text) : text)));
  }

  /** Takes in an edit to a source. @param {string} file @param {string} text */
  update(file, text) {
    const placeholder = this.placeholders.get(file);
    if (placeholder) this.texts.set(placeholder, text);
  }

  /** @param {string} json @throws {Error} if it is not a job */
  unfold(json) {
    const folded = jobInFile(JSON.parse(json));
    const job = mapTexts(folded, (text) => {
      const hidden = this.texts.get(text);
      if (hidden === undefined && PLACEHOLDER.test(text)) {
        throw new Error(`"${text}" stands for nothing: leave the placeholders as they were`);
      }
      return hidden ?? text;
    });
    const hidden = sourcesOf(folded).filter(({ text }) => this.texts.has(text));
    this.placeholders = new Map(hidden.map(({ file, text }) => [file, text]));
    return /** @type {Job} */ (job);
  }

  /** @param {string} text */
  #hide(text) {
    const known = [...this.texts].find(([key, held]) => held === text && key.startsWith("<data"));
    const placeholder = known?.[0] ?? `<data ${this.texts.size}: ${text.length} characters>`;
    this.texts.set(placeholder, text);
    return placeholder;
  }
}

/** @param {any} value @param {(text: string) => string} change @returns {any} */
function mapTexts(value, change) {
  if (typeof value === "string") return change(value);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change));
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([k, item]) => [k, mapTexts(item, change)]));
}
