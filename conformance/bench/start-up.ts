// A new process: import, load an entry, expand one capability. Node's own start is the same for all, and is left out.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ask } from "../harness/oracle.ts";
import { type Contestant, printRaces, printTarget, race } from "./measure.ts";

// Inside this package, so that finding the packages in node_modules is part of the cost.
const FOLDER = join(import.meta.dirname, "../.cache/start-up");
const EXPAND = 'tparm(loadEntry("xterm-256color").string("cup"), 4, 9)';
const EXPAND_BLESSED = 'blessed.tput({ terminal: "xterm-256color", extended: true }).cup(4, 9)';

function program(file: string, imports: string, expansion: string): Contestant {
  mkdirSync(FOLDER, { recursive: true });
  const source = `const start = process.hrtime.bigint();
    ${imports}
    const bytes = ${expansion};
    const elapsed = process.hrtime.bigint() - start;
    if (bytes !== "\\x1b[5;10H") throw new Error(bytes);
    console.log(String(elapsed));`;
  writeFileSync(join(FOLDER, file), source);
  return () => Number(ask(process.execPath, [join(FOLDER, file)]));
}

const races = {
  import: race({
    tinfo: program(
      "tinfo.mjs",
      'const [{ loadEntry }, { tparm }] = await Promise.all([import("@tinfo/terminfo-db"), import("@tinfo/tparm")]);',
      EXPAND,
    ),
    blessed: program("blessed.mjs", 'const { default: blessed } = await import("blessed");', EXPAND_BLESSED),
  }),
  require: race({
    tinfo: program(
      "tinfo.cjs",
      'const { loadEntry } = require("@tinfo/terminfo-db"), { tparm } = require("@tinfo/tparm");',
      EXPAND,
    ),
    blessed: program("blessed.cjs", 'const blessed = require("blessed");', EXPAND_BLESSED),
  }),
};
printRaces(races);
for (const [way, { tinfo, blessed }] of Object.entries(races)) {
  printTarget(`Time over blessed's, by ${way}`, tinfo / blessed, "at most", 0.25);
}
