import { Terminal } from "@tinfo/terminfo-db";
import { ColorPairs, Pen, rgb } from "@tinfo/vid";
import { expect, test } from "vitest";
import { Looks } from "../../src/render/looks.ts";
import { StyleTable } from "../../src/window/styles.ts";
import { builtIn } from "./emulator.ts";

test("the numbers of looks that no cell has are used again", () => {
  const terminal = new Terminal(builtIn("xterm-256color"), { env: { COLORTERM: "truecolor" } });
  const styles = new StyleTable();
  const looks = new Looks(terminal.entry, new Pen(terminal), ColorPairs.of(terminal), styles);
  const cells = new Int32Array(1);
  const numbers = new Set();
  for (let count = 0; count < 5000; count++) {
    looks.tidy(cells);
    cells[0] = looks.formsOf(styles.from({ foreground: rgb(1, count >> 8, count & 0xff) })).text;
    numbers.add(cells[0]);
  }
  expect(numbers.size).toBeGreaterThan(1000);
  expect(numbers.size).toBeLessThan(1100);
});
