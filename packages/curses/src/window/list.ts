import type { WindowState } from "./state.ts";

/** The windows of one screen, held weakly so that a window needs no deleting. */
export class WindowList {
  #references: WeakRef<WindowState>[] = [];
  #pruneAt = 64;

  add(window: WindowState): WindowState {
    if (this.#references.push(new WeakRef(window)) >= this.#pruneAt) {
      this.#references = this.#references.filter((reference) => reference.deref());
      this.#pruneAt = 2 * this.#references.length + 64;
    }
    return window;
  }

  /** Each comes after its parent. */
  all(): WindowState[] {
    return this.#references.flatMap((reference) => reference.deref() ?? []);
  }

  /** Each comes after its own parent. */
  descendantsOf(window: WindowState): WindowState[] {
    const family = new Set([window]);
    for (const other of this.all()) if (other.parent && family.has(other.parent)) family.add(other);
    return [...family].slice(1);
  }
}
