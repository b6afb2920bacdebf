import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { loadEntry, readDatabase } from "@tinfo/terminfo-db";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { main } from "../src/index.ts";
import { tinfo } from "./run.ts";
import { contents, onLinux, scratch, tic } from "./scratch.ts";

const source = (columns) => `aa|ab|ba|the first,\n\tcols#${columns},\ncc|the second,\n\tTc, use=aa,\n`;
const columnsOf = (place, name) => loadEntry(name, { searchPath: [place], builtin: false }).number("cols");
const errnoOf = (code) => [...getSystemErrorMap()].find(([, [name]]) => name === code)[0];
const systemError = (code) => Object.assign(new Error(code), { code, errno: errnoOf(code) });
const endedPid = () => spawnSync(process.execPath, ["-e", ""]).pid;

/** The number of another process, which lasts for one test. */
function runningPid() {
  const child = spawn(process.execPath, ["-e", "setTimeout(() => {}, 60_000)"], { stdio: "ignore" });
  onTestFinished(() => child.kill());
  return child.pid;
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

describe("tic", () => {
  onLinux("writes a tree with aliases as links, in term(5)'s layout", async () => {
    const root = scratch();
    expect(await tic(root, "aa|ab|ba|x y,\n\tcols#80,\n")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(contents(root)).toEqual({
      "a/aa": "\x1a\x01\x0d\0\0\0\x01\0\0\0\0\0aa|ab|ba|x y\0\0P\0",
      "a/ab": "-> aa",
      "b/ba": "-> ../a/aa",
    });
  });

  it("writes to TERMINFO, or else to ~/.terminfo", async () => {
    const [HOME, TERMINFO] = [scratch(), scratch()];
    await tinfo(["tic", "-"], { stdin: source(1), env: { HOME, TERMINFO } });
    await tinfo(["tic", "-"], { stdin: source(2), env: { HOME, TERMINFO: "hex:00" } });
    expect([columnsOf(TERMINFO, "cc"), columnsOf(join(HOME, ".terminfo"), "cc")]).toEqual([1, 2]);
    expect((await tinfo(["tic", "-"], { stdin: source(1) })).stderr).toContain("Choose one with -o");
  });

  it("makes TERMINFO if it can, and otherwise says that it uses ~/.terminfo", async () => {
    const env = { HOME: scratch(), TERMINFO: join(scratch(), "not", "yet") };
    await tinfo(["tic", "-x", "-"], { stdin: source(1), env });
    vi.spyOn(fs, "accessSync").mockImplementation(() => {
      throw systemError("EACCES");
    });
    expect((await tinfo(["tic", "-x", "-"], { stdin: source(2), env })).stderr).toContain("is used instead");
    expect([columnsOf(env.TERMINFO, "cc"), columnsOf(join(env.HOME, ".terminfo"), "cc")]).toEqual([1, 2]);
  });

  it("writes only what -e lists, by any name or from a file", async () => {
    const [root, list] = [scratch(), join(scratch(), "list")];
    const { stderr } = await tic(root, source(1), "-s", "-e", "cc, typo");
    expect(Object.keys(contents(root))).toEqual([expect.stringMatching(/^\w+\/cc$/)]);
    expect(stderr).toBe(
      `tinfo tic: warning: the source has no entry named "typo".\n1 entries written to ${root}\n`,
    );
    fs.writeFileSync(list, "\ufeffba\r\n");
    await tic(root, source(2), "-e", list);
    expect([columnsOf(root, "aa"), columnsOf(root, "cc")]).toEqual([2, 1]);
  });

  it("only checks with -c", async () => {
    const root = scratch();
    expect((await tic(root, source(1), "-c")).status).toBe(0);
    expect((await tic(root, "a|a a, use=nosuch,", "-c")).status).toBe(1);
    expect(fs.readdirSync(root)).toEqual([]);
  });

  it.each([
    [["-K", "-"], "-K is not supported"],
    [[], "pass exactly one file name"],
    [["-o", "", "-"], "-o needs a value"],
    [["/no/such.ti"], "cannot read /no/such.ti: no such file"],
  ])("refuses %j", async (args, message) => {
    expect(await tinfo(["tic", ...args])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });

  it("stores an entry of 32,768 bytes, and no larger", async () => {
    const root = scratch();
    const sized = (size) => `a|a a, cbt=${"x".repeat(size - 21)},`;
    expect((await tic(root, sized(32_768))).status).toBe(0);
    for (const flags of [[], ["-c"]])
      expect((await tic(root, sized(32_769), ...flags)).stderr).toContain("32768");
    expect(Object.values(contents(root))[0]).toHaveLength(32_768);
  });

  it("stops reading an endless input", async () => {
    const block = Buffer.alloc(1 << 20, "#");
    const stdin = { [Symbol.iterator]: () => ({ next: () => ({ value: block }) }) };
    const stderr = { write: vi.fn() };
    expect(await main(["tic", "-c", "-"], { env: {}, stdin, stdout: stderr, stderr })).toBe(1);
    expect(String(stderr.write.mock.calls[0][0])).toContain("is over 33554432 bytes");
  });
});

describe("a tree", () => {
  it("lets no name out", async () => {
    const outer = scratch();
    const root = join(outer, "in", "side");
    for (const name of ["../../out", "..", "a/../../out", "a\\\\b"])
      expect((await tic(root, `${name}|x y,`)).status).toBe(1);
    expect((await tic(root, "a|../../out|..|x y,")).stderr).toContain('The alias "../../out" cannot be used');
    expect(Object.keys(contents(outer))).toEqual([expect.stringMatching(/^in\/side\/\w+\/a$/)]);
  });

  onLinux("writes through no link", async () => {
    const [root, elsewhere] = [scratch(), scratch()];
    fs.writeFileSync(join(elsewhere, "file"), "mine");
    fs.mkdirSync(join(root, "a"));
    fs.symlinkSync(join(elsewhere, "file"), join(root, "a/aa"));
    fs.linkSync(join(elsewhere, "file"), join(root, "a/ab"));
    expect((await tic(root, source(1))).status).toBe(0);
    fs.symlinkSync(elsewhere, join(root, "z"));
    expect((await tic(root, "z|x y,")).stderr).toContain("is a link");
    expect(contents(elsewhere)).toEqual({ file: "mine" });
  });

  it("keeps an entry under its alias when a later one takes its name", async () => {
    const root = scratch();
    await tic(root, "aa|ab|x y, cols#1,\naa|x z, cols#2,\n");
    expect([columnsOf(root, "aa"), columnsOf(root, "ab")]).toEqual([2, 1]);
  });

  onLinux("follows a layout in hex", async () => {
    const root = scratch();
    fs.mkdirSync(join(root, "78"));
    await tic(root, "aa|ba|x y,");
    expect(contents(root)).toMatchObject({ "62/ba": "-> ../61/aa" });
  });

  onLinux("copies where there are no links", async () => {
    const root = scratch();
    vi.spyOn(fs, "symlinkSync").mockImplementation(() => {
      throw systemError("EPERM");
    });
    await tic(root, source(1));
    expect(contents(root)["b/ba"]).toBe(contents(root)["a/aa"]);
  });

  it("is whole after every rename, even as a name turns into an alias", async () => {
    const root = scratch();
    await tic(root, "ab|x y, cols#1,\nba|x y, cols#1,\n");
    const rename = fs.renameSync;
    const seen = [];
    vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
      rename(from, to);
      seen.push(`${columnsOf(root, "ab")}${columnsOf(root, "ba")}`);
    });
    expect((await tic(root, source(2))).status).toBe(0);
    expect([...new Set(seen)]).toEqual(["11", "21", "22"]);
  });

  it("clears up after a killed tic, but not after a running one", async () => {
    const root = scratch();
    const running = [`.tic-${process.pid}-abcdef`, `.tic-${runningPid()}-abcdef`].sort();
    const earlierRunInContainer = `.tic-${process.pid}-oldone`;
    for (const name of [...running, earlierRunInContainer, `.tic-${endedPid()}-abcdef`])
      fs.mkdirSync(join(root, name));
    fs.utimesSync(join(root, earlierRunInContainer), 0, 0);
    await tic(root, "a|x y,");
    expect(
      fs
        .readdirSync(root)
        .filter((name) => name.startsWith("."))
        .sort(),
    ).toEqual(running);
  });

  it("flushes every file before it renames any", async () => {
    const root = scratch();
    await tic(root, "aa|x y,");
    const { fsync, renameSync } = fs;
    const events = [];
    vi.spyOn(fs, "fsync").mockImplementation((fd, done) =>
      fsync(fd, (error) => {
        if (fs.fstatSync(fd).isFile()) events.push("flush");
        done(error);
      }),
    );
    vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
      events.push("rename");
      renameSync(from, to);
    });
    await tic(root, "aa|x y,\nbb|x y,\n");
    expect(events).toEqual(["flush", "flush", "rename", "rename"]);
  });
});

describe.each(["tree", "terminfo.db"])("an old %s is left as it was", (name) => {
  async function prepare() {
    const root = scratch();
    await tic(join(root, name), source(1));
    return { root, place: join(root, name), before: contents(root) };
  }

  it("by a fault late in the source", async () => {
    const { root, place, before } = await prepare();
    const { status, stderr } = await tic(place, `${source(2)}dd|x y,\n\tcols#x,\n`);
    expect([status, stderr.split(" ")[2], contents(root)]).toEqual([1, "<stdin>:6:7:", before]);
  });

  it("by a full disk", async () => {
    const { root, place, before } = await prepare();
    const write = fs.writeFileSync;
    let room = 40;
    vi.spyOn(fs, "writeFileSync").mockImplementation((file, bytes, options) => {
      write(file, bytes.subarray(0, room), options);
      room -= bytes.length;
      if (room < 0) throw systemError("ENOSPC");
    });
    const { status, stderr } = await tic(place, source(2));
    expect(stderr).toBe(`tinfo tic: cannot write ${place}: no space left on device (ENOSPC).\n`);
    expect([status, contents(root)]).toEqual([1, before]);
  });
});

describe("a database", () => {
  onLinux("is updated through its stem or a link, and keeps its mode and its other entries", async () => {
    const root = scratch();
    const path = join(root, "terminfo.db");
    fs.writeFileSync(path, "", { mode: 0o600 });
    fs.symlinkSync(path, join(root, "link.db"));
    await tic(join(root, "terminfo"), source(1));
    await tic(join(root, "link.db"), "cc|the second, cols#2,");
    expect(readDatabase(path).map(({ name, caps }) => `${name} ${caps.cols}`)).toEqual(["aa 1", "cc 2"]);
    expect([fs.statSync(path).mode & 0o777, fs.readdirSync(root).sort()]).toEqual([
      0o600,
      ["link.db", "terminfo.db"],
    ]);
  });

  it.each([
    ["x.db", "my address book, not a database", "damaged"],
    ["x.db", "\0\x06\x15a\0\0\0\x02", "Berkeley DB 1.85"],
    ["x.cdb", "NBCDB\n\0", "NetBSD"],
  ])("leaves a %s of another kind alone", async (file, bytes, cause) => {
    const root = scratch();
    fs.writeFileSync(join(root, file), bytes);
    expect((await tic(join(root, "x"), source(1))).stderr).toContain(cause);
    expect(contents(root)).toEqual({ [file]: bytes });
  });

  it("takes over from a killed tic", async () => {
    const root = scratch();
    fs.writeFileSync(join(root, "x.db.tic-lock"), String(endedPid()));
    fs.writeFileSync(join(root, "x.db.tic-new"), "half");
    expect((await tic(join(root, "x.db"), source(1))).status).toBe(0);
    expect(fs.readdirSync(root)).toEqual(["x.db"]);
  });

  it.each([String(process.pid), "", "\0\0"])("takes over an old lock that holds %j", async (text) => {
    const root = scratch();
    fs.writeFileSync(join(root, "x.db.tic-lock"), text);
    fs.utimesSync(join(root, "x.db.tic-lock"), 0, 0);
    expect((await tic(join(root, "x.db"), source(1))).status).toBe(0);
    expect(fs.readdirSync(root)).toEqual(["x.db"]);
  });

  it.each([
    [30_000, 0],
    [30_001, 1],
  ])("waits 30 s for a running tic: after %i ms the status is %i", async (wait, status) => {
    const path = join(scratch(), "x.db");
    fs.writeFileSync(`${path}.tic-lock`, String(runningPid()));
    vi.useFakeTimers({ toFake: ["Date"], now: 0 });
    const read = fs.readFileSync;
    // The first look at the lock starts the wait, and the second ends it.
    vi.spyOn(fs, "readFileSync").mockImplementation((file, options) => {
      if (String(file).endsWith("lock") && Date.now() > 0) fs.rmSync(file);
      else if (String(file).endsWith("lock")) vi.setSystemTime(wait);
      return read(file, options);
    });
    expect((await tic(path, source(1))).status).toBe(status);
  });
});
