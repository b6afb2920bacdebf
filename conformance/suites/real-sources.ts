// The source files of terminal projects, FreeBSD, Solaris and the newest ncurses, beside ncurses' tic.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sourcesFolder } from "../harness/samples.ts";
import type { Report } from "../harness/tally.ts";
import {
  compareCompiled,
  compareSources,
  type Departure,
  inEntries,
  TERMCAP_DEPARTURES,
} from "../oracles/departures.ts";
import { READING_DEPARTURES } from "../oracles/termcap-departures.ts";
import { compileWith, ours, theirs } from "../oracles/tools.ts";

const FAULTY_FORMAT = "ncurses translates a faulty format by passing over a part of it";
const OTHER_KIND = "ncurses drops an extended name that it knows as another kind";

/** The fields are those that the source files state. */
const DEPARTURES: Departure[] = [
  ...TERMCAP_DEPARTURES,
  ...READING_DEPARTURES,
  inEntries(/^regent60$/, "ncurses lays termcap's defaults over a parent's own value", "kcub1=^U kl=^U"),
  inEntries(
    /^(?:regent60|xb|x8|v5|r6|r5)$/,
    "ncurses states a default in a child though its parent has that capability",
    "",
    "bel cr cud1 ind kcud1 ht kbs kcub1 nel",
  ),
  inEntries(
    /^(?:warp|cons\d\d(?:[lr]\d?)?-mv?)$/,
    "ncurses 6.4 ignores the cancel of an extended flag that a parent has",
    "",
    "XT AX",
  ),
  inEntries(/^ibm3151(?:-25)?$/, OTHER_KIND, "U8=\\E<A"),
  inEntries(/^kterm(?:-color)?$/, OTHER_KIND, "KJ"),
  inEntries(/^730/, FAULTY_FORMAT, "..rp=%p1%c\\E[%p2%1%-$db"),
  inEntries(/^hplaser/, FAULTY_FORMAT, "..YZ=\\E&l%p1P ..u9=\\E&l%p1P"),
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
        input,
        (await ours(command, { input })).stdout,
        theirs(command, { input }).stdout,
        DEPARTURES,
      );
    }
  }
}
