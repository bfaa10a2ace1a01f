// The drivers' own words.

import { requestFor } from "../job/request.js";
import { withFileNames } from "../job/sources.js";
import { button, byId, fill, h, messageOf, span } from "./dom.js";

/** @import {Answer} from "../types.js" */
/** @import {Api} from "../server/api.js" */
/** @import {Workspace} from "../store/workspace.js" */

export class Logs {
  /** @type {AbortController | undefined} */
  #asking;
  #shownKey = "";

  /** @param {Api} api @param {Workspace} workspace */
  constructor(api, workspace) {
    this.api = api;
    this.workspace = workspace;
  }

  /** @param {Answer[]} answers */
  show(answers) {
    this.#asking?.abort();
    const logged = answers.filter(({ compileLogs }) => compileLogs?.length);
    const key = JSON.stringify(logged.map((a) => [a.driver, a.compileLogs, a.linkLog, a.failedAt]));
    if (key === this.#shownKey && logged.length > 0) return;
    this.#shownKey = key;
    const spoke = logged.some(
      (a) => a.linkLog?.trim() || a.compileLogs?.some(({ log }) => log.trim()),
    );
    byId("log-mark").hidden = !spoke;
    fill(
      byId("logs"),
      logged.length > 0
        ? logged.map(logsOf)
        : h(
            "p",
            { className: "empty" },
            "The job did not reach a driver. ",
            button("Compile it anyway", () => this.#compileAnyway()),
          ),
    );
  }

  async #compileAnyway() {
    this.#asking?.abort();
    const { signal } = (this.#asking = new AbortController());
    const sayWhy = (/** @type {string} */ why) =>
      fill(byId("logs"), h("p", { className: "empty" }, why));
    const { request } = requestFor(withFileNames(this.workspace.job));
    try {
      /** @type {Answer} */
      const answer = await this.api.call("compile", { ...request, precheck: "advise" }, signal);
      if (answer.compileLogs?.length) this.show([answer]);
      else sayWhy(answer.diagnostics.findLast((d) => d.severity === "error")?.message ?? "No log.");
    } catch (error) {
      if (!signal.aborted) sayWhy(messageOf(error));
    }
  }
}

/** @param {Answer} answer */
function logsOf({ driver, compileLogs = [], linkLog, failedAt }) {
  const linked = compileLogs.every(({ ok }) => ok);
  return h(
    "section",
    { className: "log" },
    h(
      "h3",
      {},
      driver?.id,
      " ",
      span("muted", [driver?.renderer, driver?.version].filter(Boolean).join(" · ")),
    ),
    compileLogs.flatMap(({ file, ok, log }) => entry(`Compile ${file}`, ok, log)),
    linked && entry("Link", failedAt !== "link", linkLog ?? ""),
  );
}

/** @param {string} step @param {boolean} ok @param {string} log */
function entry(step, ok, log) {
  const silent = log.trim() === "";
  return [
    h(
      "p",
      {},
      `${step}: `,
      span(ok ? "good" : "bad", ok ? "ok" : "failed"),
      silent && span("muted", ", empty log"),
    ),
    !silent && h("pre", {}, log),
  ];
}
