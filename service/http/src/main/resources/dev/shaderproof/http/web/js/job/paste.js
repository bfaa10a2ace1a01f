// What to make of a whole shader that arrives with no job around it.

import {
  definesMain,
  isShadertoy,
  looksLikeShadertoy,
  stageOf,
  withoutComments,
} from "./sources.js";

/** @import {Draft, Shader, Stage} from "../types.js" */
/** @import {Source} from "./sources.js" */

/** @param {string} text @returns {Stage} */
export function guessStage(text) {
  const code = withoutComments(text);
  if (/\blocal_size_x\b/.test(code)) return "compute";
  if (/\bEmitVertex\b/.test(code)) return "geometry";
  if (/\bgl_TessCoord\b/.test(code)) return "tess-evaluation";
  if (/\bgl_out\b/.test(code)) return "tess-control";
  return /\bgl_Position\b/.test(code) ? "vertex" : "fragment";
}

/** @param {string} title @param {Shader[]} shaders @returns {Draft} */
export function draftOf(title, shaders) {
  const size = shaders.some((shader) => stageOf(shader) === "compute")
    ? {}
    : { width: 640, height: 360 };
  return { title, job: { shaders, ...size }, view: {}, notes: { declared: {} }, edited: true };
}

/**
 * A shader pasted over a whole file starts a job of its own if it cannot belong to the open one, or
 * if that is an example that the user has not touched, whose other parts would only be in the way.
 *
 * @param {Draft} open
 * @param {Source} replaced
 * @param {string} text
 * @returns {Draft | undefined} nothing for an ordinary edit
 */
export function draftForPaste({ job, edited }, replaced, text) {
  const shadertoy = looksLikeShadertoy(text);
  if (!replaced.shader || replaced.pass || !(shadertoy || definesMain(text))) return undefined;
  const stage = guessStage(text);
  if (stage !== "fragment" && stage !== "compute") return undefined;
  const belongs = stage === stageOf(replaced.shader) && shadertoy === isShadertoy(job);
  if (edited && belongs) return undefined;
  const name = stage === "compute" ? "shader.comp" : shadertoy ? "image.frag" : "shader.frag";
  const draft = draftOf("Pasted shader", [{ name, source: text }]);
  if (job.driver) draft.job.driver = job.driver;
  return draft;
}
