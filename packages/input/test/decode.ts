import { loadEntry } from "@tinfo/terminfo-db";
import { expect } from "vitest";
import { Decoder } from "../src/index.ts";

export const builtin = (name) => loadEntry(name, { searchPath: [] });
export const xterm = builtin("xterm-256color");
export const utf8 = (text) => Buffer.from(text).toString("latin1");

export function decode(entry, ...chunks) {
  const decoder = new Decoder(entry);
  return [...chunks.flatMap((chunk) => decoder.push(Buffer.from(chunk, "latin1"))), ...decoder.flush()];
}

export const names = (entry, ...chunks) => decode(entry, ...chunks).map(({ name }) => name);

/** The events of xterm for these bytes, which must be the same when they come one at a time. */
export function events(bytes) {
  const whole = decode(xterm, bytes);
  expect(decode(xterm, ...bytes)).toEqual(whole);
  return whole;
}

export const spell = (bytes) =>
  events(bytes)
    .map(({ name }) => name)
    .join(" ");
