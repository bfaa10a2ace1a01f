// Play, pause and scrub. The time is a uniform of the job, so links and downloads hold the frame.

import { setInput } from "../job/inputs.js";
import { own } from "../job/shape.js";
import { isShadertoy } from "../job/sources.js";
import { byId } from "./dom.js";

/** @import {Runner} from "../server/runner.js" */
/** @import {Workspace} from "../store/workspace.js" */

const SCRUB_SECONDS = 30;
const FRAME_RATE = 60;

export class Transport {
  /** @type {number | undefined} When, on the page's clock, the time was 0. Set while playing. */
  #origin;
  #frameRequest = 0;

  /** @param {Workspace} workspace @param {Runner} runner */
  constructor(workspace, runner) {
    this.workspace = workspace;
    this.runner = runner;
    workspace.subscribe((change) => {
      if (change === "opened" || (change === "declared" && this.#clocks.length === 0)) this.#stop();
      if (change === "opened" || change === "declared") this.#show();
    });
    byId("play").onclick = () => this.toggle();
    byId("rewind").onclick = () => this.#seek(0);
    byId("scrub").oninput = () => this.#seek(byId("scrub").valueAsNumber);
    byId("time").oninput = () => this.#seek(byId("time").valueAsNumber);
    byId("time").onfocus = () => this.#origin !== undefined && this.toggle();
    // Nobody is watching, and every frame is the server's work.
    document.addEventListener(
      "visibilitychange",
      () => this.#origin !== undefined && this.toggle(),
    );
  }

  toggle() {
    if (this.#origin !== undefined) {
      this.#stop();
      this.workspace.change("note");
    } else if (this.#clocks.length > 0) {
      this.#origin = performance.now() - 1000 * this.#time;
      this.#tick();
    }
    this.#show();
  }

  get #clocks() {
    return this.workspace.inputs.filter(({ use }) => use === "clock");
  }

  get #time() {
    const { name = "", initializer } = this.#clocks[0]?.variable ?? {};
    return Number(own(this.workspace.job.uniforms, name) ?? initializer) || 0;
  }

  #stop() {
    this.#origin = undefined;
    cancelAnimationFrame(this.#frameRequest);
  }

  /** Asks for a frame only when the last has arrived, so a slow shader drops frames, not time. */
  #tick() {
    if (this.#origin === undefined) return;
    if (this.runner.wantsFrame) this.#set(Math.round(performance.now() - this.#origin) / 1000);
    this.#frameRequest = requestAnimationFrame(() => this.#tick());
  }

  /** @param {number} time */
  #seek(time) {
    if (!Number.isFinite(time)) return;
    if (this.#origin !== undefined) this.#origin = performance.now() - 1000 * time;
    this.#set(time);
    this.workspace.change("note");
  }

  /** @param {number} time */
  #set(time) {
    this.workspace.change("clock", ({ job }) => {
      for (const clock of this.#clocks) setInput(job, clock, time);
      // With passes or several frames, iFrame must count the frames that are really drawn.
      const usesFrame = job.shaders.some(({ source }) => /\biFrame\b/.test(source));
      if (usesFrame && isShadertoy(job) && !job.passes && !job.frames) {
        job.uniforms = { ...job.uniforms, iFrame: Math.round(time * FRAME_RATE) };
      }
    });
    this.#show();
  }

  #show() {
    const time = this.#time;
    const playing = this.#origin !== undefined;
    byId("transport").disabled = this.#clocks.length === 0;
    byId("play").ariaLabel = playing ? "Pause" : "Play";
    byId("play").classList.toggle("playing", playing);
    if (!byId("scrub").matches(":active")) {
      byId("scrub").max = SCRUB_SECONDS * Math.max(1, Math.ceil(time / SCRUB_SECONDS));
      byId("scrub").value = time;
    }
    if (document.activeElement !== byId("time")) byId("time").value = time.toFixed(2);
  }
}
