// One driver's result: its picture, the pixel under the pointer, and its buffers.

import { setInput } from "../job/inputs.js";
import { formatNumber } from "../job/values.js";
import { Frame, framebuffersOf } from "../pixels/frame.js";
import { byId, fill, option, plural, span } from "./dom.js";
import { Picture, showPixel } from "./picture.js";
import { showBuffers } from "./value-view.js";

/** @import {Answer} from "../types.js" */
/** @import {Workspace} from "../store/workspace.js" */
/** @import {Point} from "./picture.js" */

export class Output {
  #picture = new Picture("The shader's output");
  /** @type {{answer: Answer, unclamped?: Answer} | undefined} The last run that gave results. */
  #good;
  /** @type {Frame | undefined} */
  #unclamped;
  /** @type {Point | undefined} */
  #point;

  /** @param {Workspace} workspace */
  constructor(workspace) {
    this.workspace = workspace;
    byId("stage").prepend(this.#picture.element);
    this.#picture.onPoint = (point) => {
      this.#point = point;
      this.#readPixel();
    };
    this.#picture.onDrag = (point, start, held) => this.#feedMouse(point, start, held);
    byId("framebuffer").onchange = byId("channels").onchange = () => this.#draw();
    byId("highlight-nan").onchange = () =>
      workspace.change("target", ({ view }) => (view.highlightNaN = byId("highlight-nan").checked));
    workspace.subscribe((change) => change === "opened" && this.#clear());
  }

  /** The frame in view. */
  get frame() {
    return this.#picture.frame;
  }

  /** A job that failed leaves the last good picture. @param {Answer} [answer] @param {Answer} [unclamped] */
  show(answer, unclamped) {
    const hasResults = answer && (answer.ok || framebuffersOf(answer).length > 0);
    byId("stale").hidden = hasResults || !this.frame;
    byId("buffers-section").classList.toggle("stale", !hasResults);
    byId("stage-message").textContent = hasResults
      ? "This job makes no picture."
      : "Nothing drawn yet: see Problems.";
    if (!hasResults) return;
    this.#good = { answer, unclamped };
    const names = framebuffersOf(answer).map(({ name }) => name);
    /** @type {HTMLSelectElement} */
    const chooser = byId("framebuffer");
    if (names.join() !== [...chooser.options].map(({ value }) => value).join()) {
      fill(
        chooser,
        names.map((name) => option(name)),
      );
    }
    chooser.hidden = names.length < 2;
    byId("output").classList.toggle("pictureless", names.length === 0);
    byId("buffers-section").hidden = Object.keys(answer.buffers ?? {}).length === 0;
    showBuffers(byId("buffers"), answer.buffers ?? {});
    this.#draw();
  }

  #clear() {
    this.#good = this.#point = undefined;
    byId("highlight-nan").checked = this.workspace.draft.view.highlightNaN === true;
    byId("stale").hidden = byId("buffers-section").hidden = true;
    byId("stage-message").textContent = "Drawing…";
    this.#draw();
  }

  #draw() {
    const index = byId("framebuffer").selectedIndex;
    const framebuffer = this.#good && framebuffersOf(this.#good.answer)[index];
    const unclamped = this.#good?.unclamped && framebuffersOf(this.#good.unclamped)[index];
    this.#picture.element.hidden = !framebuffer;
    byId("stage-message").hidden = Boolean(framebuffer);
    this.#picture.frame = undefined;
    this.#unclamped = unclamped && new Frame(unclamped);
    let nonFinite = "";
    if (framebuffer) {
      const frame = new Frame(framebuffer);
      const rgba = frame.toRgba8(byId("channels").value);
      nonFinite = this.#markNonFinite(this.#unclamped ?? frame, rgba);
      this.#picture.show(frame, rgba);
    }
    byId("non-finite").textContent = nonFinite;
    this.#readPixel();
  }

  /** @param {Frame} frame @param {Uint8ClampedArray} rgba @returns {string} the count, in words */
  #markNonFinite(frame, rgba) {
    const { highlightNaN } = this.workspace.draft.view;
    if (!frame.isFloat) return highlightNaN ? "No float values to search for NaN" : "";
    const { nan, infinite } = frame.markNonFinite(highlightNaN ? rgba : undefined);
    const found = [nan && plural(nan, "NaN pixel"), infinite && plural(infinite, "infinite pixel")];
    return found.filter(Boolean).join(", ") || (highlightNaN ? "No NaN pixels" : "");
  }

  #readPixel() {
    const { frame } = this;
    const channels = this.#picture.mark(this.#point);
    if (!frame || !channels || !this.#point) {
      fill(byId("pixel"), frame && span("muted", "Point at a pixel for its value"));
      return;
    }
    showPixel(byId("pixel"), frame, channels);
    byId("pixel").prepend(span("position", this.#point.join(", ")));
    const before = this.#unclamped?.at(...this.#point);
    if (before?.some((channel) => !Number.isFinite(channel))) {
      byId("pixel").append(span("muted", `from ${before.map(formatNumber).join(", ")}`));
    }
  }

  /** @param {Point} point @param {Point} start @param {boolean} held */
  #feedMouse([x, y], [startX, startY], held) {
    const input = this.workspace.inputs.find(({ use }) => use === "mouse");
    if (!input || !this.frame) return;
    const { name, type } = input.variable;
    // Shadertoy's zw is where the drag began, negated once it ends. GLSL Sandbox's runs from 0 to 1.
    const sign = held ? 1 : -1;
    let value = name === "mouse" ? [x / this.frame.width, y / this.frame.height] : [x, y];
    if (type === "vec4") value = [x, y, sign * startX, sign * startY];
    this.workspace.change("value", ({ job }) => setInput(job, input, value));
  }
}
