import { writeFileSync } from "node:fs";
import { delimiter } from "node:path";
import { describe, expect, it } from "vitest";
import {
  createEntry,
  encodeDatabase,
  encodeEntry,
  listEntries,
  loadEntry,
  readDatabase,
  TerminfoError,
} from "../src/index.ts";
import { berkeley, berkeley185, cdb, cdbAlias, cdbEntry, integer, pairsOf, text } from "./hashed-files.ts";
import { compiled, tree } from "./tree.ts";

const failure = (code, words = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });
const file = (bytes, name = "terminfo.db") => `${tree({ [name]: bytes })}/${name}`;
const load = (name, path, options = {}) =>
  loadEntry(name, { searchPath: [path], builtin: false, ...options });
const fields = (entries) => entries.map((entry) => entry.names);

const LONG_NAMES = `long|${"l".repeat(200)}|an entry of several pages`;
const ENTRIES = {
  "Eterm|upper case": { cols: 1 },
  "eterm|lower case": { cols: 2 },
  [LONG_NAMES]: { is1: "0123456789".repeat(150), colors: 2 ** 24, Xs: "\xff" },
  "one|uno|eins|first": { am: true, bel: "\x07" },
};
const PAIRS = Object.entries(ENTRIES).flatMap(([names, values]) => pairsOf(names, values));

describe.each([
  ["Berkeley DB 5", berkeley, [512, 4096, 65536]],
  ["Berkeley DB 1.85", berkeley185, [64, 512, 4096, 65536]],
])("%s", (_, build, pageSizes) => {
  const layouts = pageSizes.flatMap((pageSize) =>
    [true, false].map((littleEndian) => ({ pageSize, littleEndian })),
  );

  it.each(layouts)("finds and lists with %j", (layout) => {
    const path = file(build(PAIRS, layout));
    for (const [names, values] of Object.entries(ENTRIES)) {
      for (const name of names.split("|").slice(0, -1)) {
        expect(encodeEntry(load(name, path))).toEqual(compiled(names, values));
      }
    }
    expect(load("uno", path).origin).toEqual({ kind: "database", path });
    expect(fields(listEntries({ searchPath: [path], builtin: false }))).toEqual(Object.keys(ENTRIES));
    for (const name of ["ETERM", "first", "one|uno|eins|first"]) {
      expect(() => load(name, path)).toThrow(failure("NOT_FOUND"));
    }
  });

  it.each([
    [
      "cycle of aliases",
      [
        ["a", "\x02b"],
        ["b", "\x02a"],
      ],
    ],
    ["missing", [["a", "\x02a|gone"]]],
    ["another terminal", [["a", "\x02b|other"], ...pairsOf("b|other")]],
    [
      "another terminal",
      [
        ["a", "\x02a|x"],
        ["a|x", pairsOf("b|other")[1][1]],
      ],
    ],
    ["unknown kind", [["a", "\x07"]]],
  ])("reports a record: %s", (words, pairs) => {
    const path = file(build(pairs));
    expect(() => load("a", path, { fallback: true, builtin: true })).toThrow(failure("CORRUPT", words));
    expect(() => readDatabase(path)).toThrow(failure("CORRUPT", words));
    expect(() => listEntries({ searchPath: [path] })).toThrow(failure("CORRUPT", words));
  });

  it("leaves a replaced entry behind, but notices one whose name is lost", () => {
    const old = pairsOf("a|old")[1];
    expect(fields(readDatabase(file(build([old, ...pairsOf("a|new")]))))).toEqual(["a|new"]);
    expect(() => readDatabase(file(build([old])))).toThrow(failure("CORRUPT", "lost its name"));
  });

  it("hands text records to decodeText, and names the option without it", () => {
    const path = file(
      build([
        ["t", "\x02t|text"],
        ["t|text", "\0t|text:co#80:\0"],
      ]),
    );
    const decodeText = (record, origin) => createEntry("t|text", { u0: record }, origin);
    expect(load("t", path, { decodeText }).string("u0")).toBe("t|text:co#80:");
    expect(readDatabase(path, { decodeText })[0].origin).toEqual({ kind: "database", path });
    expect(() => load("t", path)).toThrow(failure("UNSUPPORTED", "decodeText"));
    const refuse = () => {
      throw Object.assign(new Error("bad text"), { code: "SYNTAX" });
    };
    expect(() => load("t", path, { decodeText: refuse })).toThrow(failure("CORRUPT", "bad text"));
    const later = tree({ "t/t": compiled("t|good") });
    expect(loadEntry("t", { searchPath: [path, later], decodeText: refuse }).description).toBe("good");
  });

  it("takes a record of 65,536 bytes and no more", () => {
    const decodeText = (record) => createEntry("t", { cols: record.length });
    const withSize = (size) => load("t", file(build([["t", "\0t:".padEnd(size, "x")]])), { decodeText });
    expect(withSize(65_536).number("cols")).toBe(65_535);
    expect(() => withSize(65_537)).toThrow(failure("CORRUPT", "65536"));
  });
});

describe("pages and links", () => {
  // "c" lies in bucket 1 of the later format, and "a" and "e" share bucket 1 of 1.85.
  it("reports a cycle in Berkeley DB 5", () => {
    const bytes = berkeley([]);
    bytes.writeUInt32LE(2, 2 * 512 + 16);
    expect(() => load("c", file(bytes))).toThrow(failure("CORRUPT", "cycle"));
  });

  it("reports a cycle in Berkeley DB 1.85", () => {
    const bytes = berkeley185([["a", "\x02a"]]);
    bytes.copy(bytes, 5 * 512, 2 * 512, 3 * 512);
    expect(() => load("e", file(bytes))).toThrow(failure("CORRUPT", "cycle"));
  });

  it("tells a bucket that 1.85 never wrote from one that was cut off", () => {
    const firstBucketOnly = (pairs) => file(berkeley185(pairs).subarray(0, 2 * 512));
    expect(() => load("a", firstBucketOnly([]))).toThrow(failure("NOT_FOUND"));
    expect(() => load("a", firstBucketOnly([["a", "\x02a"]]))).toThrow(failure("CORRUPT", "truncated"));
  });

  it("notices a wiped page of 1.85 that held a whole entry", () => {
    const bytes = berkeley185([pairsOf("a")[0]]);
    expect(fields(readDatabase(file(bytes)))).toEqual(["a"]);
    expect(() => readDatabase(file(bytes.fill(0, 512)))).toThrow(failure("CORRUPT", "lacks 1 of its keys"));
  });

  it("reads the unsorted pages of Berkeley DB before 4.6", () => {
    const bytes = berkeley(PAIRS).fill(8, 16, 17);
    for (let type = 25; type < bytes.length; type += 512) if (bytes[type] === 13) bytes[type] = 2;
    expect(fields(readDatabase(file(bytes)))).toEqual(Object.keys(ENTRIES));
  });

  it("follows two pointers, as ncurses does, and no more", () => {
    const entry = pairsOf("a|b|c|x").at(-1);
    const path = file(berkeley([["a", "\x02b"], ["b", "\x02c"], ["c", "\x02a|b|c|x"], entry]));
    expect(load("b", path).name).toBe("a");
    expect(() => load("a", path)).toThrow(failure("CORRUPT"));
  });

  it.each([16, 24, 26, 48, 92])("refuses the variant that byte %i of the header selects", (offset) => {
    const bytes = berkeley(PAIRS);
    bytes[offset] ^= 0x10;
    expect(() => load("one", file(bytes))).toThrow(failure("UNSUPPORTED"));
  });
});

const index = (number) => integer(2, number);
const CDB_RECORDS = [
  cdbEntry("one", {
    aliases: "uno|a-name-of-twenty-three-",
    sections: [
      [`${index(1)}\x01`, `${index(0)}\xfe`],
      [index(4) + integer(2, 80), index(10) + integer(2, -2), index(7) + integer(2, -1)],
      [index(3) + text("\x07"), index(7) + text(null), index(393) + text("")],
      [`${text("Xn")}n${integer(2, 7)}`, `${text("bs")}f\x01`, `${text("meml")}f\xfe`, `${text(".x")}f\x01`],
    ],
  }),
  cdbAlias("uno", 0),
  cdbAlias("a-name-of-twenty-three-", 0),
  cdbEntry("wide,v3", {
    type: 3,
    aliases: "w1,v3",
    sections: [
      [],
      [index(10) + integer(4, 65534), index(14) + integer(4, 2 ** 24), index(17) + integer(4, 65534)],
    ],
  }),
  cdbAlias("w1,v3", 3),
  cdbEntry("wide", { aliases: "w1|w2" }),
  cdbAlias("w1", 5),
  cdbAlias("w2", 5),
];

describe("NetBSD's terminfo.cdb", () => {
  const values = (entry) => Object.fromEntries(entry.capabilities().map(({ name, value }) => [name, value]));

  it.each([251, 1009, 65_537])("finds and lists with %i slots", (slotCount) => {
    const path = file(cdb(CDB_RECORDS, slotCount), "terminfo.cdb");
    for (const name of ["one", "uno", "a-name-of-twenty-three-"]) {
      expect(values(load(name, path))).toEqual({
        ...{ am: true, bw: null, OTbs: true, cols: 80, lines: null, Xn: 7 },
        ...{ bel: "\x07", cr: null, zerom: "", meml: null },
      });
    }
    expect(fields(readDatabase(path))).toEqual(["one|uno|a-name-of-twenty-three-|test", "wide|w1|w2|test"]);
  });

  it.each(["wide", "w1", "w2"])("prefers the twin with 32-bit numbers for %s", (name) => {
    const entry = load(name, file(cdb(CDB_RECORDS), "terminfo.cdb"));
    expect(values(entry)).toEqual({ lines: null, colors: 2 ** 24, pairs: 65534 });
  });

  it("does not take the record that every key yields for the one asked for", () => {
    for (const path of [CDB_RECORDS, []].map((records) => file(cdb(records), "terminfo.cdb"))) {
      for (const name of ["two", "One", "wide,v3"])
        expect(() => load(name, path)).toThrow(failure("NOT_FOUND"));
    }
  });

  it.each([
    ["cycle", [cdbAlias("a", 1), cdbAlias("b", 0)]],
    ["missing", [cdbAlias("a", 9)]],
    ["another terminal", [cdbAlias("a", 1), cdbEntry("b")]],
    ["no string 394", [cdbEntry("a", { sections: [[], [], [index(394) + text("")]] })]],
  ])("reports a record: %s", (words, records) => {
    const path = file(cdb(records), "terminfo.cdb");
    expect(() => load("a", path)).toThrow(failure("CORRUPT", words));
    expect(() => readDatabase(path)).toThrow(failure("CORRUPT", words));
  });
});

describe.each([
  ["Berkeley DB 5", berkeley(pairsOf("one|uno|first", { is1: "x".repeat(500) }))],
  ["Berkeley DB 1.85", berkeley185(pairsOf("one|uno|first", { is1: "x".repeat(500) }), { pageSize: 128 })],
  ["terminfo.cdb", cdb(CDB_RECORDS)],
])("any damage to %s", (_, bytes) => {
  it("is an error if it is a cut", () => {
    const path = file("");
    for (let size = 0; size < bytes.length; size += 16) {
      writeFileSync(path, bytes.subarray(0, size));
      expect(() => readDatabase(path)).toThrow(expect.objectContaining({ code: "CORRUPT", file: path }));
    }
  });

  it("gives the right terminal or a typed error, whichever byte changes", () => {
    const path = file("");
    let errors = 0;
    for (let offset = 0; offset < bytes.length; offset++) {
      writeFileSync(path, bytes.with(offset, bytes[offset] ^ [0x01, 0x04, 0x80, 0xff, 0x10][offset % 5]), {
        flag: "r+",
      });
      try {
        expect(load("uno", path).aliases).toContain("uno");
        readDatabase(path);
      } catch (error) {
        if (!(error instanceof TerminfoError)) throw error;
        errors++;
      }
    }
    expect(errors).toBeGreaterThan(100);
  }, 60_000);
});

describe("finding a database", () => {
  const database = (description) => berkeley(pairsOf(`q|${description}`));
  const netbsd = (description) => cdb([cdbEntry("q", { description })]);

  it("adds the suffix to TERMINFO, ~/.terminfo and TERMINFO_DIRS", () => {
    const root = tree({ "a.db": database("a"), ".terminfo.cdb": netbsd("home"), "b.cdb": netbsd("b") });
    const found = (env) => loadEntry("q", { env }).description;
    expect(found({ TERMINFO: `${root}/a`, HOME: root })).toBe("a");
    expect(found({ HOME: root })).toBe("home");
    expect(found({ TERMINFO_DIRS: `${root}/none${delimiter}${root}/b` })).toBe("b");
  });

  it("finds only NetBSD's kind without a suffix", () => {
    expect(load("q", file(netbsd("bare"), "bare")).description).toBe("bare");
    expect(() => load("q", file(database("bare"), "bare"))).toThrow(failure("NO_DATABASE"));
  });

  it("lets a database that opens hide the tree of the same stem", () => {
    const files = { "t/q/q": compiled("q|tree"), "t/r/r": compiled("r|tree") };
    const good = `${tree({ ...files, "t.db": database("hashed") })}/t`;
    expect(load("q", good).description).toBe("hashed");
    expect(() => load("r", good)).toThrow(failure("NOT_FOUND", 'Did you mean "q"'));
    const bad = `${tree({ ...files, "t.db": "no database at all" })}/t`;
    expect(load("q", bad).description).toBe("tree");
    expect(() => load("s", bad)).toThrow(failure("CORRUPT", "t.db"));
  });

  it("suggests names from a database of 256 KiB, and from no larger one", () => {
    const ofSize = (size) => file(Buffer.concat([berkeley(pairsOf("quick|x"))], size));
    expect(() => load("quikc", ofSize(262_144))).toThrow(failure("NOT_FOUND", 'Did you mean "quick"'));
    expect(() => load("quikc", ofSize(262_145))).toThrow(failure("NOT_FOUND", "Install its terminfo entry"));
  });

  it("reports a file that is not there", () => {
    expect(() => readDatabase(`${tree()}/none.db`)).toThrow(failure("UNREADABLE", "ENOENT"));
  });
});

describe("encodeDatabase", () => {
  const entries = (...names) => names.map((field) => createEntry(field));

  it("keeps entries of every size, over many buckets and pages", () => {
    const written = Array.from({ length: 200 }, (_, n) =>
      createEntry(`t${1000 + n}|${"a".repeat(7 * n)}${n}|test`, { is1: "x".repeat(n * (n % 7 ? 4 : 150)) }),
    );
    const read = readDatabase(file(encodeDatabase(written)));
    expect(read.map((entry) => Buffer.from(encodeEntry(entry)).toString("hex"))).toEqual(
      written.map((entry) => Buffer.from(encodeEntry(entry)).toString("hex")),
    );
  });

  it("lets a later entry take a name, and drops an entry that has none left", () => {
    const path = file(encodeDatabase(entries("z|x|y|old", "gone|old", "a|x|z|gone|new", "bare")));
    expect(["x", "y", "z", "gone"].map((name) => load(name, path).description)).toEqual([
      "new",
      "old",
      "new",
      "new",
    ]);
    expect(load("bare", path).names).toBe("bare");
    expect(fields(readDatabase(path))).toEqual(["bare", "z|x|y|old", "a|x|z|gone|new"]);
  });

  it("gives the same bytes for what readDatabase reads from them", () => {
    const bytes = encodeDatabase(entries("c|x|1", "b|x|y|2", "a|y|3"));
    expect(encodeDatabase(readDatabase(file(bytes)))).toEqual(bytes);
  });

  it("lists the entry that owns a name, not one that lost it", () => {
    const searchPath = [file(encodeDatabase(entries("q|r|old", "q|s|new")))];
    expect(fields(listEntries({ searchPath, builtin: false }))).toEqual(["q|s|new"]);
  });

  it("finds a name that is not ASCII", () => {
    expect(load("é", file(encodeDatabase(entries("\xc3\xa9|accent")))).description).toBe("accent");
  });

  it("writes an empty database, and refuses what is no list of entries", () => {
    expect(readDatabase(file(encodeDatabase([])))).toEqual([]);
    for (const bad of [undefined, ["xterm"], createEntry("q")]) {
      expect(() => encodeDatabase(bad)).toThrow(failure("INVALID_ARGUMENT"));
    }
  });
});
