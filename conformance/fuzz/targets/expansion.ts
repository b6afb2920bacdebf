import assert from "node:assert/strict";
import * as termcap from "@tinfo/termcap-compat";
import * as db from "@tinfo/terminfo-db";
import { tparm } from "@tinfo/tparm";
import { resolvePadding, stripPadding } from "@tinfo/tputs";
import type { Random } from "../../harness/random.ts";
import * as samples from "../samples.ts";

import { NUMBERS, type Target, VT100, XTERM } from "../target.ts";

function expand(format: string, random: Random): void {
  const args = Array.from({ length: 9 }, () => (random.chance(0.02) ? "text" : random.pick(NUMBERS)));
  assert.doesNotMatch(tparm(format, ...args), /[^\0-\xff]/);
}

function pad(capability: string, random: Random): void {
  const terminal = new db.Terminal(random.pick([XTERM, VT100]), { baudRate: 9600, env: {} });
  stripPadding(capability);
  resolvePadding(terminal, capability, random.pick(NUMBERS));
}

export const targets: Record<string, Target> = {
  tparm: { samples: samples.formats, run: expand, cases: 10_000 },
  delays: { samples: samples.padded, run: pad, cases: 10_000 },
  tgoto: {
    samples: samples.termcapMotions,
    run: (motion: string, random: Random) =>
      termcap.tgoto(motion, random.pick(NUMBERS), random.pick(NUMBERS)),
    cases: 5000,
  },
};
