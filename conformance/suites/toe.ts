// `tinfo toe` beside toe(1). ncurses lists a tree in the order of its directories, so the lines are sorted first.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { samplesFolder } from "../harness/samples.ts";
import type { Report } from "../harness/tally.ts";
import type { Outcome } from "../harness/tinfo.ts";
import { compareText, compileWith, ours, theirs } from "../oracles/tools.ts";

/** Debian's r/rxvt holds an entry named rxvt-color. ncurses lists only a file that has its entry's first name. */
const MISNAMED = /^rxvt-color\t.*\n/gm;

/** Sorted within each place, where there are headings. */
function sorted({ status, stdout }: Outcome): string {
  const places = stdout
    .replace(MISNAMED, "")
    .split(/^(?=#\n#)/m)
    .map((place) => place.split("\n").sort().join("\n"));
  return `${status}\n${places.join("\n")}`;
}

export default async function toe(report: Report): Promise<void> {
  const tally = report.tally("command lines");
  const { root } = await compileWith(
    theirs,
    [],
    "a|b|c|an entry,\n\tam,\nbare,\n\tam,\nlonger-than-ten|x y,\n\tam,\n",
  );
  const lines = [
    "",
    "-a",
    "-ah",
    "-h",
    "/lib/terminfo",
    "/usr/share/terminfo",
    `-h ${root} /lib/terminfo`,
    "/nosuch",
    "-z",
  ];
  for (const env of [{}, { TERMINFO: root }, { TERMINFO_DIRS: `/nosuch:${root}` }] as Record<
    string,
    string
  >[]) {
    for (const line of lines) {
      const command = ["toe", ...line.split(" ").filter(Boolean)];
      const subject = `${line} with ${JSON.stringify(env)}`;
      compareText(tally, subject, sorted(await ours(command, { env })), sorted(theirs(command, { env })));
    }
  }

  tally.except(
    "rxvt-color, which we also list where its only file is named rxvt",
    "/lib/terminfo",
    (await ours(["toe", "/lib/terminfo"])).stdout.match(MISNAMED),
    [`rxvt-color\t${theirs(["tput", "-Trxvt", "longname"]).stdout}\n`],
  );

  const samples = samplesFolder(report);
  if (!samples) return;
  const databases = report.tally("each kind of database, beside ncurses on a tree from the same source");
  const tree = await compileWith(theirs, ["-x"], readFileSync(join(samples, "small.ti"), "latin1"));
  for (const file of ["small.db", "small-be.db", "small-185.db", "small-185-be.db", "small.cdb"]) {
    compareText(
      databases,
      file,
      sorted(await ours(["toe", join(samples, file)])),
      sorted(theirs(["toe", tree.root])),
    );
  }
}
