import { colorPolicy } from "@tinfo/style";
import { expect, it, vi } from "vitest";
import { rgb } from "../../src/index.ts";
import { dialectFor } from "../../src/pen/dialect.ts";
import { SgrRouter } from "../../src/pen/sgr-router.ts";
import { penFor, terminalOf } from "./terminals.ts";

const dialect = (bold) => dialectFor(colorPolicy(terminalOf({ bold, sgr0: "N" })));

it("shares 64 kinds of terminal, and then forgets the oldest", () => {
  const first = dialect("first");
  for (let count = 1; count < 64; count++) dialect(`${count}`);
  expect(dialect("first")).toBe(first);
  dialect("one more");
  expect(dialect("first")).not.toBe(first);
});

it("leaves a Pen working after its kind is forgotten", () => {
  const pen = penFor({ bold: "B", sgr0: "N" });
  const prepared = pen.prepare({ bold: true });
  for (let count = 0; count < 65; count++) dialect(`other ${count}`);
  expect([pen.to(prepared), penFor({ bold: "B", sgr0: "N" }).to(prepared)]).toEqual(["B", "B"]);
});

it("remembers at most 4,096 changes, and never mistakes one for another", ({ onTestFinished }) => {
  const COUNT = 12_000;
  const pen = penFor("xterm-256color", { COLORTERM: "truecolor" });
  const route = vi.spyOn(SgrRouter.prototype, "route");
  onTestFinished(() => route.mockRestore());
  const countWrong = () => {
    let wrong = 0;
    for (let count = 0; count < COUNT; count++) {
      const [green, blue] = [count >> 8, count & 255];
      if (pen.to({ foreground: rgb(9, green, blue) }) !== `\x1b[38;2;9;${green};${blue}m`) wrong++;
    }
    return wrong;
  };
  expect([countWrong(), countWrong()]).toEqual([0, 0]);
  expect(route.mock.calls.length).toBeGreaterThanOrEqual(2 * COUNT - 4096);
  route.mockClear();
  for (let count = 0; count < 3; count++) pen.cost({ bold: true });
  expect(route).toHaveBeenCalledOnce();
});
