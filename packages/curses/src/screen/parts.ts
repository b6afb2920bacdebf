import type { Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { Drawing, type DrawingOptions } from "../drawing.ts";
import { uncaptured } from "../inline/console.ts";
import { type InlineOptions, InlinePlacement } from "../inline/placement.ts";
import { type ConsoleOptions, Printer } from "../inline/printer.ts";
import type { ScreenEvent } from "../input/events.ts";
import { NO_PROTOCOLS, type Protocols } from "../input/protocols.ts";
import { EventQueue } from "../input/queue.ts";
import { KeyReader, type Probed, type ReaderOptions } from "../input/reader.ts";
import { isLikeXterm, type ReportingOptions, reportingMode } from "../input/reporting.ts";
import { asStream, type Input } from "../input/source.ts";
import { TtySettings } from "../tty/settings.ts";
import { checkOptions, invalid } from "../window/arguments.ts";
import { Connection, type ConnectionOptions } from "./connection.ts";
import { Cursor } from "./cursor.ts";
import { type FrameOptions, frameMarks } from "./frame-marks.ts";
import { type Host, type Hosted, NO_HOST } from "./host.ts";
import { Modes } from "./modes.ts";
import { Palette } from "./palette.ts";
import { fullScreen, type Placement } from "./placement.ts";
import { Session } from "./session.ts";
import { type Size, SizeWatcher, sizeOf } from "./size.ts";

export interface ScreenOptions
  extends DrawingOptions,
    FrameOptions,
    ConnectionOptions,
    InlineOptions,
    ConsoleOptions,
    ReaderOptions,
    ReportingOptions {}

/** What differs with the way in which a screen was started. */
export interface Start {
  readonly host?: ((screen: Hosted) => Host) | undefined;
  readonly protocols?: Protocols;
  readonly probed?: Probed | undefined;
}

interface Setup extends Start {
  readonly terminal: Terminal;
  readonly output: Output;
  readonly input: Input | null | undefined;
  readonly options: ScreenOptions;
}

/** What the parts ask of their screen. */
export interface Owner extends Hosted {
  doupdate(): number;
  /** The output has reported a new size. */
  follow(size: Size): void;
  /** Returns true to keep an event from readers. */
  intercept(event: ScreenEvent): boolean;
}

export interface Parts {
  readonly drawing: Drawing;
  readonly placement: Placement;
  readonly printer: Printer;
  readonly session: Session;
  readonly host: Host;
  readonly tty: TtySettings;
  readonly cursor: Cursor;
  readonly palette: Palette;
  readonly events: EventQueue<ScreenEvent>;
  readonly reader: KeyReader | undefined;
  /** The terminal's size at the start. */
  readonly firstSize: Size;
  /** Whether the terminal may send more than keys, and can be asked when it has finished. */
  readonly sendsReports: boolean;
}

export function assemble(setup: Setup, owner: Owner): Parts {
  const { terminal, output, input, options, protocols = NO_PROTOCOLS, probed } = setup;
  checkArguments(terminal, options);
  const { entry } = terminal;

  // What draws.
  const connection = new Connection(output, options);
  const { inline } = options;
  const isInline = inline !== undefined;
  const send = (bytes: string): void => session.sendNow(bytes);
  const notify = (): void => void (isInline && session.isActive && session.update());
  const printer = new Printer({ terminal, output, send, notify }, options);
  const placement = isInline ? new InlinePlacement(entry, printer, inline) : fullScreen(entry);
  const { lines, columns } = sizeOf(output);
  const firstSize = { lines: lines || terminal.lines, columns: columns || terminal.columns };
  const size = placement.fit(firstSize);
  const drawing = new Drawing(terminal, uncaptured(connection), size, options, owner.doupdate, isInline);

  // What listens.
  const host = setup.host?.(owner) ?? NO_HOST;
  const events = new EventQueue<ScreenEvent>((isWaiting) => host.setWaiting(isWaiting));
  const { intercept } = owner;
  const reader = input
    ? new KeyReader({ entry, input, queue: events, protocols, intercept }, options)
    : undefined;
  const mayReport = Boolean(options.mouse) || protocols.reports.size > 0;
  const sendsReports = (probed && probed.status !== "skipped") || (mayReport && isLikeXterm(entry));

  // What is taken with the terminal, and given back with it.
  const modes = new Modes({
    placement: placement.mode,
    lineDrawing: { on: entry.string("enacs") },
    reporting: input ? reportingMode(entry, options) : {},
    ...protocols.modes,
  });
  const tty = new TtySettings(asStream(input ?? undefined));
  // The tty comes first: setting it stops a background job, which until then a signal should simply end.
  const resources = [tty, host, printer, new SizeWatcher(output, owner.follow), ...(reader ? [reader] : [])];
  const marks = frameMarks(terminal, options);
  const session = new Session({ drawing, connection, placement, modes, resources, frameMarks: marks });

  const cursor = new Cursor(entry, session);
  const palette = new Palette(terminal, session);
  return {
    drawing,
    placement,
    printer,
    session,
    host,
    tty,
    cursor,
    palette,
    events,
    reader,
    firstSize,
    sendsReports,
  };
}

function checkArguments(terminal: Terminal, options: ScreenOptions): void {
  checkOptions(options, "{ mouse: true }");
  if (typeof terminal?.entry?.string !== "function") {
    throw invalid("A screen needs a Terminal, such as new Terminal(loadEntry())", terminal);
  }
}
