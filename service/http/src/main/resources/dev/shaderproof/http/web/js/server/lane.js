/** @typedef {(signal: AbortSignal) => Promise<void>} Task */

/** Runs one task at a time, so that a late answer can never replace a newer one. */
export class Lane {
  /** @type {AbortController | undefined} */
  #running;
  /** @type {Task | undefined} */
  #next;

  get idle() {
    return !this.#running;
  }

  /** Whether a task waits behind the one that runs. */
  get backlogged() {
    return this.#next !== undefined;
  }

  cancel() {
    this.#running?.abort();
    this.#running = this.#next = undefined;
  }

  /** Abandons what runs, and starts this at once. @param {Task} task */
  async replace(task) {
    this.cancel();
    const controller = (this.#running = new AbortController());
    try {
      await task(controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) reportError(error);
    }
    if (controller.signal.aborted) return;
    this.#running = undefined;
    if (this.#next) this.replace(this.#next);
  }

  /** Lets what runs finish, and takes the place of whatever waits. @param {Task} task */
  follow(task) {
    if (this.#running) this.#next = task;
    else this.replace(task);
  }
}
