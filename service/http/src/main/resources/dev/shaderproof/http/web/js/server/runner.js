// Turns changes to the work into checks and runs.

import { inputsOf } from "../job/inputs.js";
import { isShadertoy, kindOf, withFileNames } from "../job/sources.js";
import { Refusal } from "./api.js";
import { Lane } from "./lane.js";

/** @import {Answer, Comparison, Diagnostic, Job, Variable} from "../types.js" */
/** @import {Change, Workspace} from "../store/workspace.js" */
/** @import {Api} from "./api.js" */

/**
 * @typedef {object} Outcome
 * @property {Diagnostic[]} diagnostics
 * @property {Answer} [answer] Of one driver.
 * @property {Answer} [unclamped] The same job on a float target, where NaN survives.
 * @property {Comparison} [comparison]
 */

const TYPING_PAUSE_MS = 250;
const SOURCE_FIELDS = [
  "includes",
  "defines",
  "defaultVersion",
  "dialect",
  "common",
  "link",
  "driver",
  "disabledWarnings",
];

export class Runner {
  /** @type {Variable[]} The inputs of the job's first stage. */
  varyings = [];
  /** @type {(diagnostics: Diagnostic[]) => void} */
  onChecked = () => {};
  /** @type {(outcome: Outcome) => void} */
  onOutcome = () => {};
  /** @type {(working: boolean) => void} */
  onWorking = () => {};

  #lane = new Lane();
  #typing = 0;
  /** Values wait while the source has changes that no check has seen, since they may not fit. */
  #unchecked = false;
  #drawable = false;
  /** @type {Map<string, Answer>} The last check of each program, by its request. */
  #checks = new Map();

  /** @param {Api} api @param {Workspace} workspace */
  constructor(api, workspace) {
    this.api = api;
    this.workspace = workspace;
    workspace.subscribe((change) => this.#react(change));
  }

  /** Whether another frame of an animation is worth asking for. */
  get wantsFrame() {
    return this.#drawable && !this.#unchecked && this.#lane.idle;
  }

  /** Checks and runs now, whatever is under way. */
  restart() {
    this.#hold();
    this.#lane.replace((signal) => this.#attempt(signal, true));
  }

  /** @param {Change} change */
  #react(change) {
    if (change === "text" || change === "json") {
      this.#hold();
      this.#typing = setTimeout(() => this.restart(), TYPING_PAUSE_MS);
    } else if (change === "opened" || change === "files" || change === "target") {
      this.restart();
    } else if ((change === "value" || change === "clock") && !this.#unchecked) {
      this.onWorking(true);
      this.#lane.follow((signal) => this.#attempt(signal, false));
    }
  }

  #hold() {
    clearTimeout(this.#typing);
    this.#lane.cancel();
    this.#unchecked = true;
    this.onWorking(true);
  }

  /** @param {AbortSignal} signal @param {boolean} checkFirst */
  async #attempt(signal, checkFirst) {
    /** @type {Outcome} */
    let outcome;
    try {
      if (checkFirst) await this.#check(signal);
      this.#unchecked = false;
      outcome = await this.#run(signal);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#unchecked = false;
      outcome = { diagnostics: [error.diagnostic] };
    }
    this.#drawable = (outcome.comparison?.results ?? [outcome.answer]).some((answer) => answer?.ok);
    this.onOutcome(outcome);
    this.onWorking(this.#lane.backlogged);
  }

  /** Checks each pass by itself and without values: that gives its reflection, and gives it fast. */
  async #check(/** @type {AbortSignal} */ signal) {
    const job = withFileNames(this.workspace.job);
    const shared = Object.fromEntries(SOURCE_FIELDS.map((field) => [field, job[field]]));
    if (isShadertoy(job)) shared.dialect = "shadertoy";
    const programs = await Promise.all(
      [{ name: undefined, shaders: job.shaders }, ...(job.passes ?? [])].map(
        async ({ name, shaders }) => {
          const request = { ...shared, shaders };
          const key = JSON.stringify(request);
          /** @type {Answer} */
          const answer = this.#checks.get(key) ?? (await this.api.call("check", request, signal));
          return { key, pass: name, ...answer };
        },
      ),
    );
    signal.throwIfAborted();
    this.#checks = new Map(programs.map((program) => [program.key, program]));
    const valid = programs.every(({ ok }) => ok);
    if (valid) {
      this.varyings = programs[0].reflection?.inputs ?? [];
      this.workspace.declare(inputsOf(job, programs));
    }
    if (job.precheck !== "off") {
      const diagnostics = programs.flatMap((program) => program.diagnostics);
      this.onChecked(diagnostics.filter(({ origin }) => origin === "checker"));
    }
  }

  /** @param {AbortSignal} signal @returns {Promise<Outcome>} */
  async #run(signal) {
    const { view } = this.workspace.draft;
    const kind = kindOf(this.workspace.job);
    // Raw pixels are exact. A PNG would reach the page through a canvas, which premultiplies alpha.
    /** @type {Job} */
    const job = { ...withFileNames(this.workspace.job), encoding: "raw" };
    if (view.compare) {
      /** @type {Comparison} */
      const comparison = await this.api.call(
        "compare",
        { ...job, job: kind, driver: undefined },
        signal,
      );
      return { comparison, diagnostics: comparison.checker.diagnostics };
    }
    /** @type {Answer} */
    const answer = await this.api.call(kind, job, signal);
    const hidesNaN = view.highlightNaN && answer.framebuffers?.[0]?.format === "rgba8";
    const unclamped = hidesNaN ? await this.#runUnclamped(job, signal) : undefined;
    return { answer, unclamped, diagnostics: answer.diagnostics };
  }

  /** @param {Job} job @param {AbortSignal} signal @returns {Promise<Answer | undefined>} */
  async #runUnclamped(job, signal) {
    try {
      return await this.api.call(
        "render",
        { ...job, format: "rgba32f", expected: undefined },
        signal,
      );
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
}
