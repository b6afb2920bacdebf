import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import * as db from "../src/index.ts";
import { compiled, tree } from "./tree.ts";

// A descriptor that is no tty, wherever the tests run.
const FD = 999;

beforeEach(() => {
  const root = tree({
    "q/qa": compiled("qa|first", { am: true, lines: 30, cols: 100, bel: "a", AX: true, U8: 1, E3: "e" }),
    "q/qb": compiled("qb|second", { bel: "b" }),
    "q/qhard": compiled("qhard|paper", { hc: true }),
    "q/qgeneric": compiled("qgeneric|any", { gn: true }),
  });
  for (const [name, value] of Object.entries({ TERMINFO: root, TERM: "qa", LINES: "", COLUMNS: "" })) {
    vi.stubEnv(name, value);
  }
});

afterEach(() => {
  vi.unstubAllEnvs();
  db.use_env(true);
  db.set_curterm(null);
});

describe("setupterm", () => {
  it.each([
    ["qa", db.OK, 1],
    ["qhard", db.ERR, 1],
    ["qgeneric", db.ERR, 0],
    ["../qa", db.ERR, 0],
    ["", db.ERR, 0],
  ])("of %j returns %i with errret %i", (name, result, value) => {
    const errret = { value: 9 };
    expect([db.setupterm(name, FD, errret), errret.value]).toEqual([result, value]);
  });

  it("gives errret -1 for an empty TERM", () => {
    vi.stubEnv("TERM", "");
    const errret = { value: 9 };
    expect([db.setupterm(null, FD, errret), errret.value]).toEqual([db.ERR, -1]);
  });

  it("gives errret 0 for an unknown name, and keeps the current terminal", () => {
    db.setupterm("qb", FD);
    const errret = { value: 9 };
    expect([db.setupterm("qnone", FD, errret), errret.value, db.ttytype]).toEqual([db.ERR, 0, "qb|second"]);
  });

  it("throws where C would exit", () => {
    expect(() => db.setupterm("qhard", FD)).toThrow(expect.objectContaining({ code: "HARDCOPY" }));
    expect(() => db.setterm("qnone")).toThrow(expect.objectContaining({ code: "NOT_FOUND" }));
  });

  it("defaults to TERM, reuses the terminal that is set up, and switches to another", () => {
    db.setupterm(null, FD);
    const first = db.cur_term;
    db.setupterm("qa", FD);
    expect(db.cur_term).toBe(first);
    db.setupterm("qb", FD);
    expect([db.tigetstr("bel"), db.ttytype]).toEqual(["b", "qb|second"]);
    expect(db.set_curterm(first).entry.name).toBe("qb");
    expect([db.tigetstr("bel"), db.ttytype]).toEqual(["a", "qa|first"]);
  });

  it("takes the size from LINES and COLUMNS, unless use_env forbids it", () => {
    const size = () => {
      db.setupterm("qa", FD);
      return [db.tigetnum("lines"), db.tigetnum("cols")];
    };
    expect(size()).toEqual([30, 100]);
    vi.stubEnv("LINES", "50");
    vi.stubEnv("COLUMNS", "wide");
    expect(size()).toEqual([50, 100]);
    db.use_env(false);
    expect(size()).toEqual([30, 100]);
    db.setupterm("qb", FD);
    expect([db.tigetnum("lines"), db.cur_term.lines]).toEqual([-1, 24]);
  });

  it("starts afresh in restartterm", () => {
    db.setupterm("qa", FD);
    db.cur_term.baudRate = 300;
    expect([db.restartterm("qa", FD), db.cur_term.baudRate]).toEqual([db.OK, 0]);
  });

  it("leaves no current terminal after del_curterm", () => {
    db.setupterm("qa", FD);
    expect([db.del_curterm(db.cur_term), db.cur_term, db.del_curterm(null)]).toEqual([db.OK, null, db.ERR]);
    expect([db.tigetflag("am"), db.tigetnum("cols"), db.tigetstr("bel")]).toEqual([-1, -2, -1]);
  });
});

it("tells set, absent and unknown capabilities apart in tiget", () => {
  db.setupterm("qa", FD);
  expect(["am", "AX", "bw", "cols", "auto_right_margin"].map(db.tigetflag)).toEqual([1, 1, 0, -1, -1]);
  expect(["cols", "U8", "it", "am"].map(db.tigetnum)).toEqual([100, 1, -1, -2]);
  expect(["bel", "E3", "cup", "am", "Ms"].map(db.tigetstr)).toEqual(["a", "e", null, -1, -1]);
});
