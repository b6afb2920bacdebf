import { createEntry, loadEntry } from "@tinfo/terminfo-db";
import { expect, test } from "vitest";
import { randomEditor } from "./edits.ts";
import { Rig } from "./emulator.ts";

const builtIn = (name) => loadEntry(name, { searchPath: [] });

function without(name, removed) {
  const kept = builtIn(name)
    .capabilities()
    .filter((capability) => !removed.split(" ").includes(capability.name));
  return createEntry(`${name} without ${removed}`, kept);
}

const CASES = [
  { entry: builtIn("xterm-256color"), colors: 256, frames: 2000 },
  { entry: builtIn("xterm-256color"), colors: 1 << 24, env: { COLORTERM: "truecolor" } },
  { entry: builtIn("xterm-256color"), colors: 256, locale: "C" },
  { entry: builtIn("xterm-256color"), colors: 256, rawOutput: true, synchronizedOutput: true },
  { entry: builtIn("linux"), frames: 2000 },
  { entry: builtIn("vt100"), frames: 2000 },
  { entry: builtIn("vt220") },
  { entry: builtIn("tmux-256color"), colors: 256 },
  { entry: builtIn("screen-256color"), colors: 256 },
  { entry: without("xterm", "csr indn rin rep") },
  { entry: without("xterm", "il il1 dl dl1 ich dch msgr bce") },
  { entry: without("xterm", "el el1 ed ech clear hpa vpa") },
];

test.each(CASES.map((options) => [options.entry.name, options]))(
  "the emulator shows the window after each random edit: %s (%#)",
  async (_, { entry, colors = 8, frames = 600, ...options }) => {
    for (const [lines, columns] of [
      [12, 40],
      [5, 11],
    ]) {
      const rig = new Rig(entry, {
        lines,
        columns,
        translates: lines === 12 && !options.rawOutput,
        ...options,
      });
      const edit = randomEditor(rig.display, frames + colors + lines, { colors, unicode: !options.locale });
      for (let frame = 0; frame < frames / 2; frame++) {
        for (let count = frame % 3 ? 1 : 4; count > 0; count--) edit();
        const bytes = await rig.refresh();
        expect(rig.difference(), `frame ${frame}: ${JSON.stringify(bytes)}`).toBeUndefined();
        const { length } = rig.writes;
        rig.window.touchwin();
        rig.window.refresh();
        expect(rig.writes.length).toBe(length);
      }
    }
  },
);
