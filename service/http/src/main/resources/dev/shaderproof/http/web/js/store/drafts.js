// Drafts in IndexedDB, which has room for dropped images where local storage has not.

/** @import {Draft} from "../types.js" */

/**
 * @typedef {object} Saved
 * @property {number} formatVersion
 * @property {string} id
 * @property {string} stamp New at each save, so that a tab notices another tab's writes.
 * @property {number} savedAt
 * @property {Draft} draft
 */

const FORMAT_VERSION = 1;
const STORE = "drafts";
const OPEN_DRAFT_KEY = "shaderproof.draft";
const UNEDITED_LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

const randomId = () => crypto.getRandomValues(new Uint32Array(3)).join("-");

export class Drafts {
  /** @type {Promise<IDBDatabase>} */
  #database = new Promise((resolve, reject) => {
    const request = indexedDB.open("shaderproof", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "id" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  /** @type {WeakMap<Draft, {id: string, stamp: string}>} */
  #places = new WeakMap();

  /** @param {Pick<Storage, "getItem" | "setItem">} session Remembers which draft this tab has. */
  constructor(session) {
    this.session = session;
  }

  /** The draft that this tab had, else the one edited last. */
  async resume() {
    const all = await this.#all();
    const id = this.session.getItem(OPEN_DRAFT_KEY);
    const resumed = all.find((saved) => saved.id === id) ?? all.find(({ draft }) => draft.edited);
    for (const saved of all) {
      const expired = !saved.draft.edited && Date.now() - saved.savedAt > UNEDITED_LIFETIME_MS;
      if (expired && saved !== resumed) await this.delete(saved.draft);
    }
    return resumed?.draft;
  }

  /** The drafts that hold the user's own work, newest first. */
  async edited() {
    return (await this.#all()).filter(({ draft }) => draft.edited);
  }

  /** @param {Draft} one @param {Draft} other */
  same(one, other) {
    return this.#places.has(one) && this.#places.get(one)?.id === this.#places.get(other)?.id;
  }

  /** Saves it as this tab's draft, and under a new id if another tab has written over the old one. */
  async save(/** @type {Draft} */ draft) {
    const known = this.#places.get(draft);
    const place = { id: known?.id ?? randomId(), stamp: randomId() };
    await this.#transact("readwrite", (store) => {
      const stored = store.get(place.id);
      stored.onsuccess = () => {
        if (stored.result && stored.result.stamp !== known?.stamp) place.id = randomId();
        store.put({ formatVersion: FORMAT_VERSION, ...place, savedAt: Date.now(), draft });
      };
      return stored;
    });
    this.#places.set(draft, place);
    this.session.setItem(OPEN_DRAFT_KEY, place.id);
  }

  /** Deletes it, unless another tab has changed it since. @param {Draft} draft */
  async delete(draft) {
    const known = this.#places.get(draft);
    if (!known) return;
    await this.#transact("readwrite", (store) => {
      const stored = store.get(known.id);
      stored.onsuccess = () => stored.result?.stamp === known.stamp && store.delete(known.id);
      return stored;
    });
  }

  async #all() {
    /** @type {Saved[]} */
    const stored = await this.#transact("readonly", (store) => store.getAll());
    const all = stored.filter(({ formatVersion }) => formatVersion === FORMAT_VERSION);
    for (const { draft, id, stamp } of all) this.#places.set(draft, { id, stamp });
    return all.sort((a, b) => b.savedAt - a.savedAt);
  }

  /** @param {IDBTransactionMode} mode @param {(store: IDBObjectStore) => IDBRequest} use */
  async #transact(mode, use) {
    const transaction = (await this.#database).transaction(STORE, mode);
    const request = use(transaction.objectStore(STORE));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }
}
