import { expect, it } from "vitest";
import { CursorPlanner, Pen } from "../../src/index.ts";
import { INVALID, named, terminalOf } from "../style/terminals.ts";

const BASE = { cup: "@%p1%d,%p2%d", ...named("sgr0 bold smacs rmacs") };
const LINES = { bold: true, alternateCharset: true };

function inStyle(capabilities, style) {
  const pen = new Pen(terminalOf({ ...BASE, ...capabilities }));
  pen.to(style);
  return { pen, planner: new CursorPlanner(pen.terminal, { pen }) };
}

it.each([
  ["leaves the style without msgr", {}, { bold: true }, "<sgr0>@1,2<bold>"],
  ["adds nothing when plain", {}, {}, "@1,2"],
  ["adds nothing with msgr", { msgr: true }, { bold: true }, "@1,2"],
  ["leaves an alternate set even with msgr", { msgr: true }, LINES, "<rmacs>@1,2<smacs>"],
  ["stays in the VT100's set", { msgr: true, smacs: "\x0e", rmacs: "\x0f" }, LINES, "@1,2"],
])("%s", (_, capabilities, style, route) => {
  const { pen, planner } = inStyle(capabilities, style);
  expect([planner.cost(-1, -1, 1, 2), planner.move(-1, -1, 1, 2)]).toEqual([route.length, route]);
  expect(pen.to(style)).toBe("");
});

it("adds nothing to no move, and nothing changes where there is no route", () => {
  const { pen, planner } = inStyle({ cup: "" }, { bold: true });
  expect([planner.cost(1, 2, 1, 2), planner.move(1, 2, 1, 2)]).toEqual([0, ""]);
  expect(() => planner.move(0, 0, 1, 2)).toThrow(expect.objectContaining({ code: "NO_ROUTE" }));
  expect(pen.current.bold).toBe(true);
});

it("resets a style that is not known", () => {
  const { pen, planner } = inStyle({}, {});
  pen.invalidate();
  expect([planner.cost(-1, -1, 1, 2), planner.move(-1, -1, 1, 2)]).toEqual([17, "<rmacs><sgr0>@1,2"]);
});

it("refuses what is not the terminal's own Pen", () => {
  for (const pen of [new Pen(terminalOf(BASE)), null, true]) {
    expect(() => new CursorPlanner(terminalOf(BASE), { pen })).toThrow(INVALID);
  }
});
