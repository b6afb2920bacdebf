// Restores the process's own terminal however the process ends or stops.
import { runAll } from "../steps.ts";
import type { Stop } from "../streams.ts";
import { aroundBlockingChildren, type Outcome, whenChildDiesOf } from "./children.ts";
import { leavingTtyAlone } from "./echo.ts";
import { leadsJob } from "./job.ts";
import { afterPoll, SignalListener } from "./signal-listener.ts";
import { closeStandardStreams, isatty } from "./streams.ts";

/** All who have borrowed the process's terminal. */
export interface Borrowers {
  /** Restores the terminal, and gives the way to take it again. */
  pause(): Stop;
  /** Restores the terminal for good. */
  release(): void;
  /** Has them read the window's size anew. */
  resize(): void;
}

/** The keyboard sends these to a command that has been lent the terminal, and to us. */
const LEFT_TO_COMMANDS: readonly NodeJS.Signals[] = ["SIGINT", "SIGQUIT"];

export class ProcessGuard {
  readonly #borrowers: Borrowers;
  readonly #listeners = new Map<NodeJS.Signals, SignalListener>();
  /** The standard descriptors that were ttys at the start. */
  readonly #ttys = [0, 1, 2].filter(isatty);
  /** For each suspension, whether the program is to outlive a command that Ctrl-C has ended. */
  readonly #loans = new Set<{ readonly outlives: boolean }>();
  #stopAwaitingExit: Stop | undefined;
  #stopWatching: Stop | undefined;
  #stopWatchingChildren: Stop | undefined;
  #pendingStop: NodeJS.Immediate | undefined;
  /** A child has blocked us since the last poll, and has outlived any signal that is still to be heard. */
  #hasWaitedForChild = false;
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
    this.#stopWatching = toggle(this.#stopWatching, isActive, () => this.#watch());
    // A tty that has hung up needs us at the exit too.
    this.#stopAwaitingExit = toggle(this.#stopAwaitingExit, isHeld || !this.#ttys.every(isatty), () =>
      listenFirst({ exit: () => this.#exit() }),
    );
    this.#updateListeners();
  }

  /** Raises the signal of a key that came as a byte, since the tty was in raw mode. */
  raise(signal: NodeJS.Signals): void {
    this.#stepAsideFor(signal);
    // The whole job has to stop, or the shell would go on waiting for a parent such as npm.
    if (!process.emit(signal, signal)) this.#obey(signal, signal === "SIGTSTP" ? 0 : process.pid);
  }

  /**
   * Leaves Ctrl-C and Ctrl-\ to a command, until the function that this gives has been called. Unless the program
   * `outlives` it, a signal that ends the command ends the program too, as it would a shell script.
   */
  lend(outlives: boolean): () => Promise<void> {
    const loan = { outlives };
    this.#loans.add(loan);
    this.#updateListeners();
    return async () => {
      // A command that blocked has left its signals unheard.
      await afterPoll();
      this.#loans.delete(loan);
      this.#updateListeners();
    };
  }

  #updateListeners(): void {
    for (const [signal, listener] of this.#listeners) {
      if (this.#stopWatching || this.#isLeftToCommand(signal)) listener.listen();
      // It must not stay, for the reason in `#waitForChild`.
      else if (signal === "SIGTSTP") listener.remove();
      else listener.retire();
    }
    const isListening = this.#stopWatching !== undefined || this.#loans.size > 0;
    this.#stopWatchingChildren = toggle(this.#stopWatchingChildren, isListening, () =>
      aroundBlockingChildren((_child, wait) => this.#waitForChild(wait)),
    );
  }

  #isLeftToCommand(signal: NodeJS.Signals): boolean {
    return this.#loans.size > 0 && !this.#stopWatching && LEFT_TO_COMMANDS.includes(signal);
  }

  get #outlivesCommand(): boolean {
    return !this.#stopWatching && [...this.#loans].some(({ outlives }) => outlives);
  }

  #watch(): Stop {
    this.#hasLookedLast = false;
    return listenFirst({
      beforeExit: () => this.#lookOnceMore(),
      // A monitor changes nothing of what Node does next, and runs before the trace is printed.
      uncaughtExceptionMonitor: () => this.#stepAside(),
      // After a stop that we have not seen, the shell has had the terminal.
      SIGCONT: () => {
        clearImmediate(this.#pendingStop);
        this.#stepAside();
      },
      SIGWINCH: () => this.#borrowers.resize(),
    });
  }

  #waitForChild(wait: () => Outcome): Outcome {
    // Were we listening, Ctrl-Z would stop the child but not the program, which would then wait for it for ever.
    this.#listeners.get("SIGTSTP")?.remove();
    const outcome = wait();
    this.#updateListeners();
    this.#hasWaitedForChild = true;
    void afterPoll().then(() => (this.#hasWaitedForChild = false));
    // Without us, the Ctrl-C that has ended the child would have ended the program before its next step.
    const isInterrupted = outcome.signal === "SIGINT" && !outcome.error;
    if (isInterrupted && !this.#outlivesCommand && process.listenerCount("SIGINT") === 1) this.#act("SIGINT");
    return outcome;
  }

  /** A program that runs out of work exits without another poll, and so without the signal that came during that work. */
  #lookOnceMore(): void {
    if (!this.#hasLookedLast) void afterPoll();
    this.#hasLookedLast = true;
  }

  #hear(signal: NodeJS.Signals): void {
    if (this.#isLeftToCommand(signal)) this.#followCommand(signal);
    else if (signal === "SIGTSTP" && process.listenerCount(signal) === 1) this.#stopSoon();
    else this.#act(signal);
  }

  #followCommand(signal: NodeJS.Signals): void {
    if (this.#outlivesCommand || this.#hasWaitedForChild || process.listenerCount(signal) > 1) return;
    whenChildDiesOf(signal, () => this.#act(signal));
  }

  /**
   * A parent such as npm has stopped at once. If we were busy, `fg` may have come since, and its SIGCONT is heard next.
   * To stop then would leave the parent waiting.
   */
  #stopSoon(): void {
    clearImmediate(this.#pendingStop);
    this.#pendingStop = setImmediate(() => this.#act("SIGTSTP"));
  }

  #act(signal: NodeJS.Signals): void {
    const stepAside = (): void => this.#stepAsideFor(signal);
    if (signal === "SIGTSTP" && !leadsJob()) leavingTtyAlone(stepAside);
    else stepAside();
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

  /** Node aborts if a tty whose settings it restores has hung up. */
  #exit(): void {
    runAll([
      () => this.#borrowers.release(),
      () => closeStandardStreams(this.#ttys.filter((fd) => !isatty(fd))),
    ]);
  }
}

/** Starts or stops a subscription, and gives its new state. */
function toggle(stop: Stop | undefined, isWanted: boolean, start: () => Stop): Stop | undefined {
  if (isWanted) return stop ?? start();
  stop?.();
  return undefined;
}

function listenFirst(listeners: Record<string, () => void>): Stop {
  const emitter: NodeJS.EventEmitter = process;
  for (const [event, listener] of Object.entries(listeners)) emitter.prependListener(event, listener);
  return () => {
    for (const [event, listener] of Object.entries(listeners)) emitter.off(event, listener);
  };
}
