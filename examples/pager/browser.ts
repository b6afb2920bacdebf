/// <reference lib="dom" />
// The same pager on xterm.js, which serves as both the output and the input.
import { openScreen } from "@tinfo/curses";
import { FitAddon } from "@xterm/addon-fit";
import { Unicode11Addon } from "@xterm/addon-unicode11";
import { Terminal as Emulator } from "@xterm/xterm";
import { page } from "./pager.ts";

const theme = { background: "#1a1b26", foreground: "#c0caf5" };
const emulator = new Emulator({ allowProposedApi: true, fontSize: 15, fontFamily: "monospace", theme });
const fit = new FitAddon();
emulator.loadAddon(fit);
// By default xterm.js has the character widths of Unicode 6, in which emoji are narrow.
emulator.loadAddon(new Unicode11Addon());
emulator.unicode.activeVersion = "11";
emulator.open(document.body);
fit.fit();
addEventListener("resize", () => fit.fit());
emulator.focus();

const screen = await openScreen({
  output: emulator,
  env: { COLORTERM: "truecolor" },
  mouse: true,
  rawOutput: true,
});
const text = await (await fetch("pager.ts")).text();
await page(screen, "pager.ts", text);
emulator.write("The pager has ended. Reload the page to start it again.");
