import { diagnosticRows } from "./diagnostic-view.js";
import { byId, fill, h } from "./dom.js";

/** @import {Diagnostic} from "../types.js" */
/** @import {SourcePane} from "./source-pane.js" */

const SEVERITIES = ["error", "warning", "info"];

/** The list of diagnostics, and their marks in the editor. */
export class Problems {
  /** @type {Diagnostic[]} */
  #reported = [];
  /** @type {Diagnostic[]} */
  #listed = [];
  #listedKey = "";

  /** @param {SourcePane} sources */
  constructor(sources) {
    this.sources = sources;
    sources.onJsonProblem = () => this.show(this.#reported);
  }

  /** @param {Diagnostic[]} diagnostics */
  show(diagnostics) {
    this.#reported = diagnostics;
    const { jsonProblem } = this.sources;
    // A fault in Common or in an include is reported once by each pass.
    const distinct = new Map(
      [...(jsonProblem ? [jsonProblem] : []), ...diagnostics].map((d) => [JSON.stringify(d), d]),
    );
    const all = [...distinct.values()].sort(
      (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
    );
    this.sources.mark(all);

    // Rebuilding the list at each frame of an animation would take the focus from it.
    const key = JSON.stringify(all);
    if (key === this.#listedKey) return;
    this.#listedKey = key;
    this.#listed = all;
    const rows = all.flatMap((diagnostic) =>
      diagnosticRows(diagnostic, (place) => this.sources.reveal(place)),
    );
    fill(byId("problems"), rows.length > 0 ? rows : h("p", { className: "empty" }, "No problems."));
    const badge = byId("problem-count");
    badge.textContent = all.length > 0 ? String(all.length) : "";
    badge.className = `badge ${all[0]?.severity ?? ""}`;
  }

  /** Goes to the next problem, round and round. */
  revealNext() {
    const next = this.#listed.shift();
    if (!next) return;
    this.#listed.push(next);
    this.sources.reveal(next);
  }
}
