// Runs in the browser, and leaves its results in the page.
import { Terminal } from "@xterm/xterm";
import { draw, locate, observe } from "./exercise.ts";
import { readScreen } from "./read-screen.ts";

function isEvalForbidden(): boolean {
  try {
    // biome-ignore lint/security/noGlobalEval: proves that the page's policy is in force
    globalThis.eval("0");
    return false;
  } catch (error) {
    return error instanceof EvalError;
  }
}

const terminal = new Terminal({ rows: 24, cols: 80 });
terminal.open(document.body);
draw(terminal);
const screen = await readScreen(terminal);
const result = document.createElement("output");
result.id = "result";
result.textContent = JSON.stringify({
  observed: observe(),
  found: locate("wy50"),
  screen,
  isEvalForbidden: isEvalForbidden(),
  nodeGlobals: ["process", "Buffer", "require"].filter((name) => name in globalThis),
});
document.body.append(result);
