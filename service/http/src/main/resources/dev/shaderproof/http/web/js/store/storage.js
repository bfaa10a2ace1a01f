/**
 * Web storage, or a stand-in that forgets where the browser forbids it.
 *
 * @param {"localStorage" | "sessionStorage"} name
 * @returns {Pick<Storage, "getItem" | "setItem">}
 */
export function storageOrNone(name) {
  try {
    return window[name] ?? NONE;
  } catch {
    return NONE;
  }
}

const NONE = { getItem: () => null, setItem() {} };
