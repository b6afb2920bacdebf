import xterm from "@xterm/headless";
import { describe, expect, it } from "vitest";
import { tinfo } from "./run.ts";

const TERM = "xterm-256color";

async function onScreen(args, env) {
  const { stdout } = await tinfo(["show", ...args], { env, tty: true });
  const screen = new xterm.Terminal({ cols: 80, rows: 24, convertEol: true, allowProposedApi: true });
  await new Promise((resolve) => screen.write(Buffer.from(stdout, "latin1"), resolve));
  const { active } = screen.buffer;
  return Array.from({ length: active.length }, (_, row) => active.getLine(row));
}

describe("show", () => {
  it("fits one screen, with swatches and styled attributes", async () => {
    const lines = await onScreen([], { TERM });
    const rowOf = (word) => lines.findIndex((line) => line.translateToString().includes(word));
    expect(lines).toHaveLength(24);
    expect(lines.some((line) => line.isWrapped)).toBe(false);
    const palette = lines[rowOf("colours") + 1];
    expect([0, 1, 15].map((index) => palette.getCell(14 + 4 * index).getBgColor())).toEqual([0, 1, 15]);
    const attributes = lines[rowOf("attributes")];
    expect(attributes.getCell(attributes.translateToString().indexOf("italic")).isItalic()).toBeTruthy();
  });

  it("draws another terminal's entry with the user's own escapes", async () => {
    const text = (await onScreen(["vt52"], { TERM })).map((line) => line.translateToString(true)).join("\n");
    expect(text).toMatch(/vt52 .*colours +none.*Up +\\EA /s);
  });

  it.each([
    [{ NO_COLOR: "1" }, true, false],
    [{ FORCE_COLOR: "0" }, true, false],
    [{ FORCE_COLOR: "1" }, false, true],
  ])("with %j (to a tty: %s) follows the colour policy, and tells the same", async (env, tty, hasColor) => {
    const { stdout } = await tinfo(["show"], { env: { TERM, ...env }, tty });
    expect(/[[;]3[26][;m]/.test(stdout)).toBe(hasColor);
    expect(stdout).toContain("256\n");
  });

  it("is plain text when piped", async () => {
    const { status, stdout } = await tinfo(["show"], { env: { TERM } });
    expect(status).toBe(0);
    expect(stdout).toMatch(/^[ -~\n]+$/);
    expect(stdout).toMatch(/xterm-256color.*80 columns, 24 lines.*colours +256.*Up +\\EOA/s);
  });

  it("falls back, and says so", async () => {
    expect((await tinfo(["show"])).stdout).toContain("TERM is not set");
    expect((await tinfo(["show", "qq-256color"])).stdout).toContain(
      "fallback, because qq-256color was not found",
    );
  });
});
