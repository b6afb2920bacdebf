import { expect, it } from "vitest";
import * as db from "../src/index.ts";

const entry = db.createEntry("t");

it.each([
  ["loadEntry", "xterm", null],
  ["listEntries", null],
  ["traceEntry", "xterm", "folder"],
  ["readDatabase", "t.db", null],
  ["createEntry", "t", null],
  ["createEntry", "t", [null]],
  ["createEntry", "t", { am: null }],
  ["encodeEntry", {}],
  ["encodeDatabase", [{}]],
  ["encodeDatabase", null],
  ["parseEntry", "text"],
  ["set_curterm", entry],
])("%s refuses %j", (name, ...args) => {
  expect(() => Reflect.get(db, name)(...args)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  expect(db.cur_term).toBeNull();
});

it("leaves out a value that is undefined", () => {
  expect(db.createEntry("t", { am: undefined }).capabilities()).toEqual([]);
});

it("keeps the largest number", () => {
  expect(db.parseEntry(db.encodeEntry(db.createEntry("t", { cols: 2 ** 31 - 1 }))).number("cols")).toBe(
    2 ** 31 - 1,
  );
});
