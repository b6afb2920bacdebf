import { CellBuffer } from "../cells/buffer.ts";
import type { Frame } from "../cells/frame.ts";
import type { WindowState } from "./state.ts";

/** What the stack needs of a panel. */
export interface Layer {
  /** @internal */
  readonly state: WindowState;
}

/**
 * The panels that a screen shows. They lie on the frame only while it is rendered, so whatever they cover is still
 * there when they move or go.
 */
export class PanelStack {
  /** From the bottom to the top. */
  readonly shown: Layer[] = [];
  /** The window that keeps the cursor, whichever is on top, because a line is being typed in it. */
  focus: WindowState | undefined;
  #covered: CellBuffer | undefined;

  /** Calls `render` with the panels on the frame. */
  compose(frame: Frame, render: () => void): void {
    if (this.shown.length === 0 && !this.focus) return void render();
    const { lines, columns } = frame.cells;
    const { cursorY, cursorX, leavesCursor } = frame;
    const saved = new Set<number>();
    if (this.#covered?.lines !== lines || this.#covered.columns !== columns) {
      this.#covered = new CellBuffer(lines, columns);
    }
    const covered = this.#covered;

    for (const { state } of this.shown) {
      const { screenY, screenX } = state;
      const count = Math.min(state.columns, columns - screenX);
      for (let y = screenY; y < Math.min(screenY + state.lines, lines) && count > 0; y++) {
        if (!saved.has(y)) covered.line(y).update(0, frame.cells.line(y), 0, columns);
        saved.add(y);
        frame.draw(y, screenX, state.line(y - screenY), state.left, count);
      }
    }
    const owner = this.focus ?? this.shown.findLast(({ state }) => !state.leavesCursor)?.state;
    if (owner) {
      frame.placeCursor(owner.screenY + owner.y, owner.screenX + owner.x);
      frame.leavesCursor = false;
    }

    try {
      render();
    } finally {
      for (const y of saved) frame.draw(y, 0, covered.line(y), 0, columns);
      frame.placeCursor(cursorY, cursorX);
      frame.leavesCursor = leavesCursor;
    }
  }
}
