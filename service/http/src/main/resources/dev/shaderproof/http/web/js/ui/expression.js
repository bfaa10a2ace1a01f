// The box that gives the type and value of a constant expression.

import { Refusal } from "../server/api.js";
import { Lane } from "../server/lane.js";
import { describe } from "./diagnostic-view.js";
import { byId, fill, h, span } from "./dom.js";
import { valueText, valueView } from "./value-view.js";

/** @import {Diagnostic, Driver, Value} from "../types.js" */
/** @import {Api} from "../server/api.js" */
/** @import {Workspace} from "../store/workspace.js" */

/**
 * @typedef {{driver: Driver, value?: Value, agrees?: boolean, diagnostics: Diagnostic[]}} DriverValue
 * @typedef {{type?: string, value?: Value, diagnostics: Diagnostic[], driverValues?: DriverValue[]}} EvalAnswer
 */

const TYPING_PAUSE_MS = 200;

/** @param {Api} api @param {Workspace} workspace */
export function showExpressionBox(api, workspace) {
  const lane = new Lane();
  const fields = {
    expression: byId("expression"),
    declarations: byId("declarations"),
    version: byId("expression-version"),
  };
  const typed = () => ({
    expression: fields.expression.value,
    declarations: fields.declarations.value,
    version: fields.version.value,
  });
  let typing = 0;

  /** @param {AbortSignal} signal */
  const evaluate = async (signal) => {
    const request = { ...typed(), drivers: byId("expression-drivers").checked ? [] : undefined };
    let answer = { diagnostics: /** @type {Diagnostic[]} */ ([]) };
    try {
      if (request.expression.trim()) answer = await api.call("eval", request, signal);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      answer.diagnostics.push(error.diagnostic);
    }
    showAnswer(answer);
  };

  byId("expression-panel").oninput = () => {
    workspace.change("note", ({ notes }) => (notes.expression = typed()));
    lane.cancel();
    clearTimeout(typing);
    typing = setTimeout(() => lane.replace(evaluate), TYPING_PAUSE_MS);
  };

  // What is in the box stays there when another job is opened.
  workspace.subscribe((change) => {
    const { notes } = workspace.draft;
    if (change !== "opened") return;
    if (fields.expression.value) {
      notes.expression = typed();
    } else if (notes.expression) {
      fields.expression.value = notes.expression.expression;
      fields.declarations.value = notes.expression.declarations;
      fields.version.value = notes.expression.version;
      lane.replace(evaluate);
    }
  });
}

/** @param {EvalAnswer} answer */
function showAnswer({ type, value, diagnostics, driverValues = [] }) {
  fill(
    byId("expression-result"),
    type &&
      h(
        "div",
        { className: "result" },
        span("type", type),
        value !== undefined && valueView(value, type),
      ),
    driverValues.map(driverRow),
    diagnostics.map(describe),
  );
}

/** @param {DriverValue} driverValue */
function driverRow({ driver, value, agrees, diagnostics }) {
  const verdict =
    value === undefined
      ? span("muted", diagnostics[0]?.message ?? "no value")
      : span(agrees ? "good" : "bad", agrees ? "agrees" : `differs: ${valueText(value)}`);
  return h("div", { className: "result" }, span("muted", driver.id), verdict);
}
