// What other packages check must still come out as a CursesError.
import { expect, test } from "vitest";
import { newterm, openScreen } from "../../src/index.ts";
import { connect } from "./remote.ts";

const output = { write() {} };

test.each([
  ["maxColors: -1", () => connect({ maxColors: -1 })],
  ["maxColors: NaN", () => connect({ maxColors: Number.NaN })],
  ['maxColors: "256"', () => connect({ maxColors: "256" })],
  ["locale: 1", () => connect({ locale: 1 })],
  ["newterm's env: 1", () => newterm("xterm", output, null, { env: 1 })],
  ["openScreen's env: 1", () => openScreen({ output, env: 1 })],
  ["lines: -1", () => openScreen({ output, lines: -1 })],
  ["columns: 1.5", () => openScreen({ output, columns: 1.5 })],
  ['init_pair(1, "red", 0)', () => connect().screen.init_pair(1, "red", 0)],
])("%s", async (_, misuse) => {
  await expect(async () => misuse()).rejects.toMatchObject({ name: "CursesError", code: "INVALID_ARGUMENT" });
});
