import type { Terminal } from "@tinfo/terminfo-db";
import { type Output, Writer } from "@tinfo/tputs";
import { CursorPlanner } from "@tinfo/vid";
import { CODE, FIRST_CLUSTER, widthOf } from "../window/cell.ts";
import type { CellStore } from "../window/store.ts";
import type { Looks } from "./looks.ts";

/** A line or column of the cursor that is not known. */
export const NOWHERE = -1;

/** Text is gathered as numbers and made a string in batches: adding to a string for each character is slow. */
const BATCH = 512;

/** The bytes of a frame, and where they leave the cursor. */
export class Wire {
  y = NOWHERE;
  /** After the last column is written, this is the number of columns. */
  x = NOWHERE;
  readonly #writer: Writer;
  readonly #planner: CursorPlanner;
  readonly #store: CellStore;
  readonly #looks: Looks;
  readonly #isUtf8: boolean;
  #bytes = "";
  #batch: number[] = [];
  #opening: string | undefined;

  constructor(terminal: Terminal, output: Output, store: CellStore, looks: Looks, options: WireOptions) {
    this.#writer = new Writer(terminal, output);
    this.#planner = new CursorPlanner(terminal, { rawOutput: options.rawOutput });
    this.#store = store;
    this.#looks = looks;
    this.#isUtf8 = options.isUtf8;
  }

  /** Adds a capability, with its padding. One that is absent adds nothing. */
  send(capability: string | undefined, affectedLines: number = 1): void {
    if (!capability) return;
    if (capability.includes("$<")) {
      this.#handOver();
      this.#writer.capability(capability, affectedLines);
      return;
    }
    const batch = this.#batch;
    for (let index = 0; index < capability.length; index++) batch.push(capability.charCodeAt(index));
    if (batch.length >= BATCH) this.#endBatch();
  }

  /** Writes a character in the present look. */
  put(character: number): void {
    const code = character & CODE;
    if (code < 0x80 || !this.#isUtf8) this.#batch.push(code);
    else if (code < FIRST_CLUSTER) this.#encode(code);
    else for (const part of this.#store.textOf(code)) this.#encode(part.codePointAt(0) as number);
    this.x += widthOf(character);
    if (this.#batch.length >= BATCH) this.#endBatch();
  }

  setLook(look: number): void {
    if (look !== this.#looks.current) this.send(this.#looks.change(look));
  }

  /** Makes spaces and erasures come out in a look. The present one stays if it differs only in what blanks hide. */
  setBlankLook(look: number): void {
    if (this.#looks.blankOf(this.#looks.current) !== look) this.setLook(look);
  }

  moveTo(y: number, x: number): void {
    if (y === this.y && x === this.x) return;
    this.setLook(this.#looks.forMoving());
    this.send(this.#planner.move(this.y, this.x, y, x));
    this.y = y;
    this.x = x;
  }

  /** What a move between two places costs: Infinity if there is no route. */
  distance(fromY: number, fromX: number, y: number, x: number): number {
    return this.#planner.cost(fromY, fromX, y, x);
  }

  loseCursor(): void {
    this.y = NOWHERE;
    this.x = NOWHERE;
  }

  /** Runs `draw`, and sends `opening` and `closing` round its bytes if there are any. */
  bracket(opening: string, closing: string, draw: () => void): void {
    this.#handOver();
    this.#opening = opening;
    draw();
    if (this.#opening === undefined || this.#bytes !== "" || this.#batch.length > 0) this.send(closing);
    else this.#opening = undefined;
  }

  /** Hands everything to the output, in one write. */
  flush(): void {
    this.#handOver();
    this.#writer.flush();
  }

  #handOver(): void {
    this.#endBatch();
    this.#writer.capability(this.#opening).bytes(this.#bytes);
    this.#opening = undefined;
    this.#bytes = "";
  }

  #endBatch(): void {
    if (this.#batch.length === 0) return;
    this.#bytes += String.fromCharCode(...this.#batch);
    this.#batch = [];
  }

  #encode(code: number): void {
    const batch = this.#batch;
    if (code < 0x80) {
      batch.push(code);
      return;
    }
    if (code < 0x800) batch.push(0xc0 | (code >> 6));
    else if (code < 0x10000) batch.push(0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f));
    else batch.push(0xf0 | (code >> 18), 0x80 | ((code >> 12) & 0x3f), 0x80 | ((code >> 6) & 0x3f));
    batch.push(0x80 | (code & 0x3f));
  }
}

interface WireOptions {
  readonly isUtf8: boolean;
  readonly rawOutput: boolean | undefined;
}
