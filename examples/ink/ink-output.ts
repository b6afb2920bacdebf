import { Writable } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import type { Live } from "@tinfo/inline";

/** Ink takes a frame off the screen with one of these: erase the line, or erase all below the cursor. */
const ERASURES = ["\x1b[2K", "\x1b[J"];

/**
 * What Ink takes for its standard output. Ink writes its frame last, and erases it before it writes anything else. So
 * the latest text is the frame, and a text that another follows with no erasure between them is there to stay. Ink 6.8
 * and 8.0 behave so, but their API does not promise it.
 *
 * It has no `rows` and no `isTTY`, because Ink redraws the whole screen when it knows that a frame does not fit.
 */
export class InkOutput extends Writable {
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
