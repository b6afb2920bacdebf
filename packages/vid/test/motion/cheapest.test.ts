// The planner tries a few shapes of route. An exhaustive search tries them all.
import { createEntry, Terminal } from "@tinfo/terminfo-db";
import fc from "fast-check";
import { expect, it } from "vitest";
import { CursorPlanner } from "../../src/index.ts";

const ROWS = 5;
const COLS = 7;
const CELLS = Array.from({ length: ROWS * COLS }, (_, cell) => [Math.floor(cell / COLS), cell % COLS]);

/** The digits of each capability's parameters, and whether it leads from one cell to another. */
const MOTIONS = {
  cup: ["%p1%d%p2%d", () => true],
  hpa: ["%p1%d", (down) => down === 0],
  vpa: ["%p1%d", (_, right) => right === 0],
  cud: ["%p1%d", (down, right) => down > 0 && right === 0],
  cuu: ["%p1%d", (down, right) => down < 0 && right === 0],
  cuf: ["%p1%d", (down, right) => down === 0 && right > 0],
  cub: ["%p1%d", (down, right) => down === 0 && right < 0],
  cud1: ["", (down, right) => down === 1 && right === 0],
  cuu1: ["", (down, right) => down === -1 && right === 0],
  cuf1: ["", (down, right) => down === 0 && right === 1],
  cub1: ["", (down, right) => down === 0 && right === -1],
  cr: ["", (down, _, __, column) => down === 0 && column === 0],
  home: ["", (_, __, row, column) => row === 0 && column === 0],
  ll: ["", (_, __, row, column) => row === ROWS - 1 && column === 0],
};

/** The least cost between every two cells, by Floyd and Warshall's method. */
function search(values) {
  const costs = CELLS.map(([fromRow, fromColumn]) =>
    CELLS.map(([row, column]) => {
      const [down, right] = [row - fromRow, column - fromColumn];
      const direct = Object.keys(values).filter((name) => MOTIONS[name][1](down, right, row, column));
      return down || right
        ? Math.min(...direct.map((name) => values[name].replace(/%p.%d/g, "0").length))
        : 0;
    }),
  );
  for (const via of CELLS.keys()) {
    for (const from of costs) {
      for (const to of CELLS.keys()) from[to] = Math.min(from[to], from[via] + costs[via][to]);
    }
  }
  return costs;
}

it("finds the least cost of any route, on terminals with any set of motions at any prices", () => {
  const prefix = fc.integer({ min: 1, max: 9 }).map((length) => "x".repeat(length));
  const strings = Object.entries(MOTIONS).map(([name, [digits]]) => [
    name,
    prefix.map((text) => text + digits),
  ]);
  const entries = fc.record(Object.fromEntries(strings), { requiredKeys: [] });
  fc.assert(
    fc.property(entries, (values) => {
      const planner = new CursorPlanner(
        new Terminal(createEntry("test", { ...values, lines: ROWS, cols: COLS })),
      );
      expect(CELLS.map((from) => CELLS.map((to) => planner.cost(...from, ...to)))).toEqual(search(values));
    }),
    { seed: 4, numRuns: 500 },
  );
});
