// A program that shares its terminal with signals, console.log, child processes, readline and other copies of us.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { numbered } from "../harness/live-stage.ts";
import { SharingProgram, SharingStage } from "../harness/sharing-stage.ts";
import { CHECKOUT } from "../harness/shell.ts";
import type { Report } from "../harness/tally.ts";
import { readIfThere, until } from "../harness/terminals/processes.ts";
import { withDependencies } from "../install/jobs.ts";

type Scene = (stage: SharingStage) => Promise<void>;

const SPINNER = ["spinner", "second row"];
const QUESTION = "Delete all? [Y/n]";

const GROUPS: Record<string, Record<string, Scene>> = {
  "no signal is lost": {
    ...interrupted("workThenDeploy", ["finished"]),
    ...interrupted("workThenEnd done", ["finished"]),
    ...interrupted("workThenEnd", SPINNER),
    ...interrupted("workThenClose", ["finished"]),
    ...interrupted("workThenSuspend", SPINNER),
    ...interrupted("workUnderScreen probed", []),
    ...interrupted("workUnderScreen unprobed", []),
    ...interrupted("workUnderScreen forgets", []),
    async "Ctrl-C interrupts blocking work after done()"(stage) {
      await stage.start("workAfterDone");
      await stage.waiting();
      stage.press("C-c");
      await stage.ends(130, ["finished"]);
    },
    async "Ctrl-Z stops a program that waits for a child"(stage) {
      await stage.type(stage.command("childUnderSpinner"));
      await stage.waiting();
      stage.press("C-z");
      await stage.pane.shows(/Stopped/);
      await stage.type("fg");
      await stage.pane.shows(/fg\n.*childUnderSpinner/s);
      await until("the job to go on", () => stage.pane.ask("#{pane_current_command}") !== "bash");
      stage.press("C-c");
      await stage.pane.shows(/second row\n+ready>/);
      stage.equal("the cursor", stage.showsCursor, true);
    },
    async "Ctrl-C ends a child that the program waits for, and the program"(stage) {
      await stage.start("childUnderSpinner");
      await stage.waiting();
      stage.press("C-c");
      await stage.ends(130, SPINNER);
    },
  },
  "what a program writes shows at once": { "before blocking work": floodThenBlock },
  "users of one terminal overlap": {
    "a full screen under a spinner": (stage) => screenUnderSpinner(stage, "full", ["picker"]),
    "a picker under a spinner": (stage) =>
      screenUnderSpinner(stage, "inline", ["logged meanwhile", ...SPINNER, "picker"]),
    "two installed copies": twoCopies,
  },
  "suspend lends the terminal": {
    "to a child": (stage) => lend(stage, "waits", "yes\n", ["child asks: yes", "child heard yes"]),
    "to a child that blocks": (stage) =>
      lend(stage, "blocks", "yes\n", ["child asks: yes", "child heard yes"]),
    "with a Ctrl-C that the child survives": (stage) => lend(stage, "traps", "\x03", ["child asks: ^C"]),
    "or a child that blocks": (stage) => lend(stage, "blocks-traps", "\x03", ["child asks: ^C"]),
    "but not one that ends the child": (stage) => interruptLoan(stage, "waits"),
    "nor a child that blocks": (stage) => interruptLoan(stage, "blocks"),
    "nor one with no child": (stage) => interruptLoan(stage, "none"),
  },
  "typing does no harm": {
    ...Object.fromEntries(
      [
        "key",
        "key-blocked",
        "key-second-blocked",
        "key-under",
        "readline",
        "readline-under",
        "readline-under-blocked",
      ].map((how) => [`a later question, by ${how}`, (stage: SharingStage) => typeThenAsk(stage, how)]),
    ),
    async "a program that reads lines gets them"(stage) {
      await stage.start("readsLines");
      await stage.waiting();
      stage.press("a", "x", "BSpace", "b", "Enter");
      stage.letGo();
      await stage.ends(0, ['read "ab\\n"', "finished"]);
    },
    async "a blocking read after a question shows what is typed"(stage) {
      await stage.start("readsSynchronously");
      await stage.holds(["Name?"]);
      stage.press("a", "b", "Enter");
      await stage.ends(0, ["Name? ab", 'read "ab\\n"', "finished"]);
    },
    async "a password stays hidden"(stage) {
      await stage.start("readsPassword");
      await stage.holds(["Password:"]);
      stage.press("a", "b", "Enter");
      await stage.ends(0, ["Password: 3 bytes", "finished"]);
    },
    "two tools overlap": twoTools,
    "Ctrl-Z under a parent such as npm": (stage) => stopUnderParent(stage, "spin"),
    "and fg, both during blocking work": (stage) => stopUnderParent(stage, "spinBlocked"),
    "a spinner in the background": inBackground,
    "a spinner that is sent to the background": sentToBackground,
    "stty's keys count": changedKeys,
  },
  "a CI log gets no frames": {
    "with CI=true": (stage) => frames(stage, "CI=true", {}, []),
    "with CI=false": (stage) => frames(stage, "CI=false", {}, SPINNER),
    "unless they are asked for": (stage) => frames(stage, "CI=true", { animate: true }, SPINNER),
    "nor does a terminal that is told so": (stage) => frames(stage, "", { animate: false }, []),
  },
  "the terminal is restored": {
    "when keep throws at close": (stage) => endsAfterWait(stage, "keepThrows close", 1),
    "when keep throws at the exit": (stage) => endsAfterWait(stage, "keepThrows exit", 1),
    "when keep throws at a signal": (stage) => killed(stage, "keepThrows exit", "SIGTERM", 143),
    "at SIGHUP during the probe": (stage) => killed(stage, "slowLine", "SIGHUP", 129),
    "after two openScreen calls have raced": (stage) => endsAfterWait(stage, "race", 0, []),
    async "with no reply left for the shell, at a round trip of 1.4 s"(stage) {
      await stage.start("slowLine 1400");
      await stage.ends(0, []);
    },
    async "for a renderer of someone's own"(stage) {
      await stage.start("ownRenderer");
      await stage.pane.shows(/ready\./);
      stage.press("C-Up");
      await stage.pane.shows(/ctrl\+up\./);
      stage.press("C-c");
      await stage.ends(130, []);
    },
  },
  "mouse reports": { "go off and on": toggleMouse },
};

export default async function sharing(report: Report): Promise<void> {
  for (const [group, scenes] of Object.entries(GROUPS)) {
    const tally = report.tally(group);
    for (const [label, scene] of Object.entries(scenes)) {
      const stage = new SharingStage(tally, label);
      try {
        await scene(stage);
      } catch (error) {
        tally.check(`${label}: ${(error as Error).message}\n${stage.lines().join("\n")}`, false);
      } finally {
        stage.pane.close();
      }
    }
  }
}

/** The signal comes while the program is blocked, and must end it before it prints "deployed". */
function interrupted(scene: string, left: string[]): Record<string, Scene> {
  const by =
    (interrupt: (stage: SharingStage, pid: number) => unknown, status: number): Scene =>
    async (stage) => {
      await stage.start(scene);
      interrupt(stage, await stage.waiting());
      stage.letGo();
      await stage.ends(status, left);
    };
  return {
    [`Ctrl-C in ${scene}`]: by((stage) => stage.press("C-c"), 130),
    [`SIGTERM in ${scene}`]: by((_, pid) => process.kill(pid, "SIGTERM"), 143),
  };
}

async function floodThenBlock(stage: SharingStage): Promise<void> {
  const lines = numbered("line", 40);
  await stage.start("floodThenBlock");
  await stage.waiting();
  await stage.holds([...lines, ...SPINNER]);
  stage.letGo();
  await stage.waiting();
  await stage.holds([...lines, "Linking..."]);
  stage.equal("the cursor", stage.showsCursor, true);
  stage.letGo();
  await stage.waiting();
  lines.push("Linking... ok", "red", "still red");
  await stage.holds([...lines, ...SPINNER]);
  const styled = stage.pane.tmux("capture-pane", "-pe");
  stage.equal("a colour that runs on", /\x1b\[31mred\nstill red\n?\x1b\[39m/.test(styled), true);
  stage.letGo();
  await stage.ends(0, [...lines, "finished"]);
}

async function screenUnderSpinner(stage: SharingStage, kind: string, shown: string[]): Promise<void> {
  await stage.start(`screenUnderSpinner ${kind}`);
  await stage.pane.shows(/^picker/m);
  if (kind === "inline") await stage.holds(shown);
  else stage.equal("the screen", stage.pane.text().trimEnd().split("\n"), shown);
  stage.equal("the picker's cursor", stage.showsCursor, true);
  stage.press("k");
  await stage.waiting();
  await stage.holds(["logged meanwhile", "got k", ...SPINNER]);
  stage.letGo();
  await stage.ends(0, ["logged meanwhile", "got k", "finished"]);
}

async function twoCopies(stage: SharingStage): Promise<void> {
  for (const name of withDependencies("inline")) {
    for (const part of ["package.json", "dist"]) {
      const copy = join(stage.folder, "node_modules/@tinfo", name, part);
      cpSync(join(CHECKOUT, "packages", name, part), copy, { recursive: true });
    }
  }
  await stage.start(`twoCopies ${stage.folder}`);
  await stage.waiting();
  await stage.holds(["logged", "logged by the other", ...SPINNER, "other copy"]);
  stage.letGo();
  await stage.ends(0, ["logged", "logged by the other", "finished", "other copy"]);
}

async function lend(stage: SharingStage, how: string, reply: string, printed: string[]): Promise<void> {
  await stage.start(`suspend ${how}`);
  await stage.holds(["child asks:"]);
  stage.equal("the child's cursor", stage.showsCursor, true);
  stage.press("-l", reply);
  await stage.waiting();
  await stage.holds([...printed, ...SPINNER]);
  stage.letGo();
  await stage.ends(0, [...printed, "finished"]);
}

async function interruptLoan(stage: SharingStage, how: string): Promise<void> {
  await stage.start(`suspend ${how}`);
  await (how === "none" ? stage.waiting() : stage.holds(["child asks:"]));
  stage.press("C-c");
  await stage.ends(130, [how === "none" ? "^C" : "child asks: ^C", ...SPINNER]);
}

async function typeThenAsk(stage: SharingStage, how: string): Promise<void> {
  const isUnder = how.includes("under");
  await stage.start(`typeThenAsk ${how}`);
  await stage.waiting();
  stage.press("Enter", "x", "Enter", "Enter", "y");
  await stage.holds(SPINNER);
  stage.letGo();
  await stage.holds([...(isUnder ? (how.startsWith("key") ? SPINNER : []) : ["finished"]), QUESTION]);
  stage.equal("the question's cursor", stage.showsCursor, true);
  stage.press("n", ...(how.startsWith("readline") ? ["Enter"] : []));
  const answered = [`${QUESTION} n`, "answer n"];
  await stage.ends(0, isUnder ? [...answered, "finished"] : ["finished", ...answered]);
}

async function inBackground(stage: SharingStage): Promise<void> {
  const settings = stage.stty("-g");
  await stage.type(`${stage.command("spin")} &`);
  await stage.waiting();
  stage.equal("the tty", stage.stty("-g"), settings);
  stage.equal("frames over the prompt", stage.lines().join().includes("spinner"), false);
  await stage.type("fg");
  await stage.pane.shows(/spinner/);
  stage.letGo();
  await stage.pane.shows(/finished\nready>/);
  stage.equal("the tty at the end", stage.stty("-g"), settings);
}

async function sentToBackground(stage: SharingStage): Promise<void> {
  const settings = stage.stty("-g");
  await stage.type(stage.command("spin"));
  await stage.waiting();
  stage.press("C-z");
  await stage.pane.shows(/Stopped/);
  await stage.type('bg; wait %1; echo "status $?"');
  await stage.pane.shows(/&\n/);
  stage.letGo();
  stage.equal("its status", (await stage.pane.shows(/^status (\d+)/m))[1], "0");
  stage.equal("the tty", stage.stty("-g"), settings);
}

/** The second starts while the first has the echo off, and ends after it. */
async function twoTools(stage: SharingStage): Promise<void> {
  const second = new SharingProgram();
  await stage.start(
    "spin",
    `(until [ -e ${stage.folder}/next ]; do sleep .02; done; ${second.command("spin")}) & `,
    "; wait",
  );
  await stage.waiting();
  writeFileSync(join(stage.folder, "next"), "");
  await second.waiting();
  stage.letGo();
  await stage.pane.shows(/finished/);
  await until("the echo", () => / echo /.test(stage.stty("-a")));
  second.letGo();
  await stage.ends(0);
}

async function stopUnderParent(stage: SharingStage, scene: string): Promise<void> {
  const settings = stage.stty("-g");
  await stage.type(`dash -c '${stage.command(scene)}; echo "status $?"'`);
  const pid = await stage.waiting();
  stage.press("C-z");
  await stage.pane.shows(/Stopped/);
  if (scene === "spin")
    await until("the program to stop", () => / T /.test(readIfThere(`/proc/${pid}/stat`)));
  stage.equal("the shell's tty", stage.stty("-g"), settings);
  // The prompt may have been erased with the rows.
  stage.press("-l", "fg\n");
  await until("the job to go on", () => stage.pane.ask("#{pane_current_command}") !== "bash");
  stage.letGo();
  if (scene !== "spin") await stage.waiting().then(() => stage.letGo());
  await stage.pane.shows(/finished\nstatus 0\nready>/);
  stage.equal("the tty at the end", stage.stty("-g"), settings);
}

async function changedKeys(stage: SharingStage): Promise<void> {
  stage.stty("susp", "undef", "intr", "^G");
  await stage.start("keys");
  await stage.pane.shows(/picker/);
  stage.press("C-z", "C-c");
  await stage.holds(["got ctrl+z", "got ctrl+c", "picker"]);
  stage.press("C-g");
  await stage.ends(130, ["got ctrl+z", "got ctrl+c", "picker"]);
}

async function frames(
  stage: SharingStage,
  variable: string,
  options: object,
  shown: string[],
): Promise<void> {
  await stage.start(`spin '${JSON.stringify(options)}'`, variable);
  await stage.waiting();
  await stage.holds(shown);
  stage.letGo();
  await stage.ends(0, ["finished"]);
}

async function endsAfterWait(
  stage: SharingStage,
  scene: string,
  status: number,
  left?: string[],
): Promise<void> {
  await stage.start(scene);
  await stage.waiting();
  stage.letGo();
  await stage.ends(status, left);
}

async function killed(
  stage: SharingStage,
  scene: string,
  signal: NodeJS.Signals,
  status: number,
): Promise<void> {
  await stage.start(scene);
  process.kill(await stage.waiting(), signal);
  await stage.ends(status, []);
}

async function toggleMouse(stage: SharingStage): Promise<void> {
  const reports = (flag: string): Promise<boolean> =>
    until(`mouse reports to be ${flag}`, () => stage.pane.ask("#{mouse_any_flag}") === flag);
  await stage.start("keys");
  await reports("1");
  stage.press("m");
  await reports("0");
  stage.press("M");
  await reports("1");
  stage.press("C-c");
  await stage.ends(130, ["got m", "got M", "picker"]);
}
