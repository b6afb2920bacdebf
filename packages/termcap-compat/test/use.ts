import { createEntry, encodeEntry } from "@tinfo/terminfo-db";
import { vi } from "vitest";
import { tgetent } from "../src/index.ts";

let count = 0;

/** Calls tgetent on an entry of these capabilities, and returns its result. */
export function use(values) {
  const name = `test-${count++}`;
  const compiled = encodeEntry(createEntry(`${name}|a test`, values));
  vi.stubEnv("TERMINFO", `hex:${Buffer.from(compiled).toString("hex")}`);
  return tgetent(null, name);
}
