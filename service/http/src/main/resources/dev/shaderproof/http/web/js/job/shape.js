/** @import {Job} from "../types.js" */

export const JOB_FILE_VERSION = 1;

/** @param {unknown} value @returns {value is Record<string, any>} */
export function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads a key that a user named, which may well be `constructor`. */
export function own(/** @type {unknown} */ object, /** @type {string} */ key) {
  return isObject(object) && Object.hasOwn(object, key) ? object[key] : undefined;
}

/**
 * Vouches for the parts of a job that the page itself walks. The server judges the rest.
 *
 * @param {any} job
 * @returns {Job}
 * @throws {Error} naming the field at fault
 */
export function asJob(job) {
  expect(isObject(job), "the job", "an object");
  expectProgram(job, "");
  expect(absentOr(job.common, isText), "/common", "text");
  expect(absentOr(job.driver, isText), "/driver", "text");
  expect(absentOr(job.drivers, listOf(isText)), "/drivers", "a list of driver ids");
  expect(absentOr(job.includes, objectOf(isText)), "/includes", "an object of texts");
  expect(absentOr(job.buffers, isObject), "/buffers", "an object");
  expect(absentOr(job.passes, listOf(isObject)), "/passes", "a list of objects");
  for (const [index, pass] of (job.passes ?? []).entries()) {
    expect(isText(pass.name), `/passes/${index}/name`, "text");
    expectProgram(pass, `/passes/${index}`);
  }
  return job;
}

/** A job file is a job with a format version. @param {any} file @throws {Error} */
export function jobInFile(file) {
  const { formatVersion = JOB_FILE_VERSION, ...job } = asJob(file);
  expect(formatVersion === JOB_FILE_VERSION, "/formatVersion", `${JOB_FILE_VERSION} for this page`);
  return job;
}

/** @param {Record<string, any>} program @param {string} pointer */
function expectProgram({ shaders, uniforms, textures }, pointer) {
  const hasShaders = listOf(isObject)(shaders) && shaders.length > 0;
  expect(hasShaders, `${pointer}/shaders`, "a list of shaders with their source");
  for (const [index, shader] of shaders.entries()) {
    expect(isText(shader.source), `${pointer}/shaders/${index}/source`, "the shader's text");
    expect(absentOr(shader.name, isText), `${pointer}/shaders/${index}/name`, "text");
    expect(absentOr(shader.stage, isText), `${pointer}/shaders/${index}/stage`, "text");
  }
  expect(absentOr(uniforms, isObject), `${pointer}/uniforms`, "an object");
  expect(absentOr(textures, objectOf(isObject)), `${pointer}/textures`, "an object of textures");
}

/** @typedef {(value: any) => boolean} Test */

/** @type {Test} */
const isText = (value) => typeof value === "string";

/** @type {(test: Test) => Test} */
const listOf = (test) => (value) => Array.isArray(value) && value.every(test);

/** @type {(test: Test) => Test} */
const objectOf = (test) => (value) => isObject(value) && Object.values(value).every(test);

/** @param {unknown} value @param {Test} test */
const absentOr = (value, test) => value === undefined || test(value);

/** @param {boolean} holds @param {string} field @param {string} wanted */
function expect(holds, field, wanted) {
  if (!holds) throw new Error(`${field} must be ${wanted}`);
}
