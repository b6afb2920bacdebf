import { expect, test } from "vitest";
import { changesCases, mismatches, repin } from "../conformance/harness/pins.ts";
import { Tally } from "../conformance/harness/tally.ts";

const BOUND = { atMost: 2, why: "timing" };
const PINS = { cells: { tab: 3, late: BOUND }, samples: { alias: 1 } };

test("an exception whose result is not the intended one is a failure, and is not counted", () => {
  const tally = new Tally("cells");
  tally.except("tab", "first", [1], [1]);
  tally.except("tab", "second", [1], [2]);
  tally.skip("crash");
  expect(tally.failures).toEqual(["second (tab): got [1], expected [2]"]);
  expect(Object.fromEntries(tally.reasons)).toEqual({ "excepted: tab": 1, "skipped: crash": 1 });
});

test.each([
  [{ tab: 3 }, []],
  [{ tab: 3, late: 2 }, []],
  [{ tab: 3, late: 3 }, ["cells: 3 late (pinned: at most 2)"]],
  [{ tab: 4 }, ["cells: 4 tab (pinned: 3)"]],
  [{ tab: 2 }, ["cells: 2 tab (pinned: 3)"]],
  [{}, ["cells: 0 tab (pinned: 3)"]],
  [{ tab: 3, other: 1 }, ["cells: 1 other (pinned: none)"]],
])("the counts %j give %j", (cells, faults) => {
  expect(mismatches(PINS, { cells, samples: { alias: 1 } }, false)).toEqual(faults);
  expect(mismatches(PINS, { cells }, true)).toEqual(faults);
});

test("a pinned tally may be missing only from a partial run", () => {
  expect(mismatches(PINS, { cells: { tab: 3 } }, false)).toEqual(["samples: 0 alias (pinned: 1)"]);
});

test("pinning keeps bounds, and the tallies that a partial run left out", () => {
  const counts = { cells: { other: 5, late: 1 }, plain: {} };
  const cells = { other: 5, late: BOUND };
  expect(repin(PINS, counts, false)).toEqual({ cells });
  expect(repin(PINS, counts, true)).toEqual({ cells, samples: { alias: 1 } });
});

test("a seed of 0 is the default", () => {
  expect(changesCases({ TINFO_SEED: "0", JOBS: "1" })).toBeUndefined();
  expect(changesCases({ TINFO_SEED: "1" })).toBe("TINFO_SEED");
});
