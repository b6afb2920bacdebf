import { expect, it } from "vitest";
import { dependencyFault, importFaults, ownershipFaults } from "./layers.ts";

it.each([
  ["a layer above", "tputs", 'import { Pen } from "@tinfo/vid";'],
  ["a neighbour", "tputs", 'export * from "@tinfo/tparm";'],
  ["only types from above", "tparm", 'import type { Entry } from "@tinfo/terminfo-db";'],
  ["a layer above, late", "vid", 'await import("@tinfo/curses");'],
  ["a private file", "vid", 'import "@tinfo/tparm/src/parse.ts";'],
  ["a path into another package", "vid", 'import "../../tparm/src/index.ts";'],
  ["a module of Node's in a library", "tparm", 'import fs from "node:fs";'],
  ["an outside library in the core", "vid", 'import "chalk";'],
])("refuses %s", (_what, owner, source) => {
  expect(importFaults(owner, "src/index.ts", source)).toHaveLength(1);
});

it("allows the layers beneath, a package's own files, and tools in tests", () => {
  expect(importFaults("vid", "src/a/b.ts", 'import "@tinfo/tparm"; import "../errors.ts";')).toEqual([]);
  expect(importFaults("vid", "test/b.test.ts", 'import "vitest"; import "../src/index.ts";')).toEqual([]);
  expect(dependencyFault("curses", "get-east-asian-width")).toBeUndefined();
});

it.each([
  "input.setRawMode?.(true);",
  'openSync("/dev/tty", "r+");',
  'process.on("SIGINT", stop);',
  "process.stdout.write = capture;",
  'spawnSync("stty", ["sane"]);',
])("leaves %s to @tinfo/tty", (source) => {
  expect(["curses", "tty"].map((owner) => ownershipFaults(owner, "src/a.ts", source).length)).toEqual([1, 0]);
});
