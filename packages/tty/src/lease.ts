import type { Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { type Borrower, processGuard, setHeld, updateGuard } from "./borrowers.ts";
import { Keyboard } from "./input/keyboard.ts";
import type { KeyReader, Reader } from "./input/reader.ts";
import { type CheckedOptions, DEFAULT_BACKLOG, defaultTerminal } from "./options.ts";
import { Display } from "./output/display.ts";
import { isSameSize, refreshSize, type Size, SizeWatcher, sizeOf } from "./output/size.ts";
import type { Tenant } from "./output/tenant.ts";
import type { Mode, View } from "./output/view.ts";
import { belongsToProcess } from "./process/streams.ts";
import { runAll } from "./steps.ts";
import type { Input } from "./streams.ts";

/** One borrower's hold on a display and a keyboard: taking them, and giving them back. */
export class Lease implements Borrower, Reader, Tenant {
  readonly output: Output | null;
  readonly input: Input | null;
  readonly identities: readonly object[];
  readonly display: Display | undefined;
  readonly keyboard: Keyboard | undefined;
  readonly view: View | undefined;
  readonly modes: Map<string, Mode>;
  readonly settings: Reader["settings"] = {};
  readonly isLocal: boolean;
  readonly isGuarded: boolean;
  readonly isProbe: boolean;
  readonly hasFocus: boolean;
  readonly keepsAlive: boolean;
  readonly capturesConsole: boolean;
  readonly discardsInput: boolean;
  readonly maxBacklog: number;
  readonly raise: Reader["raise"];
  keys: KeyReader | undefined;
  pauses = 0;
  isDrawn = false;
  /** Set by `release`, even if it was never held. */
  isReleased = false;
  /** From `leaveDisplay` until `release`. */
  isLeaving = false;
  readonly #options: CheckedOptions;
  readonly #sizeWatcher: SizeWatcher | undefined;
  #terminal: Terminal | undefined;
  #isHeld = false;
  #wasActive = false;

  constructor(options: CheckedOptions, isProbe: boolean = false) {
    const { output, input, view, handleSignals = true, signalKeys = true, discardInput = true } = options;
    this.output = output;
    this.input = input;
    this.display = output ? Display.of(output) : undefined;
    this.keyboard = input ? Keyboard.of(input) : undefined;
    this.view = view;
    this.modes = new Map(Object.entries(options.modes ?? {}));
    this.isLocal = belongsToProcess(output ?? input);
    this.identities = this.isLocal ? [process] : [output, input].filter((stream) => stream !== null);
    this.isGuarded = this.isLocal && handleSignals;
    this.isProbe = isProbe;
    this.hasFocus = input !== null || Boolean(view?.hasFocus);
    this.keepsAlive = !this.isGuarded;
    this.capturesConsole = Boolean(options.captureConsole);
    this.discardsInput =
      discardInput && this.isGuarded && !this.hasFocus && view !== undefined && "rows" in view;
    this.maxBacklog = options.maxBacklog ?? DEFAULT_BACKLOG;
    this.raise = signalKeys && this.isGuarded ? (signal) => processGuard().raise(signal) : undefined;
    this.#options = options;
    this.#terminal = options.terminal;
    this.#sizeWatcher = output
      ? new SizeWatcher(output, () => options.onResize?.(this.size, true))
      : undefined;
  }

  get isActive(): boolean {
    return this.#isHeld && this.pauses === 0;
  }

  /** The default is loaded only when it is needed, which for printing it is not. */
  get terminal(): Terminal {
    this.#terminal ??= defaultTerminal(this.isLocal);
    return this.#terminal;
  }

  get size(): Size {
    const { lines, columns } = this.output ? sizeOf(this.output) : { lines: 0, columns: 0 };
    return { lines: lines || this.terminal.lines, columns: columns || this.terminal.columns };
  }

  acquire(): void {
    if (this.#isHeld || this.isLeaving) return;
    this.#isHeld = true;
    this.isReleased = false;
    setHeld(this, true);
    // The tty comes first: setting it stops a background job, which until then a signal should simply end.
    this.keyboard?.join(this);
    this.display?.join(this);
    this.follow();
    if (this.isActive && !this.view) this.display?.update();
  }

  redraw(): void {
    this.acquire();
    if (!this.#isHeld || this.isLeaving || !this.view) return;
    if (!this.isDrawn) {
      this.isDrawn = true;
      this.keyboard?.join(this);
      this.display?.join(this);
    }
    if (this.isActive) this.display?.redraw(this, true);
  }

  /** Takes the view off and undoes the modes, and keeps the input. Only `release` can follow. */
  leaveDisplay(): void {
    if (this.isLeaving) return;
    this.isLeaving = true;
    this.isReleased = true;
    try {
      this.display?.leave(this);
    } finally {
      this.isDrawn = false;
    }
  }

  /** With `waitsForReplies`, it blocks until the terminal has given those that it owes. */
  release(waitsForReplies: boolean = true): void {
    runAll([
      () => this.isActive && this.keyboard?.readNow(),
      () => this.leaveDisplay(),
      () => waitsForReplies && this.keyboard?.readerCount === 1 && this.keyboard.drainNow(false),
      () => {
        this.#isHeld = false;
        this.isLeaving = false;
        setHeld(this, false);
        this.keyboard?.leave(this);
        this.keys?.queue.dismiss();
      },
      () => this.follow(),
      // It may have been released during a pause.
      () => this.isGuarded && updateGuard(),
    ]);
  }

  follow(): void {
    const { isActive, isGuarded, output } = this;
    if (isActive === this.#wasActive) return;
    this.#wasActive = isActive;
    this.keyboard?.update(this);
    // A job that is stopped or in the background gets no SIGWINCH.
    if (isActive && isGuarded && output) refreshSize(output, () => process.emit("SIGWINCH", "SIGWINCH"));
    if (isGuarded) updateGuard();
    if (isActive) this.#sizeWatcher?.start();
    else this.#sizeWatcher?.stop();
  }

  noteSize(): () => void {
    const { output } = this;
    const before = output && sizeOf(output);
    return () => {
      if (!output || !before?.lines) return;
      refreshSize(output);
      if (isSameSize(before, sizeOf(output))) this.#options.onResize?.(before, false);
    };
  }
}
