// The job as a file for the command line, and as a shell command.

import { layOut } from "../job/json-text.js";
import { requestFor } from "../job/request.js";
import { JOB_FILE_VERSION } from "../job/shape.js";
import { urlOf } from "../server/api.js";

/** @import {Work} from "../types.js" */

/** A file name's stem that is safe in any shell and file system. @param {string} title */
export function stemOf(title) {
  const words = title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join("-").slice(0, 60) ?? "shader";
}

/** @param {Work} work */
export function jobFile({ job }) {
  return `${layOut({ formatVersion: JOB_FILE_VERSION, ...job }).text}\n`;
}

/**
 * The body is a quoted here-document: the shell expands nothing in it, it has no length limit as an
 * argument has, and no line of JSON can be its end mark. The token is named, never included.
 *
 * @param {Work} work
 * @param {boolean} needsToken
 */
export function curlCommand({ title, job, view }, needsToken) {
  const { route, request } = requestFor(job, view.compare);
  const givesPng =
    route === "render" && (job.format ?? "rgba8") === "rgba8" && job.encoding !== "raw";
  const body = layOut(request).text;
  const options = [
    `curl --silent --show-error --fail-with-body ${quoted(urlOf(route))}`,
    "--header 'Content-Type: application/json'",
    ...(needsToken ? ['--header "Authorization: Bearer $SHADERPROOF_TOKEN"'] : []),
    ...(givesPng ? [`--header 'Accept: image/png' --output ${stemOf(title)}.png`] : []),
    "--data-binary @- <<'JOB'",
  ];
  return `${options.join(" \\\n  ")}\n${asAscii(body)}\nJOB\n`;
}

/** @param {string} word */
function quoted(word) {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Escapes what a terminal or its locale could take for something else. @param {string} json */
function asAscii(json) {
  return json.replace(/[^\n -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
