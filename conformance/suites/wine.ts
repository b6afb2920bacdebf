// Windows' own Node under Wine. docs/installing.md says what that proves, and what it does not.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ask } from "../harness/oracle.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { Pane } from "../harness/tmux.ts";
import { PRINT, STACK_JOB, sourceOf, writeMixed } from "../install/jobs.ts";
import { projectWithAll } from "../install/packed.ts";
import { Wine } from "../runtimes/wine.ts";

const TINFO = "node_modules/@tinfo/cli/dist/bin.js";

export default async function underWine(report: Report): Promise<void> {
  const wine = new Wine(await projectWithAll());
  try {
    await wine.start();
    await checkLoading(report.tally("loading"), wine);
    await checkCommands(report.tally("the commands"), wine);
    await checkTic(report.tally("tic, in folders that ignore case"), wine);
    await checkInline(report.tally("inline, to a file"), wine);
    await checkKeys(report.tally("keys from a console"), wine);
  } finally {
    await wine.stop();
  }
}

/** Checks that a program succeeds and what it prints, and gives that. */
async function expect(
  tally: Tally,
  wine: Wine,
  args: string,
  expected: string | RegExp,
  variables = "",
): Promise<string> {
  const { status, stdout, stderr } = await wine.node(args, variables);
  const agrees = typeof expected === "string" ? stdout === expected : expected.test(stdout);
  tally.check(`${args}: status ${status}, ${JSON.stringify(stdout)} ${stderr}`, status === 0 && agrees);
  return stdout;
}

async function checkLoading(tally: Tally, wine: Wine): Promise<void> {
  const { project } = wine;
  project.write("job.mjs", sourceOf(STACK_JOB, "@tinfo", "import") + PRINT);
  project.write("job.cjs", sourceOf(STACK_JOB, "@tinfo", "require") + PRINT);
  for (const file of ["job.mjs", "job.cjs"]) await expect(tally, wine, file, `${STACK_JOB.result}\n`);
  writeMixed(project, "@tinfo");
  await expect(tally, wine, "mixed.mjs", "vt52\n");
  project.write(
    "default.mjs",
    `import { loadEntry } from "@tinfo/terminfo-db";
    const { name, origin } = loadEntry(undefined, { fallback: true });
    console.log(process.platform, process.env.TERM, name, origin.kind);`,
  );
  await expect(tally, wine, "default.mjs", "win32 undefined ms-terminal builtin\n");
}

async function checkCommands(tally: Tally, wine: Wine): Promise<void> {
  const tinfo = (args: string, expected: string | RegExp): Promise<string> =>
    expect(tally, wine, `${TINFO} ${args}`, expected);
  for (const args of ["tput -T xterm-256color cup 4 9", "clear -T xterm", "infocmp -q -x vt100"]) {
    const [command = "", ...rest] = args.split(" ");
    await tinfo(args, ask(command, rest));
  }
  await tinfo("toe", /^xterm-256color\s/m);
  await tinfo("show", /ms-terminal/);
  wine.project.write("old.tc", "old|an old one:\\\r\n\t:co#72:\r\n");
  await tinfo(
    "captoinfo old.tc",
    "old|an old one,\n\tcols#72,\n\tbel=^G, cr=\\r, cud1=\\n, ht=^I, ind=\\n, kbs=^H, kcub1=^H,\n\tkcud1=\\n, nel=\\r\\n,\n",
  );

  const advice = await tinfo("doctor", /ms-terminal/);
  const { stdout: mending } = await wine.node(`${TINFO} doctor`, "TERM=unheard-of");
  tally.check(
    `doctor's advice is a POSIX shell's: ${advice}${mending}`,
    !/\b(?:export|unset) [A-Z]/.test(advice + mending),
  );
  tally.check(`doctor's advice is not PowerShell's: ${mending}`, /env:TERM/i.test(mending));
}

async function checkTic(tally: Tally, wine: Wine): Promise<void> {
  const entries = ["Twin|the upper one,\n\tcols#1,\n", "twin|alias|the lower one,\n\tcols#2,\n"];
  // With the line ends of an editor there.
  wine.project.write("twins.ti", entries.join("").replaceAll("\n", "\r\n"));
  for (const place of ["trees\\\\own", "own.db"]) {
    // The second run replaces what the first wrote.
    for (let run = 0; run < 2; run++) await expect(tally, wine, `${TINFO} tic -o ${place} twins.ti`, "");
    for (const [name, columns] of Object.entries({ Twin: 1, twin: 2, alias: 2 }))
      await expect(
        tally,
        wine,
        `${TINFO} tput -T ${name} cols`,
        `${columns}\n`,
        `TERMINFO_DIRS=C:\\\\absent\\;${place}`,
      );
  }
}

async function checkInline(tally: Tally, wine: Wine): Promise<void> {
  wine.project.write(
    "inline.mjs",
    `import { live, style } from "@tinfo/inline";
    const progress = live();
    progress.update("first frame");
    progress.log(style.green("héllo 世界"));
    progress.update("last frame");
    progress.done();`,
  );
  await expect(tally, wine, "inline.mjs", "héllo 世界\nlast frame\n");
  await expect(
    tally,
    wine,
    "inline.mjs",
    /^\x1b\[32mhéllo 世界\x1b\[[\d;]*m\nlast frame\n$/,
    "FORCE_COLOR=1",
  );
}

async function checkKeys(tally: Tally, wine: Wine): Promise<void> {
  const { folder } = wine.project;
  // Wine's console is no judge of a screen, so the program reports to a file. It would also turn the terminal's
  // replies into keys, so nothing is asked.
  wine.project.write(
    "keys.mjs",
    `import { appendFileSync } from "node:fs";
    import { openScreen } from "@tinfo/curses";
    const screen = await openScreen({ probe: false, escapeDelay: 1000 });
    process.on("exit", () => appendFileSync("keys", "raw: " + process.stdin.isRaw));
    process.on("SIGINT", () => process.exit(7));
    screen.stdscr.addstr("listening");
    for await (const event of screen) {
      appendFileSync("keys", event.name + "\\n");
      if (event.name === "f12") screen.stdscr.addstr(" finished");
    }`,
  );
  wine.project.write(
    "ask.mjs",
    `import { readKey } from "@tinfo/inline";
    process.exitCode = (await readKey({ prompt: "Sure? " }))?.name === "y" ? 0 : 1;`,
  );
  const keys = {
    a: "a",
    é: "é",
    Enter: "enter",
    Tab: "tab",
    BSpace: "backspace",
    "C-a": "ctrl+a",
    Up: "up",
    "C-Left": "ctrl+left",
    NPage: "pagedown",
    DC: "delete",
    F1: "f1",
    F5: "f5",
    F12: "f12",
  };
  const pane = new Pane(folder);
  try {
    await pane.run(`${wine.nodeLine("keys.mjs")}; echo "status=$?"`);
    await pane.shows(/listening/);
    pane.press(...Object.keys(keys));
    await pane.shows(/finished/);
    pane.press("C-c");
    tally.equal("the status after Ctrl-C", (await pane.shows(/status=(\d+)/))[1], "7");

    await pane.run(`clear; ${wine.nodeLine("ask.mjs")}; echo "answered=$?"`);
    await pane.shows(/Sure\?/);
    pane.press("y");
    tally.equal("readKey", (await pane.shows(/answered=(\d+)/))[1], "0");
  } finally {
    pane.close();
  }
  const seen = readFileSync(join(folder, "keys"), "utf8").split("\n");
  tally.equal("the keys, and the console's mode at the end", seen, [...Object.values(keys), "raw: false"]);
}
