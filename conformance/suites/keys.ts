// The decoder, on every installed entry and beside kitty's own table of keys.
import { existsSync, readFileSync } from "node:fs";
import { Decoder, type TerminalEvent } from "@tinfo/input";
import { createEntry, type Entry, listEntries, loadEntry } from "@tinfo/terminfo-db";
import type { Report, Tally } from "../harness/tally.ts";

const KITTY_TABLE = "/usr/lib/kitty/kitty/key_encoding.py";

const REPLIES = [
  "\x1b[?62;4c",
  "\x1b[>41;379;0c",
  "\x1b[?2026;2$y",
  "\x1b[12;40R",
  "\x1b[?1u",
  "\x1b]11;rgb:3030/3434/4646\x1b\\",
];

/** The capabilities of the keys on a PC's keyboard, by terminfo(5) and user_caps(5). */
const TODAYS =
  /^k(bs|cu[ud]1|cu[bf]1|home|end|[pn]p|[id]ch1|ent|cbt|f([1-9]|1[012])|(UP|DN|LFT|RIT|HOM|END|PRV|NXT|IC|DC)\d?)$/;

export default function keys(report: Report): void {
  const shared = report.tally("bytes that two capabilities share name the key of today's keyboards");
  const replies = report.tally("replies that are one event on an ANSI entry");
  for (const entry of listEntries()) {
    checkSharedBytes(entry, shared);
    if (!entry.string("cup")?.startsWith("\x1b[")) continue;
    for (const reply of REPLIES) {
      const types = decode(entry, reply).map(({ type }) => type);
      const isShadowed = entry
        .capabilities()
        .some(({ name, value }) => name[0] === "k" && value === reply.slice(0, 2));
      if (isShadowed) {
        const reason = "the entry makes the introducer a key, as att4418 and vip do";
        const rest = decode(entry, reply)
          .slice(1)
          .map(({ name }) => name);
        replies.except(reason, entry.name, [types[0], rest], ["key", [...reply.slice(2)]]);
      } else replies.equal(`${entry.name}: ${JSON.stringify(reply)}`, types, ["reply"]);
    }
  }
  checkKittyKeys(report.tally("private-use keys that have kitty's names"));
}

function decode(entry: Entry, bytes: string): TerminalEvent[] {
  const decoder = new Decoder(entry);
  return [...decoder.push(Buffer.from(bytes, "latin1")), ...decoder.flush()];
}

function checkSharedBytes(entry: Entry, tally: Tally): void {
  const claims = new Map<string, string[]>();
  for (const { name, value } of entry.capabilities()) {
    if (name[0] !== "k" || typeof value !== "string" || !/^\x1b./.test(value)) continue;
    claims.set(value, [...(claims.get(value) ?? []), name]);
  }
  for (const [bytes, names] of claims) {
    const todays = names.filter((name) => TODAYS.test(name));
    if (names.length < 2 || todays.length === 0) continue;
    const decoded = decode(entry, bytes).map((event) => (event.type === "key" ? event.name : event.type));
    const alone = todays.map((name) => nameAlone(name, bytes));
    tally.check(`${entry.name}: ${names} gave ${decoded}`, alone.includes(decoded.join(" ")));
  }
}

/** The name that these bytes have in an entry where nothing else claims them. */
function nameAlone(capability: string, bytes: string): string | undefined {
  return decode(createEntry("alone", { [capability]: bytes }), bytes)[0]?.name;
}

/** Where our name is not kitty's in small letters, less its underscores and the KP_ of the keypad. */
const OUR_WORDS = {
  ...{ decimal: ".", divide: "/", multiply: "*", subtract: "-", add: "+", equal: "=", separator: "," },
  ...{ control: "ctrl", track: "", iso: "", lowervolume: "volumedown", raisevolume: "volumeup" },
  mutevolume: "volumemute",
};

function checkKittyKeys(tally: Tally): void {
  const source = existsSync(KITTY_TABLE) ? readFileSync(KITTY_TABLE, "utf8") : "";
  const table = [...source.matchAll(/(57\d{3}): '(\w+)'/g)];
  tally.check(`${KITTY_TABLE} lists the keys`, table.length > 100);
  const xterm = loadEntry("xterm-256color");
  for (const [, code, name = ""] of table) {
    let expected = name.replace(/^KP_|_/g, "").toLowerCase();
    for (const [theirs, ours] of Object.entries(OUR_WORDS)) expected = expected.replace(theirs, ours);
    tally.equal(name, decode(xterm, `\x1b[${code}u`)[0]?.name, expected);
  }
}
