import { createEntry, loadEntry } from "@tinfo/terminfo-db";
import { expect, test } from "vitest";
import { inputModes, openTty, TtyError } from "../src/index.ts";
import { emulator } from "./terminals.ts";

const builtIn = (name) => loadEntry(name, { searchPath: [] });

test("xterm.js reports pastes and the mouse while the modes are on", async () => {
  const output = emulator();
  const modes = async () => {
    await new Promise<void>((resolve) => output.write("", resolve));
    const { bracketedPasteMode, mouseTrackingMode, applicationCursorKeysMode } = output.modes;
    return [bracketedPasteMode, mouseTrackingMode, applicationCursorKeysMode];
  };
  const tty = openTty({ output, modes: inputModes(builtIn("xterm-256color"), { mouse: "motion" }) });
  tty.acquire();
  expect(await modes()).toEqual([true, "any", true]);
  tty.release();
  expect(await modes()).toEqual([false, "none", false]);
});

test("a terminal is sent no mode that its entry does not show to be safe", () => {
  const { keypad, ...others } = inputModes(builtIn("vt100"), { mouse: true, keyReleases: true });
  expect(others).toEqual({ paste: {}, mouse: {}, keyboard: {} });
  expect(inputModes(builtIn("xterm-256color")).keyboard).toEqual({});
});

test("kitty's protocol is preferred to modifyOtherKeys", () => {
  const otherKeys = { Eneks: "\x1b[>4;2m", Dseks: "\x1b[>4m" };
  const both = createEntry("both", { ...otherKeys, fullkbd: true });
  expect(inputModes(createEntry("one", otherKeys)).keyboard).toEqual({ on: "\x1b[>4;2m", off: "\x1b[>4m" });
  expect(inputModes(both).keyboard).toEqual({ on: "\x1b[>5u", off: "\x1b[<u" });
  expect(inputModes(both, { keyboardProtocol: false }).keyboard).toEqual({});
});

test("a bad argument is refused", () => {
  expect(() => inputModes("xterm" as never)).toThrow(TtyError);
  expect(() => inputModes(builtIn("xterm"), { mouse: "yes" as never })).toThrow(TtyError);
});
