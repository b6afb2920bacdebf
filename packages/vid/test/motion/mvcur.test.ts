import { createEntry, ERR, OK, set_curterm, Terminal } from "@tinfo/terminfo-db";
import { expect, it, vi } from "vitest";
import { mvcur } from "../../src/index.ts";

const CUP = "@%p1%d,%p2%d";

function use(values) {
  set_curterm(new Terminal(createEntry("test", values), { env: {}, baudRate: 9000 }));
}

/** What mvcur returns, and what it writes. */
function run(...move) {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  try {
    return [mvcur(...move), Buffer.concat(write.mock.calls.map(([bytes]) => bytes)).toString("latin1")];
  } finally {
    write.mockRestore();
  }
}

it("writes the route of the current terminal, padded", () => {
  use({ cup: `${CUP}$<2>` });
  expect(run(-1, -1, 3, 4)).toEqual([OK, "@3,4\0\0"]);
  expect(run(3, 4, 3, 4)).toEqual([OK, ""]);
  use({ cub1: "\b" });
  expect(run(3, 4, 3, 3)).toEqual([OK, "\b"]);
});

it("wraps a target beyond the margin, and stops at the last row", () => {
  use({ cup: CUP });
  expect([run(0, 0, 3, 80)[1], run(0, 0, 30, 90)[1]]).toEqual(["@4,0", "@23,10"]);
});

it("returns ERR and writes nothing without a route, a place or a terminal", () => {
  use({ cr: "\r" });
  for (const move of [
    [1, 0, 0, 0],
    [0, 5, 0, -1],
    [0, -2, 0, 0],
  ])
    expect(run(...move)).toEqual([ERR, ""]);
  set_curterm(null);
  expect(run(0, 5, 0, 0)).toEqual([ERR, ""]);
});

it("refuses what is not a whole number", () => {
  use({ cup: CUP });
  expect(() => run(0, 0, 1.5, 0)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});
