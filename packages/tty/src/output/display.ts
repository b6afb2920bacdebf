import type { Output } from "@tinfo/tputs";
import { capture } from "../process/capture.ts";
import { EchoSwitch } from "../process/echo.ts";
import { isInBackground } from "../process/job.ts";
import { belongsToProcess, standardStreamsTo, wrapsStandardStream } from "../process/streams.ts";
import { runAll } from "../steps.ts";
import { type Chunk, descriptorOf, isTty, type Stop, toBytes } from "../streams.ts";
import { Budget, inBackground } from "../timers.ts";
import { ByteBuffer, fromByteString, toByteString } from "./byte-buffer.ts";
import { Connection } from "./connection.ts";
import { Deferral } from "./deferral.ts";
import { BARE, type Layout, layOut } from "./layout.ts";
import { Outbox } from "./outbox.ts";
import { ProgramOutput } from "./program-output.ts";
import { ViewStack } from "./stack.ts";
import type { Tenant } from "./tenant.ts";

/** So many bytes may wait for the main screen. Then the full screen steps aside for a moment, and they are printed. */
const MOST_HELD = 1 << 20;
/** Each printed line repaints the rows beneath it. Beyond so many bytes in so many milliseconds, the rows wait. */
const REPAINTS = [16_384, 50] as const;
/** A job in the background is not told of `fg`, so it looks, at most once in so many milliseconds. */
const FOREGROUND_POLL = 500;
const LINE_FEED = 0x0a;

const displays = /* @__PURE__ */ new WeakMap<Output, Display>();

/** The only writer to one terminal. It decides whose views are shown, and puts printed lines above them. */
export class Display {
  readonly outbox: Outbox;
  readonly #output: Output;
  readonly #connection: Connection;
  readonly #stack: ViewStack;
  /** Absent unless the output is one of the process's ttys. */
  readonly #echo: EchoSwitch | undefined;
  readonly #repaints = new Budget(...REPAINTS);
  readonly #deferral: Deferral;
  /** What waits for the main screen, or for the frame that goes with it. */
  readonly #held = new ByteBuffer();
  /** What waits for a stalled output. */
  readonly #owedFrames = new Set<Tenant>();
  readonly #owedCalls = new Set<() => void>();
  #tenants: Tenant[] = [];
  #program = new ProgramOutput();
  /** Whether the terminal has the style that the program's own output has set. */
  #hasProgramStyle = true;
  #stopCapture: Stop | undefined;
  #cancelRepaint: Stop | undefined;
  /** When we were last seen to be in the background. */
  #backgroundSince: number | undefined;
  #isCovered = false;
  #isComposing = false;

  /** The process's streams that lead to one terminal have one display, but for a wrapper with a `write` of its own. */
  static of(stream: Output): Display {
    const isShared = belongsToProcess(stream) && !wrapsStandardStream(stream);
    const output = (isShared && standardStreamsTo(stream)[0]) || stream;
    const display = displays.get(output) ?? new Display(output);
    displays.set(output, display);
    return display;
  }

  private constructor(output: Output) {
    this.#output = output;
    this.#connection = new Connection(output);
    this.outbox = new Outbox(this.#connection);
    this.#stack = new ViewStack(this.outbox);
    const fd = belongsToProcess(output) && isTty(output) ? descriptorOf(output) : undefined;
    this.#echo = fd === undefined ? undefined : new EchoSwitch(fd);
    this.#deferral = new Deferral(() => this.#printWaiting(), belongsToProcess(output));
  }

  get isOpen(): boolean {
    return this.#connection.isOpen;
  }

  /** Puts a tenant after all others. Nothing is sent before the next `update` or `redraw`. */
  join(tenant: Tenant): void {
    this.#tenants = [...this.#tenants.filter((other) => other !== tenant), tenant];
    this.#stack.hasNewModes = true;
    if (!tenant.isDrawn) return;
    if (tenant.isGuarded && !tenant.hasFocus) this.#lookAtJob();
    // The user could not work in rows that wait for the end of a line.
    if (!tenant.hasFocus || tenant.view?.rows === undefined || !this.#program.isLineOpen) return;
    this.#program.endLine();
    this.#stack.isAtLineStart = false;
  }

  /** Sends what the tenant is owed however far behind the output is, takes its view off, and prints what is to stay. */
  leave(tenant: Tenant): void {
    if (!this.#tenants.includes(tenant)) return;
    const sendOwed = (): void => void (this.#owedFrames.delete(tenant) && this.#show(this.#layOut(), tenant));
    const remove = (): void => {
      this.#tenants = this.#tenants.filter((other) => other !== tenant);
      this.#stack.hasNewModes = true;
      if (this.#tenants.length === 0) this.#connection.stopWaiting();
      if (tenant.isDrawn && tenant.view?.finish) this.#finish(tenant);
    };
    this.#compose(() => runAll([sendOwed, remove, () => this.#settle()]));
  }

  /** Follows a change in who is active. */
  update(): void {
    this.#stack.hasNewModes = true;
    if (this.#tenants.some((tenant) => tenant.isGuarded && tenant.isDrawn && !tenant.hasFocus))
      this.#lookAtJob();
    this.#compose(() => this.#settle());
  }

  /** Sends a tenant's new modes, and with `hasFrame` its frame, as soon as the output has room. */
  redraw(tenant: Tenant, hasFrame: boolean): void {
    if (!hasFrame) this.#stack.hasNewModes = true;
    if (performance.now() > (this.#backgroundSince ?? Infinity) + FOREGROUND_POLL) this.#lookAtJob();
    this.#updateCapture();
    if (hasFrame) this.#deferral.end();
    if (this.#isStalled(tenant)) {
      if (hasFrame) this.#owedFrames.add(tenant);
    } else if (!this.#hasLinesWaiting) {
      this.#compose(() => this.#show(this.#layOut(), hasFrame ? tenant : undefined));
    } else if (hasFrame) this.#insert(() => {}, true);
  }

  whenReady(tenant: Tenant, callback: () => void): void {
    if (this.#isStalled(tenant)) this.#owedCalls.add(callback);
    else callback();
  }

  /** Prints whole lines of ours, above the views. */
  print(lines: Uint8Array, waitsForFrame: boolean): void {
    const opening = this.#endProgramLine();
    const mayWait =
      waitsForFrame && this.#stack.last !== undefined && this.#held.length + lines.length <= MOST_HELD;
    if (this.#mustHold || (mayWait && this.#deferral.admit())) this.#hold(opening, lines);
    else {
      this.#insert(() => {
        this.outbox.writeBytes(opening);
        this.outbox.write(lines);
        this.#stack.isAtLineStart = true;
      });
    }
  }

  /** The program has written to one of its standard streams. */
  #receive(chunk: Chunk, write: () => void): void {
    const style = this.#hasProgramStyle ? "" : this.#program.style.sequence;
    const text = typeof chunk === "string" ? chunk : toByteString(chunk);
    this.#hasProgramStyle = true;
    this.#program.follow(text);
    if (this.#mustHold) this.#hold(style, toBytes(chunk));
    else {
      this.#insert(() => {
        this.outbox.writeBytes(style);
        this.outbox.flush();
        this.#stack.isAtLineStart ||= text.includes("\n");
        write();
      });
    }
  }

  get #mustHold(): boolean {
    return this.#isComposing || this.#isCovered;
  }

  get #hasLinesWaiting(): boolean {
    return !this.#mustHold && this.#held.length > 0;
  }

  #printWaiting(): void {
    if (this.#hasLinesWaiting) this.#insert(() => {});
  }

  /** Erases the rows, lets `write` print in their place, and draws them again beneath: soon, or `atOnce`. */
  #insert(write: () => void, atOnce: boolean = false): void {
    const layout = this.#layOut();
    const hasViews = layout.views.length > 0;
    const [begin = "", end = ""] = (hasViews && this.#stack.last?.view.synchronization) || [];
    const print = (): void => {
      this.outbox.writeBytes(begin);
      this.#show({ ...layout, views: [] });
      write();
      if (atOnce) this.#show(layout);
      else if (hasViews) this.#repaintSoon(layout);
    };
    this.#compose(() => runAll([print, () => this.outbox.writeBytes(end)]));
  }

  #repaintSoon(layout: Layout): void {
    if (this.#cancelRepaint || this.#isStalled(layout.views[0] as Tenant)) return;
    const { wait } = this.#repaints;
    if (wait > 0) {
      this.#cancelRepaint = inBackground(wait, () => this.#compose(() => this.#show(this.#layOut())));
      return;
    }
    const before = this.outbox.count;
    this.#show(layout);
    this.#repaints.spend(this.outbox.count - before);
  }

  #hold(opening: string, bytes: Uint8Array): void {
    this.#held.add(fromByteString(opening));
    this.#held.add(bytes);
    if (this.#held.length <= MOST_HELD || this.#isComposing) return;
    // Not in the middle of a line, and so of a sequence or a character, if that can be helped.
    const all = this.#held.take();
    const end = all.lastIndexOf(LINE_FEED) + 1 || all.length;
    this.#held.add(all.subarray(0, end));
    this.#compose(() => {
      this.#show(BARE);
      this.#held.add(all.subarray(end));
      this.#show(this.#layOut());
    });
  }

  /** What ends a line that the program has left open, and the style that it has left on. */
  #endProgramLine(): string {
    const reset = this.#hasProgramStyle && this.#program.style.sequence ? "\x1b[m" : "";
    const ending = this.#program.isLineOpen ? "\r\n" : "";
    this.#hasProgramStyle = false;
    this.#program.endLine();
    return reset + ending;
  }

  #finish(tenant: Tenant): void {
    const layout = this.#layOut();
    const isHidden = layout.isCovered && this.#isCovered;
    if (!isHidden) this.#show(layout.isCovered ? BARE : { ...layout, views: [] });
    const lines = this.outbox.collect(() => tenant.view?.finish?.());
    if (lines.length === 0) return;
    const opening = this.#endProgramLine();
    if (opening.endsWith("\n")) this.#stack.isAtLineStart = true;
    this.#held.add(fromByteString(opening));
    this.#held.add(this.outbox.collect(() => this.#stack.startLine(tenant)));
    this.#held.add(lines);
  }

  /** Brings the terminal in line with the tenants, after one has come or gone, stopped or gone on. */
  #settle(): void {
    const owed = [...this.#owedFrames].filter((tenant) => !tenant.isActive);
    for (const tenant of owed) this.#owedFrames.delete(tenant);
    runAll([() => this.#show(this.#layOut()), () => this.#updateCapture()]);
  }

  #show(layout: Layout, changed?: Tenant): void {
    const stack = this.#stack;
    this.#cancelRepaint?.();
    this.#cancelRepaint = undefined;
    const hidesTyping = layout.front?.discardsInput === true;
    let hasErased = false;
    const erase = (): void => {
      const printsLines = !layout.isCovered && this.#held.length > 0;
      hasErased = stack.eraseFor(printsLines ? BARE : layout, changed);
    };
    runAll([
      // If the shell has the terminal by now, its prompt is where our rows were.
      () => (this.#backgroundSince === undefined || layout.isCovered ? erase() : this.outbox.collect(erase)),
      () => stack.leaveModesFor(layout),
      () => hidesTyping || this.#echo?.unmute(),
    ]);
    this.#isCovered = layout.isCovered;
    if (!layout.isCovered && this.#held.length > 0) this.outbox.write(this.#held.take());
    stack.enterModes(() => this.#tenants.filter((tenant) => tenant.isActive && !tenant.view));
    if (layout.views.length > 0) {
      this.#hasProgramStyle = false;
      stack.draw(layout, hasErased || stack.last === changed);
    }
    if (hidesTyping) this.#mute();
  }

  /** That takes milliseconds, which the frame should not wait for. */
  #mute(): void {
    if (!this.#echo || this.#echo.isMuted) return;
    this.outbox.flush();
    this.#echo.mute();
  }

  /** Runs what changes the terminal, and sends it all in one write. */
  #compose(change: () => void): void {
    if (this.#isComposing) {
      change();
      return;
    }
    this.#isComposing = true;
    try {
      runAll([() => this.outbox.gather(true, change), () => this.outbox.flush()]);
    } catch (error) {
      // There is no telling how much has arrived.
      this.#stack.invalidate();
      throw error;
    } finally {
      this.#isComposing = false;
      // Whatever we do not see may move the cursor from now on.
      if (!this.#stopCapture || this.#isCovered) this.#stack.isAtLineStart = false;
    }
    // A view has printed something while it was drawing.
    this.#printWaiting();
  }

  #layOut(): Layout {
    const { isLineOpen } = this.#program;
    return layOut(this.#tenants, { isLineOpen, isInBackground: this.#backgroundSince !== undefined });
  }

  #updateCapture(): void {
    const isTerminal = isTty(this.#output);
    // What goes to a pipe is left alone, unless rows are being drawn on that very pipe.
    const captures = this.#tenants.some(
      ({ isActive, capturesConsole, view }) =>
        isActive && capturesConsole && (isTerminal || view?.rows !== undefined),
    );
    if (captures && belongsToProcess(this.#output)) {
      this.#stopCapture ??= capture(standardStreamsTo(this.#output), (chunk, write) =>
        this.#receive(chunk, write),
      );
    } else if (this.#stopCapture) {
      this.#stopCapture();
      this.#stopCapture = undefined;
      if (!this.#hasProgramStyle && !this.#stack.last) this.outbox.writeBytes(this.#program.style.sequence);
      this.#program = new ProgramOutput();
    }
  }

  #lookAtJob(): void {
    this.#backgroundSince = this.#echo && isInBackground() ? performance.now() : undefined;
  }

  #isStalled(tenant: Tenant): boolean {
    return this.#connection.isStalled(tenant.maxBacklog, this.#catchUp);
  }

  readonly #catchUp = (): void => {
    const [frames, calls] = [[...this.#owedFrames], [...this.#owedCalls]];
    this.#owedFrames.clear();
    this.#owedCalls.clear();
    this.#compose(() => {
      for (const tenant of frames.length > 0 ? frames : [undefined]) this.#show(this.#layOut(), tenant);
    });
    for (const call of calls) call();
  };
}
