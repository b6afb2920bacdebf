// Asks the terminal what state it is in, and adds its answers to a file as one line of JSON. Whatever else is
// waiting in the tty comes with them.
import { appendFileSync } from "node:fs";

const modes = [1, 25, 1000, 1002, 1003, 1004, 1006, 1049, 2004].map((mode) => `\x1b[?${mode}$p`).join("");
// Kitty and Neovim have a keyboard's flags for each screen.
const keyboard =
  process.env.KITTY_PID || process.env.NVIM ? "\x1b[?u\x1b[?1049h\x1b[?u\x1b[?1049l" : "\x1b[?4m\x1b[21t";
const cursorShape = "\x1bP$q q\x1b\\";
const color = "\x1b]4;17;?\x07";

process.stdin.setRawMode(true);
process.stdout.write(`${modes}${keyboard}${cursorShape}${color}\x1b[c`);
let answers = "";
process.stdin.on("data", (bytes) => {
  answers += bytes;
  if (!/\x1b\[\?[\d;]*c$/.test(answers)) return;
  appendFileSync(process.argv[2] ?? "", `state ${JSON.stringify(answers)}\n`);
  process.exit();
});
