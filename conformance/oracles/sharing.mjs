// Programs for the suite `sharing`: node sharing.mjs FOLDER SCENE [ARGUMENT].
// Each wait ends when the suite makes the file FOLDER/go.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readSync, rmSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { napms, openScreen } from "@tinfo/curses";
import { live, readKey } from "@tinfo/inline";
import { openTty } from "@tinfo/tty";

const [folder = "", scene = "", argument = ""] = process.argv.slice(2);
const GO = `${folder}/go`;
const ASK = 'printf "child asks: "; read answer; echo "child heard $answer"';

function block() {
  writeFileSync(`${folder}/waiting`, String(process.pid));
  while (!existsSync(GO)) napms(5);
  rmSync(GO);
}

async function idle() {
  writeFileSync(`${folder}/waiting`, String(process.pid));
  while (!existsSync(GO)) await sleep(5);
  rmSync(GO);
}

/** @param {import("@tinfo/inline").LiveOptions} [options] */
function spinner(options) {
  const region = live(options);
  let turn = 0;
  region.update("spinner 0\nsecond row");
  const timer = setInterval(() => region.update(`spinner ${++turn % 10}\nsecond row`), 20).unref();
  const stop = () => {
    clearInterval(timer);
    region.update("finished");
    region.done();
  };
  return { region, stop };
}

async function askByReadline() {
  const lines = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await lines.question("Delete all? [Y/n] ");
  lines.close();
  return answer;
}

/** @param {import("@tinfo/curses").OpenOptions} options */
async function drawnScreen(options) {
  const screen = await openScreen(options);
  screen.stdscr.addstr(0, 0, "picker");
  screen.stdscr.refresh();
  return screen;
}

/** @type {Record<string, () => unknown>} */
const SCENES = {
  async workThenDeploy() {
    const { stop } = spinner();
    block();
    stop();
    await sleep(20);
    console.log("deployed");
  },
  async workThenEnd() {
    const { stop } = spinner();
    await sleep(1);
    block();
    if (argument === "done") stop();
  },
  async workThenClose() {
    const region = live();
    region.update("finished");
    block();
    await region.close();
    console.log("deployed");
    process.exit(0);
  },
  workAfterDone() {
    spinner().stop();
    block();
    console.log("deployed");
  },
  async workUnderScreen() {
    const screen = await drawnScreen({ probe: argument === "probed" });
    block();
    if (argument === "forgets") return;
    await screen.close();
    console.log("deployed");
  },
  async workThenSuspend() {
    const { region } = spinner();
    block();
    await region.suspend(() => console.log("deployed"));
  },
  childUnderSpinner() {
    const { stop } = spinner();
    spawnSync("sh", ["-c", `echo $PPID > ${folder}/waiting; exec sleep 600`]);
    console.log("deployed");
    stop();
  },

  floodThenBlock() {
    const { stop } = spinner();
    for (let line = 1; line <= 40; line++) (line % 2 ? console.log : console.error)(`line ${line}`);
    block();
    process.stdout.write("Linking... ");
    block();
    console.log("ok");
    console.log("\x1b[31mred");
    console.log("still red\x1b[39m");
    block();
    stop();
  },

  async screenUnderSpinner() {
    const { stop } = spinner();
    const screen = await drawnScreen(argument === "inline" ? { inline: { lines: 1, keep: false } } : {});
    console.log("logged meanwhile");
    const key = await screen.getch();
    await screen.close();
    console.log(`got ${key?.name}`);
    await idle();
    stop();
  },
  async twoCopies() {
    const other = (await import(`${argument}/node_modules/@tinfo/inline/dist/index.js`)).live();
    const { stop } = spinner();
    other.update("other copy");
    console.log("logged");
    other.log("logged by the other");
    await idle();
    stop();
    other.done();
  },

  async suspend() {
    const { region, stop } = spinner();
    await region.suspend(async () => {
      const args = ["-c", argument.includes("traps") ? `trap 'echo; exit 0' INT; ${ASK}` : ASK];
      if (argument.includes("none")) await idle();
      else if (argument.includes("blocks")) spawnSync("sh", args, { stdio: "inherit" });
      else await once(spawn("sh", args, { stdio: "inherit" }), "exit");
    });
    await idle();
    stop();
  },

  async typeThenAsk() {
    if (argument.includes("second")) await readKey({ timeout: 1 });
    const { stop } = spinner();
    if (argument.includes("blocked")) block();
    else await idle();
    if (!argument.includes("under")) stop();
    const prompt = "Delete all? [Y/n] ";
    const answer = argument.includes("readline") ? await askByReadline() : (await readKey({ prompt }))?.name;
    console.log(`answer ${answer}`);
    if (argument.includes("under")) stop();
  },
  async readsLines() {
    const { stop } = spinner();
    const line = once(process.stdin, "data");
    await idle();
    console.log(`read ${JSON.stringify(String(await line))}`);
    process.stdin.pause();
    stop();
  },
  readsSynchronously() {
    const { stop } = spinner();
    process.stdout.write("Name? ");
    const buffer = Buffer.alloc(100);
    console.log(`read ${JSON.stringify(String(buffer.subarray(0, readSync(0, buffer))))}`);
    stop();
  },
  readsPassword() {
    const { stop } = spinner();
    spawnSync("stty", ["-echo"], { stdio: "inherit" });
    process.stdout.write("Password: ");
    const length = readSync(0, Buffer.alloc(100));
    spawnSync("stty", ["echo"], { stdio: "inherit" });
    console.log(`${length} bytes`);
    stop();
  },
  async spinBlocked() {
    const { stop } = spinner();
    block();
    await idle();
    stop();
  },
  async spin() {
    const { stop } = spinner(JSON.parse(argument || "{}"));
    await idle();
    stop();
  },
  async keys() {
    const screen = await drawnScreen({ mouse: true, inline: 1 });
    for await (const { name } of screen) {
      if (name === "m" || name === "M") screen.setMouse(name === "M");
      screen.print(`got ${name}`);
    }
  },

  async keepThrows() {
    const keep = () => {
      throw new Error("from keep");
    };
    const screen = await drawnScreen({ mouse: true, inline: { lines: 1, keep } });
    screen.curs_set(0);
    await idle();
    if (argument === "close") await screen.close();
  },
  async race() {
    const screens = await Promise.all([drawnScreen({ mouse: true }), drawnScreen({ mouse: true })]);
    await idle();
    for (const screen of screens) await screen.close();
  },
  async ownRenderer() {
    const modes = {
      screen: { on: "\x1b[?1049h", off: "\x1b[?1049l" },
      cursor: { on: "\x1b[?25l", off: "\x1b[?25h" },
    };
    const tty = openTty({ modes });
    tty.acquire();
    tty.write("ready.");
    for await (const { name } of tty) tty.write(` ${name}.`);
  },
  /** The terminal seems silent, or as far away as the argument says. */
  async slowLine() {
    const write = process.stdout.write.bind(process.stdout);
    const delay = Number(argument || Infinity);
    /** @type {Uint8Array[]} */
    const underWay = [];
    process.stdout.write = (/** @type {Uint8Array} */ bytes) => {
      underWay.push(bytes);
      if (delay < Infinity) setTimeout(() => write(underWay.shift() ?? ""), delay);
      else writeFileSync(`${folder}/waiting`, String(process.pid));
      return true;
    };
    const screen = await drawnScreen({ mouse: true, ...(delay === Infinity && { probeTimeout: 600_000 }) });
    await screen.close();
  },
};

await SCENES[scene]?.();
