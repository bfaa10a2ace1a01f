import { kindOf } from "./sources.js";

/** @import {Job} from "../types.js" */

/**
 * A job holds both its one driver and its drivers to compare, but each route takes only its own.
 *
 * @param {Job} job
 * @param {boolean} [compare]
 * @returns {{route: string, request: Job}}
 */
export function requestFor(job, compare) {
  const kind = kindOf(job);
  return compare
    ? { route: "compare", request: { ...job, job: kind, driver: undefined } }
    : {
        route: kind,
        request: { ...job, job: undefined, drivers: undefined, tolerance: undefined },
      };
}
