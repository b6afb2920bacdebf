import assert from "node:assert/strict";
import { Decoder, type TerminalEvent } from "@tinfo/input";
import { type Entry, listEntries } from "@tinfo/terminfo-db";
import type { Random } from "../../harness/random.ts";
import * as samples from "../samples.ts";
import { buffer, type Target, XTERM } from "../target.ts";

let entries: Entry[] | undefined;

function decode(entry: Entry, bytes: string, readSize: () => number): TerminalEvent[] {
  const decoder = new Decoder(entry);
  const events: TerminalEvent[][] = [];
  for (let start = 0, end = readSize(); start < bytes.length; start = end, end += readSize()) {
    events.push(decoder.push(buffer(bytes.slice(start, end))));
  }
  events.push(decoder.flush());
  assert.equal(decoder.unfinished, undefined);
  return events.flat();
}

/** However the bytes are split the events are the same, and no key types a control character. */
function decodeAnything(bytes: string, random: Random): void {
  entries ??= listEntries({ searchPath: [] });
  const entry = random.pick(entries);
  const events = decode(entry, bytes, () => bytes.length);
  assert.deepEqual(
    decode(entry, bytes, () => 1 + random.below(9)),
    events,
  );
  for (const event of events) {
    if (event.type === "key") assert.match(event.text, /^[^\p{Cc}\p{Cs}]?$/u);
  }
}

/** Whatever a well-formed string holds, it is one event, and the key after it is another. */
function decodeString(bytes: string, random: Random): void {
  const body = bytes.replace(/[\0-\x07\x0e-\x1f]/g, "");
  const sent = `\x1b${random.pick([..."]P_^X"])}${body}${random.pick(["\x07", "\x1b\\"])}q`;
  const types = decode(XTERM, sent, () => 1 + random.below(99)).map(({ type }) => type);
  assert.match(types.join(), /^(reply|unknown),key$/);
}

export const targets: Record<string, Target> = {
  decoder: { samples: () => [...samples.keys(), ...samples.replies()], run: decodeAnything, cases: 2000 },
  "control-strings": { samples: samples.replies, run: decodeString, cases: 1000 },
};
