// The only code that touches the process. Screens from initscr and newterm have one; `new Screen` has none.
import type { InputEvent } from "../input/events.ts";
import type { Input, Stop } from "../input/source.ts";

/** What a guard can do to its screen. */
export interface Guarded {
  /** Gives the terminal back until the next refresh. */
  end(): void;
  /** Gives the terminal back, and takes it again if the process turns out to go on. */
  stepAside(): void;
}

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

/** Whether a stream is one of this process's standard streams or ttys, as opposed to a remote terminal's. */
export function belongsToProcess(stream: unknown): boolean {
  const tty = globalThis.process?.getBuiltinModule?.("node:tty");
  if (!tty || !stream) return false;
  if (stream instanceof tty.WriteStream || stream instanceof tty.ReadStream) return true;
  // By descriptor, since merely to read process.stdin opens it.
  const name = (["stdin", "stdout", "stderr"] as const)[(stream as { fd?: number }).fd ?? -1];
  return name !== undefined && process[name] === stream;
}

/** Sees to it that the terminal is given back however the process ends or stops. */
export class ProcessGuard {
  readonly #screen: Guarded;
  readonly #input: ProcessInput | undefined;
  readonly #raisesSignals: boolean;
  #stop: Stop | undefined;

  constructor(screen: Guarded, input: Input | undefined, signalKeys: boolean) {
    this.#screen = screen;
    this.#input = belongsToProcess(input) ? (input as ProcessInput) : undefined;
    this.#raisesSignals = signalKeys && Boolean(this.#input?.isTTY);
  }

  install(): void {
    const stepAside = (): void => this.#screen.stepAside();
    this.#stop ??= listenFirst({
      exit: () => this.#screen.end(),
      // A monitor changes nothing of what Node does next, and runs before the trace is printed.
      uncaughtExceptionMonitor: stepAside,
      // After a SIGSTOP, which cannot be caught, the shell has had the terminal.
      SIGCONT: stepAside,
      ...Object.fromEntries(SIGNALS.map((signal) => [signal, () => this.#onSignal(signal)])),
    });
  }

  remove(): void {
    this.#stop?.();
    this.#stop = undefined;
    // Pausing is enough to let go of stdin. Any other tty stream reads on, and would keep the process alive.
    this.keepAlive(this.#input?.fd === 0);
  }

  /** Has Node read the size anew: a job that is stopped or in the background gets no SIGWINCH. */
  checkSize(): void {
    process.emit("SIGWINCH", "SIGWINCH");
  }

  /** The input is always read, for Ctrl-C, but should hold the process only while a key is awaited. */
  keepAlive(flag: boolean): void {
    if (flag) this.#input?.ref?.();
    else this.#input?.unref?.();
  }

  /** Raises the signal that a key stands for, if it stands for one. */
  intercept(event: InputEvent): boolean {
    const signal = this.#raisesSignals && event.type === "key" && event.ctrl && SIGNAL_KEYS[event.name];
    if (!signal || (process.platform === "win32" && signal !== "SIGINT")) return false;
    if (signal !== "SIGTSTP") process.emit(signal, signal);
    else {
      this.#screen.stepAside();
      // The whole job has to stop, or the shell would go on waiting for a parent such as npm.
      if (!process.emit(signal, signal)) process.kill(0, signal);
    }
    return true;
  }

  /** Leaves Ctrl-C and Ctrl-\ to a command that the program runs, as C's system does. */
  ignoreInterrupts(): Stop {
    return listenFirst({ SIGINT: () => {}, SIGQUIT: () => {} });
  }

  /**
   * Stepping aside removes our listeners, so that what follows is what would have happened without us: the program's
   * own listeners run, even those that act only when they are alone, or else the signal has its usual effect.
   */
  #onSignal(signal: NodeJS.Signals): void {
    this.#screen.stepAside();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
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
