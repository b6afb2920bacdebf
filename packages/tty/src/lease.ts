import type { Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { Keyboard } from "./input/keyboard.ts";
import type { KeyReader, Reader } from "./input/reader.ts";
import { type CheckedOptions, DEFAULT_BACKLOG, defaultTerminal } from "./options.ts";
import { Display } from "./output/display.ts";
import { isSameSize, refreshSize, type Size, SizeWatcher, sizeOf } from "./output/size.ts";
import type { Tenant } from "./output/tenant.ts";
import type { Mode, View } from "./output/view.ts";
import { ProcessGuard } from "./process/guard.ts";
import { belongsToProcess } from "./process/streams.ts";
import { runAll } from "./steps.ts";
import type { Input, Stop } from "./streams.ts";

/** The leases that are held, by the process or by each stream of a remote terminal. */
const holders = /* @__PURE__ */ new WeakMap<object, Set<Lease>>();

let guard: ProcessGuard | undefined;

/** One borrower's hold on a display and a keyboard: taking them, pausing, and giving them back. */
export class Lease implements Tenant, Reader {
  readonly output: Output | null;
  readonly input: Input | null;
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
  isDrawn = false;
  /** Set by `release`, even if it was never held. */
  isReleased = false;
  /** From `leaveDisplay` until `release`. */
  isLeaving = false;
  readonly #options: CheckedOptions;
  readonly #sizeWatcher: SizeWatcher | undefined;
  #terminal: Terminal | undefined;
  #isHeld = false;
  #pauses = 0;

  constructor(options: CheckedOptions, isProbe: boolean = false) {
    const { output, input, view, handleSignals = true, signalKeys = true, discardInput = true } = options;
    this.output = output;
    this.input = input;
    this.display = output ? Display.of(output) : undefined;
    this.keyboard = input ? Keyboard.of(input) : undefined;
    this.view = view;
    this.modes = new Map(Object.entries(options.modes ?? {}));
    this.isLocal = belongsToProcess(output ?? input);
    this.isGuarded = this.isLocal && handleSignals;
    this.isProbe = isProbe;
    this.hasFocus = input !== null || Boolean(view?.hasFocus);
    this.keepsAlive = !this.isGuarded;
    this.capturesConsole = Boolean(options.captureConsole);
    this.discardsInput =
      discardInput && this.isGuarded && !this.hasFocus && view !== undefined && "rows" in view;
    this.maxBacklog = options.maxBacklog ?? DEFAULT_BACKLOG;
    this.raise = signalKeys && this.isGuarded ? (signal) => guard?.raise(signal) : undefined;
    this.#options = options;
    this.#terminal = options.terminal;
    this.#sizeWatcher = output
      ? new SizeWatcher(output, () => options.onResize?.(this.size, true))
      : undefined;
  }

  get isActive(): boolean {
    return this.#isHeld && this.#pauses === 0;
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
    for (const key of this.#keys()) holders.set(key, (holders.get(key) ?? new Set()).add(this));
    // The tty comes first: setting it stops a background job, which until then a signal should simply end.
    this.keyboard?.join(this);
    this.display?.join(this);
    if (!this.isActive) return;
    this.#start();
    if (!this.view) this.display?.update();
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
        for (const key of this.#keys()) holders.get(key)?.delete(this);
        this.keyboard?.leave(this);
        this.keys?.queue.dismiss();
      },
      () => this.#stop(),
    ]);
  }

  /** Lends the terminal to a task. Those who borrow it only after its start are taken to be part of the task. */
  async suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const peers = new Set([this, ...this.#keys().flatMap((key) => [...(holders.get(key) ?? [])])]);
    for (const peer of peers) if (peer.isActive) peer.keyboard?.readNow();
    const takeSignalsBack = this.isGuarded ? Lease.#guard().lend() : undefined;
    let resume: Stop | undefined;
    try {
      resume = Lease.#pause([...peers]);
      return await task();
    } finally {
      if (takeSignalsBack) await takeSignalsBack();
      resume?.();
    }
  }

  /** All at once, so that none is drawn in the place of another that has just gone. */
  static #pause(leases: readonly Lease[]): Stop {
    const active = leases.filter((lease) => lease.isActive);
    const displays = new Set(leases.flatMap((lease) => lease.display ?? []));
    const updateDisplays = [...displays].map((display) => (): void => display.update());
    const resume = (): void => {
      for (const lease of leases) lease.#pauses--;
      for (const lease of leases.filter(({ isActive }) => isActive)) {
        lease.keyboard?.update(lease);
        lease.#start();
      }
      runAll(updateDisplays);
    };
    for (const lease of active) lease.keyboard?.drainNow(true);
    for (const lease of leases) lease.#pauses++;
    try {
      runAll([
        ...updateDisplays,
        ...active.flatMap((lease) => [(): void => lease.keyboard?.update(lease), (): void => lease.#stop()]),
      ]);
    } catch {
      // The output has failed. The tty is restored all the same, and the next write will tell.
    }
    return resume;
  }

  static #guard(): ProcessGuard {
    const local = (): Lease[] => [...(holders.get(process) ?? [])];
    guard ??= new ProcessGuard({
      pause: (): Stop => Lease.#pause(local()),
      release(): void {
        const leases = local();
        for (const lease of leases) if (lease.isActive) lease.keyboard?.readNow();
        // What stays of each view keeps its place: those that the user works in are beneath the others.
        const inOrder = leases.toSorted((first, second) => Number(first.hasFocus) - Number(second.hasFocus));
        runAll(inOrder.map((lease) => () => lease.release()));
      },
      resize(): void {
        const watching = local().flatMap((lease) =>
          lease.isActive && lease.output ? [[lease, lease.output] as const] : [],
        );
        const before = watching.map(([, output]) => sizeOf(output));
        for (const [index, [lease, output]] of watching.entries()) {
          refreshSize(output);
          const old = before[index] as Size;
          if (old.lines > 0 && isSameSize(old, sizeOf(output))) lease.#options.onResize?.(old, false);
        }
      },
    });
    return guard;
  }

  /** What identifies its terminal in `holders`. */
  #keys(): object[] {
    return this.isLocal ? [process] : [this.output, this.input].filter((stream) => stream !== null);
  }

  #start(): void {
    // A job that is stopped or in the background gets no SIGWINCH.
    if (this.isGuarded && this.output) refreshSize(this.output, () => process.emit("SIGWINCH", "SIGWINCH"));
    this.#updateGuard();
    this.#sizeWatcher?.start();
  }

  #stop(): void {
    this.#sizeWatcher?.stop();
    this.#updateGuard();
  }

  #updateGuard(): void {
    if (!this.isGuarded) return;
    const guarded = [...(holders.get(process) ?? [])].filter((lease) => lease.isGuarded);
    Lease.#guard().update(
      guarded.length > 0,
      guarded.some((lease) => lease.isActive),
    );
  }
}
