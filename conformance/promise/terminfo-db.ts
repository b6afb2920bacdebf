import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import * as terminfo from "@tinfo/terminfo-db";

const values: terminfo.CapabilityValues = { am: true, cols: 40, bel: "\x07", Tc: true };
const origin: terminfo.Origin = { kind: "memory" };
const tiny: terminfo.Entry = terminfo.createEntry("tiny|small|a small terminal", values, origin);
const copy = terminfo.parseEntry(terminfo.encodeEntry(tiny));
assert.deepEqual([copy.name, copy.aliases, copy.description], ["tiny", ["small"], "a small terminal"]);
assert.equal(copy.names, "tiny|small|a small terminal");

const flag: terminfo.FlagName = "Tc";
const number: terminfo.NumberName = "columns";
const string: terminfo.StringName = "bel";
assert.deepEqual([copy.flag(flag), copy.number(number), copy.string(string)], [true, 40, "\x07"]);
assert.equal(copy.caps.cols, 40);

const kind: terminfo.CapabilityKind = "string";
const cancelled: terminfo.Capability = { kind, name: "bel", value: null };
assert.ok(terminfo.createEntry("quiet|no bell", [...tiny.capabilities(), cancelled]).isCancelled("bel"));

writeFileSync("own.db", terminfo.encodeDatabase([tiny]));
const reading: terminfo.DatabaseOptions = {};
assert.equal(terminfo.readDatabase("own.db", reading)[0]?.name, "tiny");
const search: terminfo.SearchOptions = { searchPath: ["own.db"], builtin: false };
assert.deepEqual(terminfo.searchLocations(search), ["own.db"]);
assert.equal(terminfo.listEntries(search).length, 1);
const findings: terminfo.Finding[] = terminfo.traceEntry("small", search);
assert.equal(findings[0]?.entry?.origin.kind, "database");

const env: terminfo.Environment = { TERM: "xterm-unheard-of-256color" };
const loading: terminfo.LoadOptions = { env, searchPath: [], fallback: true };
const xterm = terminfo.loadEntry(undefined, loading);
assert.deepEqual([xterm.number("colors"), xterm.origin.standsInFor], [256, env.TERM]);
const cup: terminfo.Format<[number, number]> | undefined = xterm.string("cup");
assert.equal(cup, "\x1b[%i%p1%d;%p2%dH");

const code: terminfo.TerminfoErrorCode = "NOT_FOUND";
assert.throws(
  () => terminfo.loadEntry("absent", search),
  (error) => error instanceof terminfo.TerminfoError && error.code === code,
);
assert.equal(terminfo.isTerminalName("../x"), false);

const settings: terminfo.TerminalOptions = { lines: 10, baudRate: 9600, env };
const terminal = new terminfo.Terminal(tiny, settings);
assert.deepEqual([terminal.lines, terminal.columns, terminal.baudRate], [10, 40, 9600]);
assert.deepEqual([terminal.entry, terminal.env, terminal.staticVariables.length], [tiny, env, 26]);

terminfo.use_env(false);
const status: terminfo.ErrorReturn = { value: 9 };
assert.deepEqual([terminfo.setupterm("vt100", 1, status), status.value], [terminfo.OK, 1]);
assert.equal(terminfo.cur_term?.entry.name, "vt100");
assert.match(terminfo.ttytype, /^vt100\|/);
assert.deepEqual(
  [terminfo.tigetflag("am"), terminfo.tigetnum("cols"), terminfo.tigetstr("cr")],
  [1, 80, "\r"],
);
assert.deepEqual([terminfo.tigetflag("cr"), terminfo.tigetnum("cr"), terminfo.tigetstr("am")], [-1, -2, -1]);
assert.deepEqual([terminfo.setterm("vt52"), terminfo.restartterm("vt220", 1, status)], [0, 0]);
assert.equal(terminfo.set_curterm(terminal)?.entry.name, "vt220");
assert.deepEqual([terminfo.del_curterm(terminal), terminfo.del_curterm(null)], [terminfo.OK, terminfo.ERR]);

const firsts = (...lists: (readonly string[])[]): string => lists.map((list) => list[0]).join();
assert.equal(firsts(terminfo.boolnames, terminfo.numnames, terminfo.strnames), "bw,cols,cbt");
assert.equal(firsts(terminfo.boolcodes, terminfo.numcodes, terminfo.strcodes), "bw,co,bt");
assert.equal(
  firsts(terminfo.boolfnames, terminfo.numfnames, terminfo.strfnames),
  "auto_left_margin,columns,back_tab",
);
