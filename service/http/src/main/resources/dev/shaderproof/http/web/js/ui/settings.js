// The job's own fields that have a control: size, format, frames, mesh and dispatch.

import { followSize } from "../job/fit.js";
import { DEFAULT_SIZE } from "../job/inputs.js";
import { hasStage, kindOf } from "../job/sources.js";
import { byId, fill, h, option } from "./dom.js";
import { controlRow } from "./value-controls.js";

/** @import {Job} from "../types.js" */
/** @import {Workspace} from "../store/workspace.js" */

const FORMATS = ["rgba8", "rgba16f", "rgba32f", "rgba32i", "rgba32ui"];
const SHAPES = ["quad", "cube", "sphere"];

/** @param {Workspace} workspace */
export function showSettings(workspace) {
  /** @param {(job: Job) => unknown} apply */
  const edit = (apply) =>
    workspace.change("value", ({ job }) => {
      apply(job);
      followSize(job, workspace.inputs);
    });

  /** @param {string} label @param {number} value @param {(job: Job, count: number) => unknown} apply */
  const count = (label, value, apply) => {
    const field = h("input", {
      type: "number",
      min: 1,
      step: 1,
      required: true,
      value,
      "aria-label": label,
    });
    field.onchange = () => field.validity.valid && edit((job) => apply(job, field.valueAsNumber));
    return field;
  };

  /** @param {string} label @param {string[]} values @param {string} value @param {(job: Job, value: string) => unknown} apply */
  const choice = (label, values, value, apply) => {
    const select = h(
      "select",
      { "aria-label": label },
      values.map((name) => option(name)),
    );
    select.value = value;
    select.onchange = () => edit((job) => apply(job, select.value));
    return select;
  };

  const computeRows = () => {
    const groups = (/** @type {Job} */ job) => [0, 1, 2].map((axis) => job.dispatch?.[axis] ?? 1);
    const fields = groups(workspace.job).map((value, axis) =>
      count(
        `dispatch ${"xyz"[axis]}`,
        value,
        (job, n) => (job.dispatch = groups(job).with(axis, n)),
      ),
    );
    return [controlRow("dispatch", "groups", fields)];
  };

  const renderRows = () => {
    const {
      width = DEFAULT_SIZE,
      height = DEFAULT_SIZE,
      format = "rgba8",
      frames,
      passes,
      mesh,
    } = workspace.job;
    const shaped = hasStage(workspace.job, "vertex") && (!mesh || mesh.shape);
    return [
      controlRow("frame", "", [
        count("width", width, (job, n) => (job.width = n)),
        count("height", height, (job, n) => (job.height = n)),
        choice("format", FORMATS, format, (job, name) => (job.format = name)),
      ]),
      (passes || frames) &&
        controlRow("frames", "", [count("frames", frames ?? 1, (job, n) => (job.frames = n))]),
      shaped &&
        controlRow("mesh", "", [
          choice(
            "mesh",
            SHAPES,
            mesh?.shape ?? "quad",
            (job, shape) => (job.mesh = { ...job.mesh, shape }),
          ),
        ]),
    ];
  };

  workspace.subscribe((change) => {
    if (change !== "opened" && change !== "json" && change !== "files") return;
    fill(byId("settings"), kindOf(workspace.job) === "compute" ? computeRows() : renderRows());
  });
}
