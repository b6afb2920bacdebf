// The source files of terminal projects, FreeBSD, Solaris and the newest ncurses, beside ncurses' tic.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sourcesFolder } from "../harness/samples.ts";
import type { Report } from "../harness/tally.ts";
import {
  compareCompiled,
  compareSources,
  type Departure,
  TERMCAP_DEPARTURES,
  ZERO_PADDING,
} from "../oracles/departures.ts";
import { compileWith, ours, theirs } from "../oracles/tools.ts";

/** A departure in the named entries. `change` matches a field as `THEIRS => OURS`. */
function inEntries(names: RegExp, change: RegExp, reason: string): Departure {
  return {
    reason,
    explains: ({ entry, ours, theirs }) => names.test(entry) && change.test(`${theirs} => ${ours}`),
  };
}

const DEPARTURES: Departure[] = [
  ...TERMCAP_DEPARTURES,
  ZERO_PADDING,
  inEntries(
    /^(?:act4|act5s|microterm5?|annarbor|delta|esprit(?:-am)?|h1500|it2|mime(?:-[fh]b)?|regent100)$/,
    /^(?:cup|hpa)=.* => .*%Pa.*%ga|^cm=.*%B%r.* => .*%r%B/,
    "ncurses' translation of %>, %B and %D throws their result away, or misplaces it",
  ),
  inEntries(
    /^(?:54(?:10|2[05])|b610|pc6300plus|s4|PC7300)$/,
    /^(?:(?:dim|mh)=\\E\[m => | => (?:sgr0|me)=\\E\[m)$/,
    "AT&T's EE is sgr0, as captoinfo(1) says; ncurses makes it dim",
  ),
  inEntries(
    /^(?:8675|8686|dtterm|pc6300plus|s4|PC7300)$/,
    /^(kf12?|k1|F2)=.* => \1=|^ => [kF]\d\d=/,
    "ncurses cuts k10 to k1, and so overwrites another key",
  ),
  inEntries(
    /^regent60$/,
    /^(?:kcub1|kl)=\^H => (?:kcub1|kl)=\^U$/,
    "ncurses lays termcap's defaults over a parent's own value",
  ),
  inEntries(
    /^(?:regent60|xb|x8|v5|r6|r5)$/,
    /^(?:bel=\^G|cr=\\r|(?:cud1|ind|kcud1)=\\n|ht=\^I|(?:kbs|kcub1)=\^H|nel=\\r\\n) => $/,
    "ncurses states a default in a child though its parent has that capability",
  ),
  inEntries(
    /^(?:warp|cons\d\d(?:[lr]\d?)?-mv?)$/,
    /^(XT|AX) => (?:\1@)?$/,
    "ncurses 6.4 ignores the cancel of an extended flag that a parent has",
  ),
  inEntries(
    /^(?:ibm3151(?:-25)?|kterm(?:-color)?)$/,
    /^ => (?:U8=|KJ$)/,
    "ncurses drops an extended name that it knows as another kind",
  ),
  inEntries(
    /^(?:ST|atari st)$/,
    /^atari st => ST\|atari st$|-> nothing/,
    "a two-letter name stays where it is the only name",
  ),
  inEntries(
    /^(?:730|hplaser)/,
    /^(\w\w)=.* => \.\.\1=.*%p\d(?:P|%1)/,
    "ncurses translates a faulty format by passing over a part of it",
  ),
];

export default async function realSources(report: Report): Promise<void> {
  const folder = sourcesFolder(report);
  if (!folder) return;
  for (const file of readdirSync(folder).filter((name) => /\.t[ic]$/.test(name))) {
    const input = readFileSync(join(folder, file), "latin1");
    const compiled = report.tally(`${file} through tic, with and without -x`);
    for (const flags of [["-x"], []]) {
      const [actual, expected] = [
        await compileWith(ours, flags, input),
        await compileWith(theirs, flags, input),
      ];
      compiled.equal("the exit code", actual.status, expected.status);
      compareCompiled(compiled, actual.tree, expected.tree, DEPARTURES);
    }
    const translated = report.tally(`${file} through tic -Ix and -CrT0`);
    for (const flags of ["-Ix", "-CrT0"]) {
      const command = ["tic", flags, "-"];
      compareSources(
        translated,
        (await ours(command, { input })).stdout,
        theirs(command, { input }).stdout,
        DEPARTURES,
      );
    }
  }
}
