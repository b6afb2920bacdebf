import type { TerminalEvent } from "@tinfo/input";
import type { Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { type Input, openTty, type Size, type Tty, type TtyOptions } from "@tinfo/tty";
import { checkOptions, invalid } from "../arguments.ts";
import { Drawing, type DrawingOptions } from "../drawing.ts";
import { asCursesError } from "../errors.ts";
import { NO_PROTOCOLS, type Protocols } from "../input/protocols.ts";
import { type ReportingOptions, reportingModes } from "../input/reporting.ts";
import type { Attributes } from "../window/attributes.ts";
import { Alerts } from "./alerts.ts";
import { Cursor } from "./cursor.ts";
import { type FrameOptions, frameMarks } from "./frame-marks.ts";
import { Palette } from "./palette.ts";
import { encodeLines, type StyledText } from "./print.ts";
import { type SizeOptions, sizeLimit } from "./size.ts";
import { type Canvas, FullScreenView, type InlineOptions, InlineView, type ScreenView } from "./views.ts";

export interface ScreenOptions
  extends DrawingOptions,
    FrameOptions,
    InlineOptions,
    ReportingOptions,
    SizeOptions,
    Pick<TtyOptions, "captureConsole" | "controlKeys" | "escapeDelay" | "maxBacklog"> {}

/** For a screen that minds the process, as all do but those from `new Screen`. */
export type ProcessOptions = Pick<TtyOptions, "signalKeys" | "discardInput">;

/** What differs with the way in which a screen was started. */
export interface Start {
  readonly process?: ProcessOptions;
  readonly protocols?: Protocols;
  /** What the probe has learnt, if the terminal was asked. */
  readonly probed?: { readonly scheme?: "light" | "dark" | undefined } | undefined;
  /** What was read before there was a screen, which then takes over the reading at once. */
  readonly typed?: readonly TerminalEvent[] | undefined;
}

interface Setup extends Start {
  readonly terminal: Terminal;
  readonly output: Output;
  readonly input: Input | null | undefined;
  readonly options: ScreenOptions;
}

/** What the parts ask of their screen. */
export interface Owner extends Pick<TtyOptions, "filter" | "onResize"> {
  doupdate(): number;
}

export interface Parts {
  readonly tty: Tty;
  readonly drawing: Drawing;
  readonly view: ScreenView;
  readonly alerts: Alerts;
  readonly cursor: Cursor;
  readonly palette: Palette;
  limitSize(size: Size): Size;
  encode(text: StyledText, attributes?: Attributes): Uint8Array;
}

export function assemble(setup: Setup, { doupdate, filter, onResize }: Owner): Parts {
  const { terminal, output, input = null, options, process, protocols = NO_PROTOCOLS } = setup;
  checkArguments(terminal, output, options);
  const { entry } = terminal;
  const { inline, captureConsole, controlKeys, escapeDelay, locale, maxBacklog } = options;
  const limitSize = sizeLimit(options);
  const encode = (text: StyledText, attributes?: Attributes): Uint8Array =>
    encodeLines(terminal, options, text, attributes);

  const isInline = inline !== undefined;
  const marks = frameMarks(terminal, options);
  const view = isInline
    ? new InlineView(() => canvas, marks, inline)
    : new FullScreenView(() => canvas, marks);
  const modes = {
    // Set before every other mode, and undone after them.
    screen: isInline ? {} : { on: entry.string("smcup"), off: entry.string("rmcup") },
    lineDrawing: { on: entry.string("enacs") },
    ...(input && reportingModes(entry, options)),
    ...protocols.modes,
  };
  const tty = asCursesError(() =>
    openTty({
      ...{ terminal, output, input, view, modes, filter, onResize },
      ...{ captureConsole, controlKeys, escapeDelay, locale, maxBacklog },
      handleSignals: process !== undefined,
      signalKeys: process?.signalKeys,
      discardInput: process?.discardInput,
    }),
  );
  const drawing = new Drawing(terminal, tty, view.fit(limitSize(tty.size)), options, doupdate, isInline);
  const canvas: Canvas = { drawing, write: (text) => tty.write(encode(text)) };

  const [alerts, cursor, palette] = [new Alerts(tty), new Cursor(entry, tty), new Palette(terminal, tty)];
  return { tty, drawing, view, alerts, cursor, palette, limitSize, encode };
}

export function checkOutput(output: Output): void {
  if (typeof output?.write === "function") return;
  throw invalid("A screen needs an output with a write method, such as process.stdout", output);
}

function checkArguments(terminal: Terminal, output: Output, options: ScreenOptions): void {
  checkOptions(options, "{ mouse: true }");
  if (typeof terminal?.entry?.string !== "function") {
    throw invalid("A screen needs a Terminal, such as new Terminal(loadEntry())", terminal);
  }
  checkOutput(output);
  const { ambiguousWidth = 1, maxColors = 0 } = options;
  if (typeof maxColors !== "number" || !(maxColors >= 0))
    throw invalid("maxColors must be a count such as 0 or 256", maxColors);
  if (ambiguousWidth !== 1 && ambiguousWidth !== 2)
    throw invalid("ambiguousWidth must be 1 or 2", ambiguousWidth);
}
