import { expect, it } from "vitest";
import { folderCircles, importCircles } from "./circles.ts";

const circlesIn = (sources) => importCircles(new Map(Object.entries(sources)));

it.each([
  ["an import", 'import { a } from "../a.ts";'],
  ["a type-only import", 'import type { A } from "../a.ts";'],
  ["an import in a type", 'type A = import("../a.ts").A;'],
  ["a re-export", 'export * from "../a.ts";'],
  ["a re-exported type", 'export type { A } from "../a.ts";'],
  ["a late import", 'await import("../a.ts");'],
])("finds a circle that %s closes", (_what, source) => {
  const sources = {
    "index.ts": 'import "./a.ts";',
    "a.ts": 'import "./inner/b.ts";',
    "inner/b.ts": 'import "./c.ts";',
    "inner/c.ts": source,
  };
  expect(circlesIn(sources)).toEqual([["a.ts", "inner/b.ts", "inner/c.ts", "a.ts"]]);
});

it("allows two ways to one file", () => {
  const sources = {
    "a.ts": 'import "./b.ts"; import "./c.ts";',
    "b.ts": 'import "./c.ts";',
    "c.ts": '// import "./a.ts";',
  };
  expect(circlesIn(sources)).toEqual([]);
});

it("finds a circle of folders whose files form none", () => {
  const sources = new Map([
    ["src/a/one.ts", 'import "../b/one.ts"; import "./two.ts"; import "../errors.ts";'],
    ["src/b/two.ts", 'import "../a/two.ts";'],
    ["src/index.ts", 'import "./a/one.ts";'],
  ]);
  expect([importCircles(sources), folderCircles(sources)]).toEqual([[], [["src/a", "src/b", "src/a"]]]);
});
