// `tinfo tput` beside tput(1): bytes and exit codes.
import { spawnSync } from "node:child_process";
import { type Entry, loadEntry } from "@tinfo/terminfo-db";
import { CLEAN_ENV, compileC, installedNames } from "../harness/oracle.ts";
import type { Report } from "../harness/tally.ts";
import { type Outcome, tinfo } from "../harness/tinfo.ts";
import { BIN } from "../oracles/tools.ts";

const COMMAND_LINES =
  `cup|cup 1|cup 1 2 bold|cup a b|cup 0x10 010|cup 1x 2|-- cup -1 -1|cup -1 1|setaf 99999999999
setaf 1 bold|bold sgr0|bold x|bold 08|cols 3|Ms a b 3|cols lines|am bw am|xmc|colors|AX|pfkey 1 a|-Thp2626 pfkey 1 abc|-T hp2626 pfkey 1|Ms a b|Ms a
Cs é|clear|-x clear|clear -x|longname cols|nosuch|cursor_home|co|-Tnosuch cols|-Tunknown cols|-Tdumb clear|-Ttty33 cr|-q|-T|
u6 1 2|sgr 1|flash|-Tlinux lines`.split(/[|\n]/);
/** ncurses 6.6 passes over spare numbers and 6.4 does not, so 6.4 is asked the second line of each pair. */
const SPARE_NUMBERS = {
  "bold 1": "bold",
  "acsc 1": "acsc",
  "bold 0 0x10 sgr0": "bold sgr0",
  "cup 1 2 3": "cup 1 2",
  "setaf 1 2 bold": "setaf 1 bold",
};
const SCRIPTS = [
  "bold\nsgr0",
  "bw\nbw\nbold\n",
  "nosuch\nbold",
  "cup 1 2 bold\n\n  cols\n",
  "bold\r\nsgr0\r\n",
  "xmc",
  "",
];

type Result = Omit<Outcome, "stderr">;

function run(command: string[], input = ""): Result {
  const env = { ...CLEAN_ENV, TERM: "xterm-256color", LINES: "7" };
  // In a session of its own there is no controlling terminal whose size could get in.
  const { status, stdout } = spawnSync("setsid", ["--wait", ...command], { input, env });
  return { status: status ?? -1, stdout: stdout.toString("latin1") };
}

export default async function tput(report: Report): Promise<void> {
  const commands = report.tally("command lines and -S scripts");
  const cases = [
    ...COMMAND_LINES.map((line) => ({ args: line.split(" ").filter(Boolean), input: "" })),
    ...SCRIPTS.map((input) => ({ args: ["-S"], input })),
    { args: ["init"], input: "" },
  ];
  for (const { args, input } of cases) {
    const ours = run([process.execPath, BIN, "tput", ...args], input);
    commands.equal(`${args.join(" ")} ${JSON.stringify(input)}`, ours, run(["tput", ...args], input));
  }
  for (const [line, without] of Object.entries(SPARE_NUMBERS)) {
    const ours = run([process.execPath, BIN, "tput", ...line.split(" ")]);
    commands.equal(line, ours, run(["tput", ...without.split(" ")]));
  }

  const onPty = compileC("oracles/on-pty.c", ["util"]);
  const scripts = report.tally("every capability of an installed entry, through -S");
  const setUps = report.tally("init and reset");
  for (const name of installedNames()) {
    const entry = loadEntry(name, { env: {} });
    const script = everyCapability(entry);
    const { status, stdout } = await tinfo(["tput", "-T", name, "-S"], { stdin: [Buffer.from(script)] });
    scripts.equal(name, { status, stdout }, run(["tput", "-T", name, "-S"], script));

    if (entry.string("iprog") !== undefined) {
      setUps.skip("the entry runs a program (iprog), which a comparison should not");
      continue;
    }
    for (const action of ["init", "reset"]) {
      const { status, stdout } = await tinfo(["tput", "-T", name, action], { stty: () => "24 80" });
      setUps.equal(`${name} ${action}`, { status, stdout }, run([onPty, "tput", "-T", name, action]));
    }
  }
}

/** Asks for each capability, with as many parameters as its highest %p. */
function everyCapability(entry: Entry): string {
  const lines = entry.capabilities().flatMap(({ name, value }) => {
    // Waits are compared in the tputs suite, where they take no time.
    if (typeof value === "string" && entry.flag("npc") && value.includes("$<")) return [];
    const count = Math.max(
      0,
      ...Array.from(String(value).matchAll(/%p([1-9])/g), (match) => Number(match[1])),
    );
    return [name, ...["3", "11", "1", "0", "1", "0", "1", "0", "1"].slice(0, count)].join(" ");
  });
  return `longname\n${lines.join("\n")}\n`;
}
