import { VidError } from "@tinfo/style";
import type { Entry, Terminal } from "@tinfo/terminfo-db";

export { VidError };

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function entryOf(terminal: Terminal): Entry {
  if (typeof terminal?.entry?.string === "function") return terminal.entry;
  throw new VidError(
    "INVALID_ARGUMENT",
    "This argument must be a Terminal, such as new Terminal(loadEntry(name)).",
  );
}
