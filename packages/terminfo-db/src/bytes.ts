const CHUNK = 8192;

/** One character for each byte. TextDecoder cannot do this: its "latin1" is Windows-1252. */
export function toByteString(bytes: Uint8Array): string {
  if (typeof Buffer === "function") {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  }
  let result = "";
  for (let start = 0; start < bytes.length; start += CHUNK) {
    result += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  }
  return result;
}

export function fromByteString(byteString: string): Uint8Array {
  const bytes = new Uint8Array(byteString.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = byteString.charCodeAt(index);
  return bytes;
}

/** Reads a byte string as UTF-8 where it is that, and otherwise as Latin-1. */
export function toText(byteString: string): string {
  if (!/[\x80-\xff]/.test(byteString)) return byteString;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(fromByteString(byteString));
  } catch {
    return byteString;
  }
}

/** A range of a view, as a byte string. The caller has checked the range. */
export function sliceBytes(view: DataView, start: number, end: number): string {
  return toByteString(new Uint8Array(view.buffer, view.byteOffset + start, end - start));
}

/** Text as a byte string, in UTF-8. */
export function fromText(text: string): string {
  return /[^\0-\x7f]/.test(text) ? toByteString(new TextEncoder().encode(text)) : text;
}
