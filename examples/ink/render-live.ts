// Ink lays the frames out, and live() draws them. docs/ink.md says what this can and cannot do.
import { Writable } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { type Live, live } from "@tinfo/inline";
import { render } from "ink";
import { createElement, type ReactElement, useLayoutEffect } from "react";

/** Ink takes a frame off the screen with one of these: erase the line, or erase all below the cursor. */
const ERASURES = ["\x1b[2K", "\x1b[J"];

/**
 * What Ink takes for its standard output. Ink always writes its frame last, and erases it before it writes anything
 * else. So the latest text is the frame, and a text that another follows with no erasure between them is there to stay.
 *
 * It has no `rows` and no `isTTY`, because Ink clears the screen when it knows that a frame does not fit.
 */
class InkOutput extends Writable {
  readonly #region: Live;
  #latest = "";
  #shown: string | undefined;

  constructor(region: Live) {
    super({ decodeStrings: false });
    this.#region = region;
  }

  get columns(): number {
    return process.stdout.columns;
  }

  override _write(text: string, _encoding: BufferEncoding, done: () => void): void {
    if (ERASURES.some((erasure) => text.includes(erasure))) this.#latest = "";
    if (stripVTControlCharacters(text) !== "") {
      if (this.#latest !== "") this.#region.log(this.#latest.replace(/\n$/, ""));
      this.#latest = text;
    }
    // One update can be several writes, and only the last of them is the frame.
    queueMicrotask(() => this.showFrame());
    done();
  }

  showFrame(): void {
    // After done(), even the same text would be drawn again, beneath the last frame.
    if (this.#latest !== this.#shown) this.#region.update(this.#latest);
    this.#shown = this.#latest;
  }
}

/** Runs an Ink program to its end. */
export async function renderLive(program: ReactElement): Promise<void> {
  const region = live();
  const stdout = new InkOutput(region);
  const finish = (): void => {
    stdout.showFrame();
    region.done();
  };

  // When a signal ends the process, Ink unmounts the program, but nothing that is awaited runs any more.
  function Root(): ReactElement {
    useLayoutEffect(() => finish, []);
    return program;
  }

  const options = {
    stdout: stdout as Writable as NodeJS.WriteStream,
    // Without this, Ink 8 writes only its last frame to a stream that is not a tty. Ink 6 has no such option.
    interactive: true,
    // live() already puts what the console prints above the frame.
    patchConsole: false,
  };
  const instance = render(createElement(Root), options);
  const passResize = (): void => void stdout.emit("resize");
  process.stdout.on("resize", passResize);

  // At process.exit(), Ink may be holding a frame back, and unmounting makes it write that frame. This has to come
  // before the listener that live() adds with its first update.
  const unmount = (): void => instance.unmount();
  stdout.showFrame();
  process.prependListener("exit", unmount);

  try {
    await instance.waitUntilExit();
  } finally {
    process.stdout.off("resize", passResize);
    process.off("exit", unmount);
    // If a component has thrown, Ink's report of the error is one more frame.
    finish();
  }
}
