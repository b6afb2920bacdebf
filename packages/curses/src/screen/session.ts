import type { Drawing } from "../drawing.ts";
import type { Connection } from "./connection.ts";
import type { Mode, Modes } from "./modes.ts";
import type { FrameMarks, Leaving, Placement } from "./placement.ts";
import { type Resource, releaseAll } from "./resource.ts";

export interface SessionParts {
  readonly drawing: Drawing;
  readonly connection: Connection;
  readonly placement: Placement;
  readonly modes: Modes;
  /** Acquired in this order, and released in the same. */
  readonly resources: readonly Resource[];
  readonly frameMarks: FrameMarks;
}

/** Takes the terminal, sends it frames as fast as it reads them, and gives it back. */
export class Session {
  readonly #parts: SessionParts;
  readonly #acquired: Resource[] = [];
  /** What waits for a stalled output: a frame, and the latest signal of each kind. */
  #owesFrame = false;
  readonly #owedSignals = new Map<string, string>();
  #isActive = false;
  #hasEnded = false;
  #suspensions = 0;
  #resumes = false;

  constructor(parts: SessionParts) {
    this.#parts = parts;
  }

  /** Whether it has the terminal: from an update until `end` or a suspension. */
  get isActive(): boolean {
    return this.#isActive;
  }

  /** Whether `end` has been called, with no update since. */
  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  /** Sends a frame, after taking the terminal if need be. */
  update(): void {
    if (this.#suspensions > 0) {
      this.#resumes ||= !this.#hasEnded;
      return;
    }
    this.#owesFrame = true;
    if (!this.#isActive) this.#take();
    this.#catchUp();
  }

  /** Holds these resources until the terminal is next given back, whether or not it is taken meanwhile. */
  acquire(resources: readonly Resource[]): void {
    for (const resource of resources) {
      if (this.#acquired.includes(resource)) continue;
      resource.acquire();
      this.#acquired.push(resource);
    }
  }

  /** Keeps the terminal in these modes whenever we have it. Each replaces the one of its name. */
  setModes(modes: Record<string, Mode>): void {
    for (const [name, mode] of Object.entries(modes)) this.#parts.modes.set(name, mode);
    if (this.#isActive) this.#catchUp();
  }

  /** Sends a capability that leaves nothing to undo, such as the bell, whether or not we have the terminal. */
  signal(kind: string, capability: string): void {
    this.#owedSignals.set(kind, capability);
    this.#catchUp();
  }

  /** Sends bytes while we do not have the terminal, however far behind the output is. */
  sendNow(bytes: string): void {
    this.#transmit(() => this.#parts.drawing.sendBytes(bytes));
  }

  /** Has the next frame paint everything. */
  invalidate(): void {
    this.#parts.placement.invalidate(this.#parts.drawing);
  }

  /** Gives the terminal back until the next update. */
  end(): void {
    this.#hasEnded = true;
    this.#resumes = false;
    if (!this.#isActive) this.#transmit(() => this.#parts.placement.finish?.(this.#parts.drawing));
    this.#giveBack("end");
  }

  /** Like `end`, but sends `question` after undoing the modes, and keeps the tty and the input until `answer` settles. */
  async endAfter(question: string, answer: Promise<void>): Promise<void> {
    this.#hasEnded = true;
    this.#resumes = false;
    this.#suspensions++;
    try {
      this.#leave("end", question);
      await answer;
    } finally {
      this.#suspensions--;
      this.#release();
    }
  }

  /** Gives the terminal back while `task` runs. Updates wait until then. */
  async suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    this.#resumes ||= this.#isActive;
    this.#suspensions++;
    try {
      this.#giveBack("pause");
      return await task();
    } finally {
      if (--this.#suspensions === 0 && this.#resumes) {
        this.#resumes = false;
        this.update();
      }
    }
  }

  #take(): void {
    const { resources, modes, placement, drawing } = this.#parts;
    this.#hasEnded = false;
    this.acquire(resources);
    this.#isActive = true;
    modes.apply(drawing);
    placement.enter(drawing);
  }

  readonly #catchUp = (): void => {
    this.#transmit(() => {
      if (!this.#parts.connection.isStalled(this.#catchUp)) this.#addOwed();
    });
  };

  #addOwed(): void {
    const { modes, placement, drawing, frameMarks } = this.#parts;
    if (this.#isActive) {
      modes.apply(drawing);
      if (this.#owesFrame) placement.render(drawing, frameMarks);
    }
    this.#owesFrame = false;
    if (this.#owedSignals.size === 0) return;
    for (const capability of this.#owedSignals.values()) drawing.send(capability);
    this.#owedSignals.clear();
  }

  #giveBack(leaving: Leaving): void {
    try {
      this.#leave(leaving);
    } finally {
      this.#release();
    }
  }

  /** Sends all that is due, however far behind the output is. */
  #leave(leaving: Leaving, lastWords?: string): void {
    if (!this.#isActive) return;
    const { connection, modes, placement, drawing } = this.#parts;
    connection.stopWaiting();
    this.#transmit(() => {
      try {
        this.#addOwed();
      } finally {
        this.#isActive = false;
      }
      placement.leave(drawing, leaving);
      modes.undo(drawing);
      drawing.send(lastWords);
    });
  }

  #release(): void {
    releaseAll(this.#acquired.splice(0));
  }

  #transmit(compose: () => void): void {
    try {
      compose();
      this.#parts.drawing.flush();
    } catch (error) {
      // There is no telling how much arrived.
      this.invalidate();
      throw error;
    }
  }
}
