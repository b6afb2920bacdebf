// The only code that listens to the process. Screens on its own terminal have this host; `new Screen` has none.

import type { KeyEvent } from "@tinfo/input";
import type { Output } from "@tinfo/tputs";
import { descriptorOf, type Input, isHangUp, type Stop, type StreamInput } from "../input/source.ts";
import type { Host, Hosted } from "../screen/host.ts";
import { isSameSize, sizeOf } from "../screen/size.ts";

export interface ProcessOptions {
  /** With `false`, Ctrl-C, Ctrl-Z and Ctrl-\ come as keys, as after C's `raw`. */
  readonly signalKeys?: boolean | undefined;
}

/** Node reads a tty's size anew only for the standard streams, and has no public way to do it for another. */
type ProcessOutput = Output & { _refreshSize?(): void };

/** Standard input may be a file, which has none of a tty's members. */
type ProcessInput = Partial<Pick<NodeJS.Process["stdin"], "ref" | "unref" | "isTTY">> & { fd?: number };

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGTSTP"] as const;

/**
 * In raw mode these keys come as bytes, and we raise their signals. Were that left to the tty, a parent such as npm
 * would stop or die at the same moment, and the shell would prompt before the terminal was given back.
 */
const SIGNAL_KEYS: Record<string, NodeJS.Signals> = {
  "ctrl+c": "SIGINT",
  "ctrl+z": "SIGTSTP",
  "ctrl+\\": "SIGQUIT",
};

/** The screens that have the terminal. Several can, such as a live display and a question beneath it. */
const holders = /* @__PURE__ */ new Set<Hosted>();

/** Whether a stream is one of this process's standard streams or ttys, as opposed to a remote terminal's. */
export function belongsToProcess(stream: unknown): boolean {
  const tty = globalThis.process?.getBuiltinModule?.("node:tty");
  if (!tty || !stream) return false;
  if (stream instanceof tty.WriteStream || stream instanceof tty.ReadStream) return true;
  // By descriptor, since merely to read process.stdin opens it.
  const name = (["stdin", "stdout", "stderr"] as const)[(stream as { fd?: number }).fd ?? -1];
  return name !== undefined && process[name] === stream;
}

/** The host for a screen on these streams, if they are the process's own. */
export function hostFor(
  output: Output,
  input: Input | null | undefined,
  options: ProcessOptions,
): ((screen: Hosted) => Host) | undefined {
  return belongsToProcess(output)
    ? (screen: Hosted) => new ProcessHost(screen, output, input, options)
    : undefined;
}

/** Sees to it that the terminal is given back however the process ends or stops. */
class ProcessHost implements Host {
  readonly #screen: Hosted;
  readonly #output: ProcessOutput;
  readonly #input: ProcessInput | undefined;
  readonly #raisesSignals: boolean;
  /** The descriptors that were ttys at the start. */
  readonly #ttys: number[];
  #isWaiting = false;
  #stop: Stop | undefined;
  #stopAwaitingHangUp: Stop | undefined;

  constructor(screen: Hosted, output: Output, input: Input | null | undefined, options: ProcessOptions) {
    this.#screen = screen;
    this.#output = output;
    this.#input = belongsToProcess(input) ? (input as ProcessInput) : undefined;
    const ownInput = this.#input && descriptorOf(input as StreamInput);
    this.#ttys = [0, 1, 2, ownInput ?? 0].filter(isTty);
    this.#raisesSignals = (options.signalKeys ?? true) && Boolean(this.#input?.isTTY);
  }

  acquire(): void {
    // A job that is stopped or in the background gets no SIGWINCH.
    this.#readSize(() => process.emit("SIGWINCH", "SIGWINCH"));
    const stepAside = (): void => this.#stepAside();
    this.#stop = listenFirst({
      exit: () => {
        this.#screen.end();
        closeHungUp(this.#ttys);
      },
      // A monitor changes nothing of what Node does next, and runs before the trace is printed.
      uncaughtExceptionMonitor: stepAside,
      // After a SIGSTOP, which cannot be caught, the shell has had the terminal.
      // A signal that came with it goes first, since one that is caught but not yet heard is lost with its listener.
      SIGCONT: () => setImmediate(() => this.#stop && stepAside()),
      SIGWINCH: () => this.#onResize(),
      ...Object.fromEntries(SIGNALS.map((signal) => [signal, () => this.#onSignal(signal)])),
    });
    holders.add(this.#screen);
    this.#stopAwaitingHangUp?.();
    this.#keepAlive(this.#isWaiting);
  }

  release(): void {
    // The keys end before SIGHUP is heard. Were it lost, the program would run on with no terminal.
    if (!this.#ttys.every(isTty)) {
      this.#stopAwaitingHangUp = listenFirst({ SIGHUP: () => this.#onSignal("SIGHUP") });
      process.once("exit", () => closeHungUp(this.#ttys));
    }
    this.#stop?.();
    this.#stop = undefined;
    holders.delete(this.#screen);
    // Standard input is left as Node made it. Any other tty stream must not keep the process alive.
    this.#keepAlive(this.#input?.fd === 0);
  }

  /** The input is always read, for Ctrl-C, but should hold the process only while a key is awaited. */
  setWaiting(isWaiting: boolean): void {
    this.#isWaiting = isWaiting;
    if (this.#stop) this.#keepAlive(isWaiting);
  }

  /** Raises the signal that a key stands for, if it stands for one. */
  intercept(key: KeyEvent): boolean {
    const signal = this.#raisesSignals && key.ctrl && SIGNAL_KEYS[key.name];
    if (!signal || (process.platform === "win32" && signal !== "SIGINT")) return false;
    if (signal === "SIGTSTP") for (const screen of [...holders].reverse()) screen.stepAside();
    // The whole job has to stop, or the shell would go on waiting for a parent such as npm.
    if (!process.emit(signal, signal)) process.kill(signal === "SIGTSTP" ? 0 : process.pid, signal);
    return true;
  }

  /** Leaves Ctrl-C and Ctrl-\ to a command that the program runs, as C's system does. */
  async run<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const stopIgnoring = listenFirst({ SIGINT: () => {}, SIGQUIT: () => {} });
    try {
      return await task();
    } finally {
      stopIgnoring();
    }
  }

  #keepAlive(flag: boolean): void {
    if (flag) this.#input?.ref?.();
    else this.#input?.unref?.();
  }

  /** A new size comes to the screen as the output's `resize` event. */
  #readSize(otherwise?: () => void): void {
    try {
      if (this.#output._refreshSize) this.#output._refreshSize();
      else otherwise?.();
    } catch (error) {
      if (!isHangUp(error)) throw error;
    }
  }

  /** A window that has shrunk and grown again has its old size, but not its old text. */
  #onResize(): void {
    const before = sizeOf(this.#output);
    this.#readSize();
    if (before.lines > 0 && isSameSize(before, sizeOf(this.#output))) this.#screen.repaint();
  }

  /**
   * Stepping aside removes our listeners, so that what follows is what would have happened without us: the program's
   * own listeners run, even those that act only when they are alone, or else the signal has its usual effect.
   */
  #onSignal(signal: NodeJS.Signals): void {
    this.#stepAside();
    if (signal === "SIGHUP") this.#stopAwaitingHangUp?.();
    if (process.listenerCount(signal) > 0) return;
    if (signal !== "SIGTSTP") this.#screen.end();
    process.kill(process.pid, signal);
  }

  /** An exit that comes meanwhile still ends the screen, since an inline one has a last frame to leave. */
  #stepAside(): void {
    setTimeout(listenFirst({ exit: () => this.#screen.end() })).unref();
    this.#screen.stepAside();
  }
}

/** One that has hung up is a tty no more. */
function isTty(fd: number): boolean {
  return process.getBuiltinModule("node:tty").isatty(fd);
}

/** Node's last act is to restore the settings of its standard ttys, and it aborts if one has hung up. */
function closeHungUp(ttys: number[]): void {
  for (const fd of ttys) {
    try {
      if (fd <= 2 && !isTty(fd)) process.getBuiltinModule("node:fs").closeSync(fd);
    } catch {
      // It is closed already.
    }
  }
}

/** Listens ahead of the program's own listeners, so that what they print lands on the shell's screen. */
function listenFirst(listeners: Record<string, () => void>): Stop {
  const emitter: NodeJS.EventEmitter = process;
  for (const [event, listener] of Object.entries(listeners)) emitter.prependListener(event, listener);
  return () => {
    for (const [event, listener] of Object.entries(listeners)) emitter.off(event, listener);
  };
}
