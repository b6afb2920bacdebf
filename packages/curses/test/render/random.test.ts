import { expect, test } from "vitest";
import { firstFault, randomEditor } from "./edits.ts";
import { builtIn, Rig, variant } from "./emulator.ts";

const CASES = [
  { entry: builtIn("xterm-256color"), colors: 256 },
  { entry: builtIn("xterm-256color"), colors: 1 << 24, env: { COLORTERM: "truecolor" } },
  { entry: builtIn("xterm-256color"), colors: 256, locale: "C", repeat: true },
  { entry: builtIn("xterm-256color"), colors: 256, rawOutput: true, repeat: true, synchronizedOutput: true },
  { entry: builtIn("xterm-256color"), sequences: true },
  { entry: builtIn("screen"), sequences: true },
  { entry: builtIn("linux") },
  { entry: builtIn("vt100") },
  { entry: builtIn("vt220") },
  { entry: builtIn("tmux-256color"), colors: 256 },
  { entry: builtIn("screen-256color"), colors: 256 },
  { entry: variant("vt100", "xon"), baudRate: 9600 },
  { entry: variant("xterm", "csr indn rin rep") },
  { entry: variant("xterm", "il il1 dl dl1 ich dch msgr bce") },
  { entry: variant("xterm", "el el1 ed ech clear hpa vpa") },
  { entry: variant("xterm", "am smam rmam"), locale: "C" },
  { entry: variant("xterm", "xenl"), locale: "C" },
  { entry: variant("xterm", "xenl smam rmam"), locale: "C" },
  { entry: variant("xterm", "xenl smam rmam ich"), locale: "C" },
];

test.each(CASES.map((options) => [options.entry.name, options]))(
  "the emulator shows the window after each random edit: %s (%#)",
  async (_, { entry, colors = 8, sequences, ...options }) => {
    for (const [lines, columns] of [
      [12, 40],
      [5, 11],
    ]) {
      const translates = lines === 12 && !options.rawOutput;
      const rig = new Rig(entry, { lines, columns, translates, ...options });
      const edit = randomEditor(rig.display, colors + lines, { colors, sequences, unicode: !options.locale });
      expect(await firstFault(rig, edit, 150)).toBeUndefined();
    }
  },
);
