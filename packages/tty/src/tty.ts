import type { TerminalEvent } from "@tinfo/input";
import type { Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import type { ReadOptions } from "./input/queue.ts";
import type { Size } from "./output/size.ts";
import type { Mode, View } from "./output/view.ts";
import type { Input } from "./streams.ts";

export interface TtyOptions {
  /** Such as an SSH channel or an xterm.js terminal. By default standard output, or /dev/tty if that is piped. */
  readonly output?: Output | null | undefined;
  /** By default the output, if it can be read; else standard input, or /dev/tty if that is piped. `null` reads no keys. */
  readonly input?: Input | null | undefined;
  /** The terminal's description. By default that of TERM, and for a remote terminal xterm-256color. */
  readonly terminal?: Terminal | undefined;
  /** Modes to turn on, by names of your choice. They are always undone. `inputModes` has those for pastes and the mouse. */
  readonly modes?: Readonly<Record<string, Mode>> | undefined;
  /** Draws your output. With a view, the output is redrawn after Ctrl-Z, and stays below what the program logs. */
  readonly view?: View | undefined;
  /** What the program writes to the terminal by `console` or its standard streams goes above the views. */
  readonly captureConsole?: boolean | undefined;
  /** With `false`, what is typed under rows that read no keys is shown and kept, as it would be without us. */
  readonly discardInput?: boolean | undefined;
  /** With `false`, nothing listens to the process, so neither its exit nor a signal restores the terminal. */
  readonly handleSignals?: boolean | undefined;
  /** With `false`, Ctrl-C, Ctrl-Z and Ctrl-\ come as keys, as after C's `raw`. */
  readonly signalKeys?: boolean | undefined;
  /** Makes LF `ctrl+j` and not `enter`, and 0x08 `ctrl+h` unless it is the entry's `kbs`. */
  readonly controlKeys?: boolean | undefined;
  /** Such as `de_DE.ISO-8859-1`, for keys that are not UTF-8. By default the terminal's own. */
  readonly locale?: string | undefined;
  /** How many milliseconds an ESC waits for the rest of a sequence. 50 by default. */
  readonly escapeDelay?: number | undefined;
  /** With more bytes than this waiting in the output, frames are held until it has drained. 65,536 by default. */
  readonly maxBacklog?: number | undefined;
  /** Sees each event as it arrives, whether or not anyone is reading, and gives the event to queue, if any. */
  readonly filter?: ((event: TerminalEvent) => TerminalEvent | undefined) | undefined;
  /**
   * Is called in place of queueing a `resize` event. `hasChanged` is false for a window that has shrunk and grown
   * again, which has its old size but not its old text.
   */
  readonly onResize?: ((size: Size, hasChanged: boolean) => void) | undefined;
}

export interface PrintOptions {
  /** If `redraw` follows before the program next awaits anything, the lines go in one write with the new frame. */
  readonly waitsForFrame?: boolean | undefined;
}

export interface SuspendOptions {
  /** The program goes on after any Ctrl-C, as with C's `system`. By default it goes on only if its child does. */
  readonly survivesInterrupt?: boolean | undefined;
}

/** One user's share of a terminal. It touches nothing before it is acquired. */
export interface Tty extends AsyncIterable<TerminalEvent> {
  readonly output: Output | null;
  readonly input: Input | null;
  /** Whether it is the process's own terminal, as opposed to a remote one. */
  readonly isLocal: boolean;
  readonly terminal: Terminal;
  /** The output's size, or else the terminal's. */
  readonly size: Size;
  /** Whether it has been acquired, and is neither released nor suspended. */
  readonly isActive: boolean;
  /** Whether it has been released, and not acquired since. */
  readonly isReleased: boolean;
  /** How many events can be read without waiting. */
  readonly pending: number;

  /** Enters raw mode and starts reading, if there is an input, and sets the modes, unless they wait for a view. */
  acquire(): void;
  /** Restores the terminal, until it is next acquired. Whoever waits for a key gets `undefined`. */
  release(): void;
  /**
   * `release`, which first waits for what the terminal has sent, so that none of it lands on the shell's prompt.
   * With `expectsReports: false` it asks the terminal nothing, and waits only for replies that are owed.
   */
  close(options?: { readonly expectsReports?: boolean | undefined }): Promise<void>;
  /** Restores the terminal while `task` runs, such as an editor. All who have it now wait until then. */
  suspend<Result>(task: () => Result | Promise<Result>, options?: SuspendOptions): Promise<Result>;

  /** Acquires the terminal, and has the view drawn as soon as it may be. */
  redraw(): void;
  /** Sends bytes, or text as UTF-8, just as they are. */
  write(data: Uint8Array | string): void;
  /** Sends whole lines, above any rows that are shown. Under a full screen they wait for its end. */
  print(lines: Uint8Array | string, options?: PrintOptions): void;
  /** Each replaces the mode of its name. `{}` undoes one. */
  setModes(modes: Readonly<Record<string, Mode>>): void;
  /** Calls back at once, or when a slow output has caught up. A function that is waiting already is called once. */
  whenReady(callback: () => void): void;

  /** Acquires the terminal, and gives the next event: `undefined` at the timeout, at `release` and at the input's end. */
  read(options?: ReadOptions): Promise<TerminalEvent | undefined>;
  /** Queues an event of your own, at the end or with `first` at the start. False if 10,000 are unread. */
  enqueue(event: TerminalEvent, options?: { readonly first?: boolean | undefined }): boolean;
  /** Drops what has been typed and not read. */
  discardInput(): void;

  /** Takes the tty's present settings as those to run with, or to restore. False if there is no tty, or stty fails. */
  saveSettings(name: "program" | "shell"): boolean;
  /** Gives the tty those settings now. */
  loadSettings(name: "program" | "shell"): boolean;
}
