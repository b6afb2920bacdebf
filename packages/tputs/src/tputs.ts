// The C names: curs_terminfo(3X).
import { cur_term, ERR, OK } from "@tinfo/terminfo-db";
import { bytesBeforeDollar, toUint8Array } from "./bytes.ts";
import { TputsError } from "./errors.ts";
import { send, sleep } from "./output.ts";
import { endsInNeedlessDelay, type LineSettings, type Piece, resolvePadding } from "./padding.ts";

/** What `tigetstr` and `entry.string` return. Anything but a string gives ERR. */
type MaybeCapability = string | null | undefined | -1;

/**
 * Passes a capability to `putc` byte by byte, padded for the current terminal. `affcnt` is the number of lines
 * affected, or 1. With no current terminal the delays are dropped.
 */
export function tputs(
  str: MaybeCapability,
  affcnt: number,
  putc: (byte: number) => unknown,
  line?: LineSettings,
): number {
  if (typeof str !== "string") return ERR;
  if (typeof putc !== "function") {
    throw new TputsError(
      "INVALID_ARGUMENT",
      "tputs needs a function to call with each byte. To write to stdout, use putp.",
    );
  }
  const length = bytesBeforeDollar(str);
  if (length === str.length || endsInNeedlessDelay(cur_term, str, length, affcnt)) putEach(str, length, putc);
  else putPieces(resolvePadding(cur_term, str, affcnt, line), putc);
  return OK;
}

/** Sends a capability to standard output, padded for the current terminal and in order with `console.log`. */
export function putp(str: MaybeCapability): number {
  const stdout = globalThis.process?.stdout;
  if (typeof str !== "string" || !stdout) return ERR;
  for (const piece of resolvePadding(cur_term, str)) {
    if (typeof piece === "number") sleep(piece);
    else if (piece !== "") send(stdout, toUint8Array(piece));
  }
  return OK;
}

function putEach(bytes: string, length: number, putc: (byte: number) => unknown): void {
  for (let index = 0; index < length; index++) putc(bytes.charCodeAt(index));
}

function putPieces(pieces: Piece[], putc: (byte: number) => unknown): void {
  for (const piece of pieces) {
    if (typeof piece === "string") putEach(piece, piece.length, putc);
    else sleep(piece);
  }
}
