/** As many as a VT220 and the Linux console keep. Their digits also fit the 64 bytes that tmux keeps. */
const MAX_PARAMETERS = 16;
const ESCAPE = 0x1b;
const BRACKET = 0x5b;
const CSI = 0x9b;
const SEMICOLON = 0x3b;
const TWO = 0x32;
const EIGHT = 0x38;
const FINAL_M = 0x6d;

/** How red, green and blue are written: after `38;2;`, `48:2::` or the like. */
export interface RgbForm {
  /** The byte of the first digit. */
  readonly layer: number;
  readonly separator: number;
  /** Of parameters: 5, or 6 with an empty colour space. */
  readonly count: number;
}

/**
 * Writes parameters into bytes, as few SGR sequences as terminals can take. Like the array itself it drops what does
 * not fit, and `end` still counts that.
 */
export class SgrWriter {
  end = 0;
  #bytes: Uint8Array = new Uint8Array(0);
  /** How many parameters the open sequence has, or 0 if none is open. */
  #count = 0;
  readonly #usesC1: boolean;

  constructor(introducer: string) {
    this.#usesC1 = introducer === "\x9b";
  }

  begin(bytes: Uint8Array, start: number): void {
    this.#bytes = bytes;
    this.end = start;
  }

  /** Adds parameters that have to stay in one sequence. */
  add(parameters: string): void {
    this.#makeRoom(countParameters(parameters));
    this.append(parameters);
  }

  addRgb({ layer, separator, count }: RgbForm, color: number): void {
    this.#makeRoom(count);
    const bytes = this.#bytes;
    const start = this.end;
    bytes[start] = layer;
    bytes[start + 1] = EIGHT;
    bytes[start + 2] = separator;
    bytes[start + 3] = TWO;
    bytes[start + 4] = separator;
    bytes[start + 5] = separator;
    // Either prefix has as many bytes as the whole has parameters.
    let end = writeDecimal(bytes, start + count, (color >> 16) & 255);
    bytes[end] = separator;
    end = writeDecimal(bytes, end + 1, (color >> 8) & 255);
    bytes[end] = separator;
    this.end = writeDecimal(bytes, end + 1, color & 255);
  }

  /** Ends the open sequence, if there is one. */
  close(): void {
    if (this.#count > 0) this.#bytes[this.end++] = FINAL_M;
    this.#count = 0;
  }

  /** Copies a byte string as it is. */
  append(text: string): void {
    const bytes = this.#bytes;
    const { end } = this;
    for (let index = 0; index < text.length; index++) bytes[end + index] = text.charCodeAt(index);
    this.end = end + text.length;
  }

  #makeRoom(count: number): void {
    if (this.#count + count > MAX_PARAMETERS) this.close();
    const bytes = this.#bytes;
    if (this.#count > 0) bytes[this.end++] = SEMICOLON;
    else if (this.#usesC1) bytes[this.end++] = CSI;
    else {
      bytes[this.end++] = ESCAPE;
      bytes[this.end++] = BRACKET;
    }
    this.#count += count;
  }
}

function countParameters(list: string): number {
  let count = 1;
  for (let index = 0; index < list.length; index++) if (list.charCodeAt(index) > 0x39) count++;
  return count;
}

/** For each number below 256, its digits in the low three bytes and their count in the fourth. Filled as needed. */
const DECIMALS = /* @__PURE__ */ new Int32Array(256);

/** Always stores three bytes: in a picture, a branch on the count of digits is hard to predict. */
function writeDecimal(bytes: Uint8Array, start: number, value: number): number {
  const digits = DECIMALS[value] || learnDecimal(value);
  bytes[start] = digits;
  bytes[start + 1] = digits >> 8;
  bytes[start + 2] = digits >> 16;
  return start + (digits >> 24);
}

function learnDecimal(value: number): number {
  const text = String(value);
  let digits = text.length << 24;
  for (let index = 0; index < text.length; index++) digits |= text.charCodeAt(index) << (8 * index);
  DECIMALS[value] = digits;
  return digits;
}
