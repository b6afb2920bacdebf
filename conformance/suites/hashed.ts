// The three hashed formats, against files that the real tools wrote. TINFO_SAMPLES names the folder of samples.
import { spawnSync } from "node:child_process";
import fs, { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  createEntry,
  type Entry,
  encodeDatabase,
  encodeEntry,
  isTerminalName,
  listEntries,
  loadEntry,
  parseEntry,
  readDatabase,
  TerminfoError,
} from "@tinfo/terminfo-db";
import { Berkeley185Table } from "../../packages/terminfo-db/src/hashed/berkeley-185.ts";
import { withDatabaseFile } from "../../packages/terminfo-db/src/hashed/database-file.ts";
import { allPairs, lookUp } from "../../packages/terminfo-db/src/hashed/hash-table.ts";
import { ask, installedFiles, scratchFolder, toHex } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import { samplesFolder } from "../harness/samples.ts";
import type { Report, Tally } from "../harness/tally.ts";

/** Compiled entries by name field. */
type Compiled = Map<string, Buffer>;

const SMALL_BERKELEY = ["", "-be", "-p512", "-p65536", "-185", "-185-be", "-185-p512", "-185-p64-be"].map(
  (variant) => `small${variant}.db`,
);

export default function hashed(report: Report): void {
  const installed = byNameField([...installedFiles().values()]);
  readInstalled(report, installed);
  writeInstalled(report, installed);

  const samples = samplesFolder(report);
  if (!samples) return;
  readBerkeleySamples(report, samples);
  readNetbsdSamples(report, samples);
  readBigRecords(report, samples);
  readTermcap(report, samples);
  damageSamples(report, samples);
}

function byNameField(paths: string[]): Compiled {
  const fieldOf = (bytes: Buffer): string => bytes.toString("latin1", 12, bytes.indexOf(0, 12));
  return new Map(paths.map((path) => readFileSync(path)).map((bytes) => [fieldOf(bytes), bytes]));
}

function compile(source: string): Compiled {
  const folder = scratchFolder();
  spawnSync("tic", ["-x", "-o", folder, source]);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((item) => item.isFile());
  return byNameField(files.map((file) => join(file.parentPath, file.name)));
}

function namesIn(field: string): string[] {
  return field.includes("|") ? field.split("|").slice(0, -1) : [field];
}

function load(name: string, path: string): Entry {
  return loadEntry(name, { searchPath: [path], builtin: false });
}

function refusalOf(name: string, path: string): string | undefined {
  try {
    load(name, path);
    return undefined;
  } catch (error) {
    return (error as TerminfoError).code;
  }
}

/** Returns the most bytes that one look-up read. */
function compareBytes(tally: Tally, path: string, expected: Compiled): number {
  let most = 0;
  for (const [field, bytes] of expected) {
    for (const name of namesIn(field)) {
      const lookUpAndCompare = (): unknown =>
        tally.check(`${path} ${name}`, bytes.equals(encodeEntry(load(name, path))));
      most = Math.max(most, bytesReadBy(lookUpAndCompare));
    }
  }
  const listed = listEntries({ searchPath: [path], builtin: false }).map((entry) => entry.names);
  tally.equal(`${path} listed`, listed.sort(), [...expected.keys()].sort());
  return most;
}

function bytesReadBy(action: () => unknown): number {
  const { readSync } = fs;
  let total = 0;
  fs.readSync = (...args: unknown[]): number => {
    const count = Reflect.apply(readSync, fs, args);
    total += count;
    return count;
  };
  try {
    action();
  } finally {
    fs.readSync = readSync;
  }
  return total;
}

/** The keys and values that ncurses stores, in the hex of db_dump. */
function dumpLines(entries: Compiled): string[] {
  return [...entries].flatMap(([field, bytes]) => [
    ...namesIn(field)
      .filter((name) => name !== field)
      .map((name) => ` ${toHex(name)}\n 02${toHex(field)}\n`),
    ` ${toHex(field)}\n 00${bytes.toString("hex")}\n`,
  ]);
}

function dumpText(entries: Compiled, settings = ""): string {
  return `VERSION=3\nformat=bytevalue\ntype=hash\n${settings}HEADER=END\n${dumpLines(entries).join("")}DATA=END\n`;
}

function readInstalled(report: Report, installed: Compiled): void {
  const tally = report.tally("every installed entry is read from databases made by db5.3_load");
  const cost = report.tally("a look-up reads a small part of a full database");
  for (const [pageSize, order] of [
    [4096, 1234],
    [512, 4321],
    [16_384, 4321],
  ] as const) {
    const path = join(scratchFolder(), "terminfo.db");
    ask("db5.3_load", [path], dumpText(installed, `db_pagesize=${pageSize}\ndb_lorder=${order}\n`));
    const hit = compareBytes(tally, path, installed);
    const miss = bytesReadBy(() => outcome(() => load("no-such-terminal", path)));
    const { size } = fs.statSync(path);
    cost.check(`a hit reads ${hit} of ${size} bytes`, hit > 0 && hit < size / 20);
    cost.check(`a miss reads ${miss} of ${size} bytes`, miss > 0 && miss < size / 20);
    report.note(`${pageSize}-byte pages: a hit reads at most ${hit} of ${size} bytes, a miss ${miss}`);
  }
}

function writeInstalled(report: Report, installed: Compiled): void {
  const tally = report.tally("Berkeley DB's tools accept what encodeDatabase writes");
  const extremes = [
    createEntry("bare"),
    createEntry(`long|${"k".repeat(5000)}|a key of several pages`, { is1: "x".repeat(20_000) }),
  ];
  const odd: Compiled = new Map(extremes.map((entry) => [entry.names, Buffer.from(encodeEntry(entry))]));
  for (const entries of [installed, odd, new Map() as Compiled]) {
    const path = join(scratchFolder(), "terminfo.db");
    writeFileSync(path, encodeDatabase([...entries.values()].map(parseEntry)));
    const subject = `${entries.size} entries`;
    // It complains of keys out of order, but still exits with 0.
    const { status, stdout, stderr } = spawnSync("db5.3_verify", ["-q", path], { encoding: "latin1" });
    tally.equal(`${subject}: db5.3_verify`, [status, stdout + stderr], [0, ""]);
    const dumped = ask("db5.3_dump", [path]).match(/^ .*\n .*\n/gm) ?? [];
    tally.equal(`${subject}: db5.3_dump`, dumped.sort(), dumpLines(entries).sort());
    // With -n it looks each key up before storing it, and names those that it finds.
    const reload = spawnSync("db5.3_load", ["-n", path], { input: dumpText(entries), maxBuffer: 1 << 28 });
    const found = String(reload.stderr).match(/key already exists/g) ?? [];
    tally.equal(`${subject}: keys that the library finds`, found.length, dumped.length);
  }
}

function readBerkeleySamples(report: Report, samples: string): void {
  const tally = report.tally("the Berkeley samples hold what tic compiles from their source");
  const expected = compile(join(samples, "small.ti"));
  for (const file of SMALL_BERKELEY) compareBytes(tally, join(samples, file), expected);
}

function readNetbsdSamples(report: Report, samples: string): void {
  const tally = report.tally("NetBSD's samples hold what ncurses' tic compiles from their source");
  for (const stem of ["small", "edge"]) {
    const path = join(samples, `${stem}.cdb`);
    const expected = [...compile(join(samples, `${stem}.ti`)).values()].map(parseEntry);
    for (const entry of expected) {
      for (const name of [entry.name, ...entry.aliases]) {
        if (name === "wide-b") {
          const reason = "NetBSD's tic keeps only the first alias of an entry with 32-bit numbers";
          tally.except(reason, name, refusalOf(name, path), "NOT_FOUND");
          continue;
        }
        const actual = load(name, path);
        tally.equal(`${name}: names`, actual.names, entry.names.replace("|wide-b", ""));
        tally.equal(name, comparable(actual), comparable(entry));
      }
    }
    const listed = readDatabase(path).map(({ name }) => name);
    tally.equal(`${stem}.cdb listed`, listed.sort(), expected.map(({ name }) => name).sort());
  }
}

/** NetBSD's tic keeps a cancelled flag, which ncurses' tic writes as absent. */
function comparable(entry: Entry): unknown[] {
  return entry.capabilities().filter(({ kind, value }) => kind !== "flag" || value !== null);
}

function readBigRecords(report: Report, samples: string): void {
  const tally = report.tally("Berkeley DB 1.85 records of every length around a page's");
  withDatabaseFile(fs, join(samples, "sizes-185-p128-be.db"), (file) => {
    const table = new Berkeley185Table(file);
    for (let keySize = 100; keySize < 130; keySize++) {
      for (const length of [2, 5, 9, 11, 12, 13, 110, 120, 121, 122, 250]) {
        const key = `${keySize}-${length}-`.padEnd(keySize, "k");
        const value = String.fromCharCode(
          ...Array.from({ length }, (_, index) => (7 * index + keySize) % 256),
        );
        tally.equal(key, lookUp(table, key)?.value(), value);
      }
    }
    tally.equal("pairs listed", [...allPairs(file, table)].length, 330);
  });
}

function readTermcap(report: Report, samples: string): void {
  const tally = report.tally("FreeBSD's termcap.db hands its text to decodeText");
  const path = join(samples, "freebsd-10.1-termcap.db");
  const decodeText = (text: string): Entry => createEntry(text.slice(0, text.indexOf(":")), { u0: text });
  const options = { searchPath: [path], builtin: false, decodeText };
  const keys = withDatabaseFile(fs, path, (file) => [...allPairs(file, new Berkeley185Table(file))]);
  tally.equal("keys", keys.length, 2781);
  const entries = readDatabase(path, options);
  const fields = keys.map(({ key }) => key).filter((key) => key.includes("|"));
  tally.equal(
    "entries",
    entries
      .map(({ names }) => names)
      .filter((names) => names.includes("|"))
      .sort(),
    fields.sort(),
  );
  for (const { name, names } of entries.filter(({ name }) => isTerminalName(name))) {
    tally.equal(name, loadEntry(name, options).names, names);
  }
  tally.check("vt100 has 80 columns", /:co#80:/.test(loadEntry("vt100", options).string("u0") ?? ""));
  tally.equal(
    "without decodeText",
    outcome(() => load("vt100", path)),
    "UNSUPPORTED",
  );
}

function damageSamples(report: Report, samples: string): void {
  const tally = report.tally("a damaged sample gives the right terminal or a typed error");
  const random = new Random(3);
  const path = join(scratchFolder(), "terminfo.db");
  for (const file of [...SMALL_BERKELEY, "small.cdb"]) {
    const whole = readFileSync(join(samples, file));
    for (let round = 0; round < 150; round++) {
      const isCut = round % 5 === 0;
      const bytes = Buffer.from(whole.subarray(0, isCut ? random.below(whole.length >> 6) << 6 : undefined));
      for (let count = isCut ? 0 : 1 + random.below(8); count > 0; count--) {
        // Most of a file's structure lies at the start of its pages.
        const offset = (random.below(whole.length >> 9) << 9) + random.below(random.pick([32, 128, 512]));
        bytes[offset] = random.pick([0, 1, 2, 3, 0xff, random.below(256)]);
      }
      writeFileSync(path, bytes);
      const name = random.pick(["vt100-am", "wyse50", "xterm-direct", "linux", "tmux-256color"]);
      const found = outcome(() => namesIn(load(name, path).names).includes(name));
      const count = outcome(() => readDatabase(path).length);
      tally.check(`${file}, round ${round}: ${name} gives another terminal`, found !== false);
      tally.check(
        `${file}, round ${round}: ${count} entries are read`,
        count === 12 || typeof count === "string",
      );
      if (isCut)
        tally.check(`${file}, round ${round}: a cut hides ${name}`, found === true || found === "CORRUPT");
    }
  }
}

/** The result, or the code of a typed error. Any other error ends the suite. */
function outcome<T>(action: () => T): T | string {
  try {
    return action();
  } catch (error) {
    if (error instanceof TerminfoError) return error.code;
    throw error;
  }
}
