// Restores the process's own terminal however the process ends or stops. No other code listens to the process.
import { runAll } from "../steps.ts";
import type { Stop } from "../streams.ts";
import { aroundBlockingChildren } from "./blocking-child.ts";
import { afterPoll, SignalListener } from "./signal-listener.ts";
import { isatty } from "./streams.ts";

/** All who have borrowed the process's terminal. */
export interface Borrowers {
  /** Restores the terminal, and gives the way to take it again. */
  pause(): Stop;
  /** Restores the terminal for good. */
  release(): void;
  /** Has them read the window's size anew. */
  resize(): void;
}

/** A command that has been lent the terminal gets these from the keyboard, and we should outlive it: system(3). */
const LEFT_TO_COMMANDS: readonly NodeJS.Signals[] = ["SIGINT", "SIGQUIT"];

export class ProcessGuard {
  readonly #borrowers: Borrowers;
  readonly #listeners = new Map<NodeJS.Signals, SignalListener>();
  /** The standard descriptors that were ttys at the start. */
  readonly #ttys = [0, 1, 2].filter(isatty);
  #stopAwaitingExit: Stop | undefined;
  #stopWatching: Stop | undefined;
  #commands = 0;
  #hasLookedLast = false;

  constructor(borrowers: Borrowers) {
    this.#borrowers = borrowers;
    const others: NodeJS.Signals[] = process.platform === "win32" ? ["SIGBREAK"] : ["SIGQUIT", "SIGTSTP"];
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", ...others] as const) {
      this.#listeners.set(signal, new SignalListener(signal, () => this.#hear(signal)));
    }
  }

  /** `isHeld`: someone has not released the terminal. `isActive`: and is not suspended either. */
  update(isHeld: boolean, isActive: boolean): void {
    if (isActive) this.#stopWatching ??= this.#watch();
    else if (this.#stopWatching) {
      this.#stopWatching();
      this.#stopWatching = undefined;
    }
    // A tty that has hung up needs us at the exit too.
    if (isHeld || !this.#ttys.every(isatty))
      this.#stopAwaitingExit ??= listenFirst({ exit: () => this.#exit() });
    else {
      this.#stopAwaitingExit?.();
      this.#stopAwaitingExit = undefined;
    }
    this.#updateListeners();
  }

  /** Raises the signal of a key that came as a byte, since the tty was in raw mode. */
  raise(signal: NodeJS.Signals): void {
    this.#stepAsideFor(signal);
    // The whole job has to stop, or the shell would go on waiting for a parent such as npm.
    if (!process.emit(signal, signal)) this.#obey(signal, signal === "SIGTSTP" ? 0 : process.pid);
  }

  /** Leaves Ctrl-C and Ctrl-\ to a command, until the function that this gives has been called. */
  lend(): () => Promise<void> {
    this.#commands++;
    this.#updateListeners();
    return async () => {
      // A command that blocked has left its signals unheard.
      await afterPoll();
      this.#commands--;
      this.#updateListeners();
    };
  }

  #updateListeners(): void {
    for (const [signal, listener] of this.#listeners) {
      if (this.#stopWatching || this.#isLeftToCommand(signal)) listener.listen();
      // It must not stay for a child's sake, as in `#waitForChild`.
      else if (signal === "SIGTSTP") listener.remove();
      else listener.retire();
    }
  }

  #isLeftToCommand(signal: NodeJS.Signals): boolean {
    return this.#commands > 0 && !this.#stopWatching && LEFT_TO_COMMANDS.includes(signal);
  }

  #watch(): Stop {
    this.#hasLookedLast = false;
    const stopWatchingChildren = aroundBlockingChildren((wait) => this.#waitForChild(wait));
    const stopListening = listenFirst({
      beforeExit: () => this.#lookOnceMore(),
      // A monitor changes nothing of what Node does next, and runs before the trace is printed.
      uncaughtExceptionMonitor: () => this.#stepAside(),
      // After a SIGSTOP, which cannot be caught, the shell has had the terminal.
      SIGCONT: () => this.#stepAside(),
      SIGWINCH: () => this.#borrowers.resize(),
    });
    return () => {
      stopWatchingChildren();
      stopListening();
    };
  }

  /** Were we listening, Ctrl-Z would stop the child but not the program, which would then wait for it for ever. */
  #waitForChild(wait: () => unknown): unknown {
    this.#listeners.get("SIGTSTP")?.remove();
    try {
      return wait();
    } finally {
      this.#updateListeners();
    }
  }

  /** A program that runs out of work exits without another poll, and so without the signal that came during that work. */
  #lookOnceMore(): void {
    if (!this.#hasLookedLast) void afterPoll();
    this.#hasLookedLast = true;
  }

  #hear(signal: NodeJS.Signals): void {
    if (this.#isLeftToCommand(signal)) return;
    this.#stepAsideFor(signal);
    if (process.listenerCount(signal) === 0) this.#obey(signal, process.pid);
  }

  /**
   * With our listener gone, what follows is what would have happened without us: the program's own listeners run, even
   * those that act only when they are alone, or else the signal has its usual effect.
   */
  #stepAsideFor(signal: NodeJS.Signals): void {
    this.#stepAside();
    this.#listeners.get(signal)?.remove();
  }

  /** Restores the terminal, and takes it again if the process turns out to go on. */
  #stepAside(): void {
    setTimeout(this.#borrowers.pause());
  }

  #obey(signal: NodeJS.Signals, target: number): void {
    try {
      if (signal !== "SIGTSTP") this.#borrowers.release();
    } finally {
      this.#listeners.get(signal)?.remove();
      // Windows can raise neither SIGHUP nor SIGBREAK. There every signal just ends the process.
      process.kill(target, process.platform === "win32" && signal !== "SIGINT" ? "SIGTERM" : signal);
    }
  }

  #exit(): void {
    runAll([() => this.#borrowers.release(), () => closeHungUp(this.#ttys)]);
  }
}

/** Node's last act is to restore the settings of its standard ttys, and it aborts if one has hung up. */
function closeHungUp(ttys: readonly number[]): void {
  for (const fd of ttys) {
    try {
      if (!isatty(fd)) process.getBuiltinModule("node:fs").closeSync(fd);
    } catch {
      // It is closed already.
    }
  }
}

function listenFirst(listeners: Record<string, () => void>): Stop {
  const emitter: NodeJS.EventEmitter = process;
  for (const [event, listener] of Object.entries(listeners)) emitter.prependListener(event, listener);
  return () => {
    for (const [event, listener] of Object.entries(listeners)) emitter.off(event, listener);
  };
}
