import type { Layout } from "./layout.ts";
import { Modes } from "./modes.ts";
import type { Outbox } from "./outbox.ts";
import { isFullScreen, type Shown, type Tenant } from "./tenant.ts";

/** A remote client can claim any width. */
const WIDEST = 0x7fff;

/** The views and the modes that are on the terminal, and the way from them to a layout. */
export class ViewStack {
  readonly #outbox: Outbox;
  readonly #modes: Modes;
  readonly #shown: Shown[] = [];
  #front: Shown | undefined;
  /** Set when a tenant's modes, or the tenants, have changed. */
  hasNewModes = false;
  /** Whether the cursor is known to be at the start of an empty line, once the views have been erased. */
  isAtLineStart = false;

  constructor(outbox: Outbox) {
    this.#outbox = outbox;
    this.#modes = new Modes(outbox);
  }

  /** The lowest of the views that are on the terminal. */
  get last(): Shown | undefined {
    return this.#shown.at(-1);
  }

  /**
   * Erases the views that the layout lacks or has elsewhere, and those beneath one that has changed, which may grow.
   * Returns whether anything was erased.
   */
  eraseFor({ views }: Layout, changed?: Tenant): boolean {
    const firstOther = this.#shown.findIndex((tenant, index) => tenant !== views[index]);
    const beneathChanged = this.#shown.indexOf(changed as Shown) + 1;
    const kept = Math.min(firstOther < 0 ? Infinity : firstOther, beneathChanged || Infinity);
    const erases = kept < this.#shown.length;
    while (this.#shown.length > kept) {
      const tenant = this.#shown.pop() as Shown;
      this.isAtLineStart = !isFullScreen(tenant);
      tenant.view.erase?.();
    }
    return erases;
  }

  /** Undoes the modes of a view that is no longer in front, and so leaves its alternate screen. */
  leaveModesFor({ front }: Layout): void {
    if (front === this.#front) return;
    // All of them, since a terminal keeps some modes apart for each of its screens.
    if (this.#front) this.#modes.apply([]);
    this.#front = front;
    this.hasNewModes = true;
  }

  /** `others` have modes and no view. */
  enterModes(others: () => Tenant[]): void {
    if (!this.hasNewModes) return;
    this.hasNewModes = false;
    this.#modes.apply(this.#front ? [...others(), this.#front] : others());
  }

  /** Draws the views that are not on the terminal. With `redrawsLast`, the lowest that is there comes first. */
  draw({ views }: Layout, redrawsLast: boolean): void {
    const present = this.#shown.length;
    if (present > 0 && redrawsLast) this.#drawOne(this.last as Shown, false);
    for (const tenant of views.slice(present)) {
      this.last?.view.moveBelow?.();
      if (this.last) this.isAtLineStart = true;
      else if (!isFullScreen(tenant) && !tenant.view.continuesLine) this.startLine(tenant);
      this.#shown.push(tenant);
      this.#drawOne(tenant, true);
    }
  }

  /** Goes to the next line unless the cursor is at the start of one: from anywhere else, a line of spaces wraps. */
  startLine({ terminal, size }: Tenant): void {
    if (this.isAtLineStart) return;
    this.isAtLineStart = true;
    const { entry } = terminal;
    const spaces = Math.min(size.columns, WIDEST) - (entry.flag("xenl") ? 0 : 1);
    if (entry.flag("am")) this.#outbox.writeBytes(" ".repeat(spaces));
    this.#outbox.send(terminal, entry.string("cr"));
    this.#outbox.send(terminal, entry.string("el"));
    // Zellij remembers a wrap through an erasure, and would join the lines when it widens. New rows have none.
    if (entry.string("il") === "\x1b[%p1%dL") this.#outbox.writeBytes("\x1b[999L");
  }

  invalidate(): void {
    for (const { view } of this.#shown) view.invalidate?.();
  }

  /** Nothing follows a full screen's frame, so its writes need no gathering, and may have delays between them. */
  #drawOne(tenant: Shown, isFresh: boolean): void {
    const isTopmost = tenant === this.#shown[0];
    this.#outbox.gather(!isFullScreen(tenant), () =>
      tenant.view.draw(isFresh, this.isAtLineStart, isTopmost),
    );
  }
}
