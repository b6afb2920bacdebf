// The pager on a pipe from git, and the example with panels, as a user runs them in tmux.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT, shell } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { Pane } from "../harness/tmux.ts";

/** As the npm scripts do, but without their build, which other suites would trip over. */
const RUN = "node --import tsx";

export default async function examples(report: Report): Promise<void> {
  await inPane(report.tally("git log -p --color, piped to the pager"), pageGitLog);
  await inPane(report.tally("panels, a text field and a picture"), usePanels);
}

async function inPane(tally: Tally, steps: (pane: Pane, tally: Tally) => Promise<void>): Promise<void> {
  const pane = new Pane(CHECKOUT, { TERM: "tmux-256color", COLORTERM: "truecolor", LC_ALL: "C.UTF-8" });
  try {
    await steps(pane, tally);
    pane.press("q");
    tally.equal("its status", (await pane.shows(/status (\d+)/))[1], "0");
    tally.equal("the alternate screen", pane.ask("#{alternate_on}"), "0");
  } finally {
    pane.close();
  }
}

/** Presses keys, and waits for their effect. */
async function step(pane: Pane, tally: Tally, keys: string[], shown: RegExp): Promise<void> {
  pane.press(...keys);
  tally.check(`${keys} shows ${shown}`, Boolean(await pane.shows(shown)));
}

function repositoryWith(text: string): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, "file"), text);
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgSign=false"];
  for (const command of ["init", "add file", "commit -m First"]) {
    const { ok, output } = shell(
      folder,
      "git",
      ...settings.flatMap((setting) => ["-c", setting]),
      ...command.split(" "),
    );
    if (!ok) throw new Error(output);
  }
  return folder;
}

async function pageGitLog(pane: Pane, tally: Tally): Promise<void> {
  const rest = Array.from({ length: 80 }, (_, index) => `row ${index}\n`).join("");
  const folder = repositoryWith(`${"漢".repeat(60)}\nsly\x1b]52;c;aGk=\x07\x1b[2J text\n${rest}`);
  pane.tmux("set-option", "-s", "set-clipboard", "on");
  await pane.run(`git -C ${folder} log -p --color | ${RUN} examples/pager/terminal.ts; echo "status $?"`);

  await pane.shows(/^ {3}1 │ commit [0-9a-f]{40}.* standard input .*q quit/s);
  tally.check("a long line is cut, and not wrapped", /│ \+漢{46}\n +\d+ │ \+sly text\n/.test(pane.text()));
  const styled = pane.tmux("capture-pane", "-p", "-e");
  tally.check("git's colours are kept", /\[33mcommit/.test(styled) && /\[32m\+row 1\b/.test(styled));
  tally.equal("the clipboard", pane.tmux("list-buffers"), "");

  await step(pane, tally, ["Right"], /│ {2}漢{46}\n +\d+ │ t\n/);
  await step(pane, tally, ["Left", "/", "row 5x", "BSpace", "0"], /^\/row 50$/m);
  await step(pane, tally, ["Enter"], /^ +\d+ │ \+row 41\n.*100%/s);
  await step(pane, tally, ["/", "absent", "Enter"], /Not found: absent/);
}

async function usePanels(pane: Pane, tally: Tally): Promise<void> {
  await pane.run(`${RUN} examples/panels/main.ts; echo "status $?"`);
  await pane.shows(/┌─ Picture ─.*│▀{42}│.*▀┌─ Notes ─.*q quit/s);
  const first = pane.text();
  const colors = new Set(pane.tmux("capture-pane", "-p", "-e").match(/[34]8;2;\d+;\d+;\d+/g));
  tally.check(`the picture has ${colors.size} colours`, colors.size > 30);

  const exactly = (text: string): RegExp => new RegExp(`^${text.replace(/[^\w\s\u0080-\uffff]/g, "\\$&")}$`);
  await step(pane, tally, ["Right", "Down"], /│▀{42}│.*\n.*│▀{33}┌─ Notes/);
  await step(pane, tally, ["Left", "Up"], exactly(first));
  await step(pane, tally, ["Tab"], /│▀{42}│─{20}┐/);
  pane.press("-l", "\x1b[<0;60;15M\x1b[<0;60;15m");
  tally.check("a click raises a panel", Boolean(await pane.shows(exactly(first))));

  await step(pane, tally, ["h", "h"], /^(?:[背景 ]+\n){39}arrows/);
  const rows = pane.text().split("\n");
  // The desktop's pattern repeats after five rows, and those from 20 on were never covered.
  tally.equal("what the panels uncovered", rows.slice(0, 19), rows.slice(20, 39));
  await step(pane, tally, ["s", "s"], exactly(first));

  await step(pane, tally, ["Enter", "日本x", "BSpace", "Home", "in "], /│in 日本 +│/);
  tally.equal("the cursor", pane.ask("#{cursor_flag} #{cursor_y},#{cursor_x}"), "1 11,24");
  pane.tmux("resize-window", "-x", "80", "-y", "24");
  await step(pane, tally, ["End", "!"], /Picture.*│in 日本! +│.*a note.*q quit/s);
  await step(pane, tally, ["Enter"], /^(?!.*New note).*│• in 日本! +│/s);
}
