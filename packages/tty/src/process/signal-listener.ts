// A listener for a signal that can be taken away without losing one.
//
// Node catches a signal at once, but calls the listeners only when the event loop next polls. If the last listener has
// gone by then, the signal is dropped. So ours stays until that poll.
import { patch } from "./patch.ts";

/** What Node keeps for each signal that has a listener. It is not public, and all works without it, if less promptly. */
interface SignalHandle {
  start(signal: number): void;
  stop(): void;
}

/** POSIX fixes these. */
const NUMBERS: Partial<Record<NodeJS.Signals, number>> = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 };

/** Resolves when the event loop has polled, so that every signal that came before the call has been heard. */
export function afterPoll(): Promise<void> {
  // The first may run in the present turn, whose poll is over.
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

export class SignalListener {
  readonly #signal: NodeJS.Signals;
  readonly #listener: () => void;
  #isListening = false;
  #retirement: object | undefined;
  #handle: SignalHandle | undefined;
  #isStopped = false;

  constructor(signal: NodeJS.Signals, listener: () => void) {
    this.#signal = signal;
    this.#listener = listener;
  }

  /** Listens ahead of the program's own listeners, so that what they print lands on the restored terminal. */
  listen(): void {
    this.#retirement = undefined;
    this.#restartHandle();
    if (this.#isListening) return;
    this.#isListening = true;
    this.#handle = handleMadeBy(() => process.prependListener(this.#signal, this.#listener));
    (process as NodeJS.EventEmitter).on("removeListener", this.#onRemoval);
  }

  /** Stops listening once the signals that have come so far have been heard. */
  retire(): void {
    if (!this.#isListening || this.#retirement) return;
    const retirement = {};
    this.#retirement = retirement;
    this.#stopHandleWhileBusy();
    void afterPoll().then(() => this.#retirement === retirement && this.remove());
  }

  remove(): void {
    process.off(this.#signal, this.#listener);
    (process as NodeJS.EventEmitter).off("removeListener", this.#onRemoval);
    this.#isListening = false;
    this.#retirement = undefined;
  }

  /**
   * While we stay, Ctrl-C cannot interrupt the blocking work that the program does next. A stopped handle lets the
   * signal act as usual, and if it is started again before the poll, it still gets what was caught earlier.
   */
  #stopHandleWhileBusy(): void {
    if (!this.#handle || !NUMBERS[this.#signal] || process.listenerCount(this.#signal) > 1) return;
    this.#handle.stop();
    this.#isStopped = true;
    (process as NodeJS.EventEmitter).on("newListener", this.#onAddition);
    queueMicrotask(() => process.nextTick(() => this.#restartHandle()));
  }

  #restartHandle(): void {
    if (!this.#isStopped) return;
    this.#isStopped = false;
    (process as NodeJS.EventEmitter).off("newListener", this.#onAddition);
    this.#handle?.start(NUMBERS[this.#signal] as number);
  }

  readonly #onAddition = (event: string): void => {
    if (event === this.#signal) this.#restartHandle();
  };

  /** Node closes the handle with the last listener, and a closed handle must not be touched. */
  readonly #onRemoval = (_event: string, listener: unknown): void => {
    if (listener === this.#listener) this.#handle = undefined;
  };
}

/** Node makes the handle for a signal's first listener, and calls its `unref`, which all its handles share. */
function handleMadeBy(addListener: () => void): SignalHandle | undefined {
  let base = Reflect.get(process.stdout, "_handle") ?? Reflect.get(process.stderr, "_handle");
  while (base && !Object.hasOwn(base, "unref")) base = Object.getPrototypeOf(base);
  if (!base || process.platform === "win32") return void addListener();
  let handle: SignalHandle | undefined;
  const unpatch = patch(
    base,
    "unref",
    (unref) =>
      function (this: SignalHandle): unknown {
        if (this.constructor.name === "Signal") handle = this;
        return unref.call(this);
      },
  );
  try {
    addListener();
  } finally {
    unpatch();
  }
  return handle;
}
