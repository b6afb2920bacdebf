// The probe in real terminals, under their own TERM and under one that lies: its answers, and that it leaves no trace.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { type ProbeResult, probe } from "@tinfo/probe";
import { type Capability, createEntry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import { textWidth } from "@tinfo/text";
import xterm from "@xterm/headless";
import ssh2 from "ssh2";
import { scratchFolder } from "../harness/oracle.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { type RealTerminal, type TerminalName, textOf, withTerminal } from "../harness/terminals/index.ts";

type Saved = Omit<ProbeResult, "entry"> & {
  capabilities: Capability[];
  rounds: number;
  hasSwitched: boolean;
  typed: string;
  keptModes: boolean;
};

const PROGRAM = [process.execPath, join(import.meta.dirname, "../oracles/probed.mjs")];

/**
 * The name and version, the round trips, and features that each terminal has, lacks (-), or cannot be asked about (?).
 * From their manuals, and from their replies to the bare requests. The trips after the second measure widths.
 */
const EXPECTED: [TerminalName, identity: RegExp, trips: number, features: string][] = [
  ["xterm", /^XTerm 379$/, 4, "-AmbiguousWide RGB -Smulx -Setulc -Sync Ss fe Eneks -fullkbd"],
  ["kitty", /^kitty 0\.26\.5$/, 2, "RGB Smulx Setulc Sync Hls Ss Ms fe fullkbd ?Eneks"],
  ["alacritty", /^Alacritty$/, 2, "RGB Smulx Hls ?Sync -fullkbd"],
  ["st", /^$/, 1, "?RGB ?Sync ?fullkbd"],
  ["urxvt", /^urxvt$/, 2, "?RGB -Sync fe BE -rep"],
  ["putty", /^PuTTY$/, 2, "?RGB ?Smulx ?Sync"],
  ["vte", /^VTE 0\.70\.\d$/, 3, "-AmbiguousWide RGB Smulx Hls -Sync Ss fe -fullkbd"],
  ["tmux", /^tmux 3\.3a$/, 2, "RGB Smulx ?Sync ?Hls"],
  ["current tmux", /^tmux 3\.[6-9][a-z]?$/, 2, "RGB Smulx Setulc Hls fe BE Enscheme -fullkbd"],
  ["screen", /^screen 4\.9\.0$/, 1, "-RGB ?Smulx -rep"],
  ["zellij", /^Zellij 0\.4\d\.\d$/, 2, "RGB Smulx Setulc Sync fullkbd"],
  ["neovim", /^libvterm 0\.3$/, 2, "RGB Smulx ?Setulc Sync Ss fullkbd -rep"],
  ["vim", /^libvterm 0\.3$/, 2, "RGB Smulx ?Setulc -Sync Ss -rep"],
  ["linux", /^$/, 1, "?RGB ?Sync ?fullkbd"],
  ["mosh", /^mosh$/, 1, "?RGB ?Sync -rep"],
  ["xterm.js", /^xterm\.js$/, 2, "RGB Smulx Setulc Sync fe -fullkbd"],
];

/** The others are not tried, since their alternate screen is not certain, or they draw on another terminal. */
const EMOJI: Partial<Record<TerminalName, string>> = {
  kitty: "EmojiVS -EmojiZWJ EmojiFlag EmojiTone",
  vte: "-EmojiVS -EmojiZWJ EmojiFlag -EmojiTone",
  "xterm.js": "-EmojiVS -EmojiZWJ EmojiFlag -EmojiTone",
};

/** Under its own TERM, st is asked for its colours, and the Linux console for nothing. */
const OWN_TRIPS: Partial<Record<TerminalName, number>> = { st: 2, linux: 0 };

const READS_COLORS = [
  "xterm",
  "kitty",
  "tmux",
  "current tmux",
  "screen",
  "zellij",
  "neovim",
  "vim",
  "linux",
  "mosh",
  "xterm.js",
];

export default async function probeSuite(report: Report): Promise<void> {
  const answers = report.tally("answers of real terminals");
  const traces = report.tally("probes that leave no trace");
  for (const [terminal, identity, trips, features] of EXPECTED) {
    // The terminal's own, one that says too little, and one that says too much.
    const terms = ["", "xterm", "xterm-kitty", "xterm+"];
    for (const [index, result] of (await run(terminal, traces, { terms })).entries()) {
      const term = terms[index];
      const subject = `${terminal} as ${term || "itself"}`;
      const emoji = term === "xterm+" && EMOJI[terminal];
      const rounds = emoji ? 3 : term ? trips : (OWN_TRIPS[terminal] ?? trips);
      answers.equal(`${subject}: round trips`, result.rounds, rounds);
      const measures = Boolean(emoji) || features.includes("AmbiguousWide");
      answers.equal(`${subject}: uses the alternate screen`, result.hasSwitched, measures);
      if (rounds === 0) answers.equal(subject, result.status, "skipped");
      else checkAnswers(subject, result, identity, `${features} ${emoji || "?EmojiZWJ"}`, answers);
    }
  }
  const [, , , kittyFeatures = ""] = EXPECTED.find(([terminal]) => terminal === "kitty") ?? [];

  const [slow] = await run("kitty", traces, { terms: ["xterm"], delay: 300 });
  checkAnswers("kitty, 300 ms away and a byte at a time", slow as Saved, /^kitty /, kittyFeatures, answers);

  // The outer terminal draws emoji wider than tmux takes them to be.
  const socket = join(scratchFolder(), "tmux");
  await run("kitty", traces, { terms: ["+"], inside: ["tmux", "-S", socket, "-f", "/dev/null"] });

  for (const [scheme, background] of Object.entries({ light: "#fdf6e3", dark: "#002b36" })) {
    const args = ["-o", `background=${background}`, "-o", "foreground=#657b83"];
    const [result] = await run("kitty", traces, { terms: ["unheard-of"], args });
    const colors = [result?.foreground, result?.background, result?.scheme];
    answers.equal(`kitty's ${scheme} colours`, colors, ["#657b83", background, scheme]);
    if (scheme === "dark")
      checkOwnEntry(result as Saved, report.tally("capabilities taken from kitty itself"));
  }

  const [plain] = await run("xterm", traces, {
    terms: ["xterm-direct"],
    args: ["-xrm", "XTerm*directColor: false", "-xrm", "XTerm*allowTcapOps: true"],
  });
  answers.equal(
    "xterm's steady block",
    createEntry("probed", plain?.capabilities).string("Se"),
    "\x1b[0 q\x1b[2 q",
  );
  checkAnswers("xterm without direct colour", plain as Saved, /^XTerm /, "-RGB", answers);

  await checkAmbiguousWidths(answers, traces);

  answers.equal("through SSH", await throughSsh(), ["answered", "xterm.js", true, "ls"]);
  answers.equal(
    "the widths that the emoji flags vouch for",
    ["❤️", "👩‍💻", "🇯🇵", "👍🏽"].map((emoji) => textWidth(emoji)),
    [2, 2, 2, 2],
  );
}

async function checkAmbiguousWidths(answers: Tally, traces: Tally): Promise<void> {
  const setups: [term: string, args: string[], trips: number, feature: string][] = [
    ["xterm", ["-cjk_width"], 4, "AmbiguousWide"],
    // Here the third trip only sets the program's colour again.
    ["xterm-", ["-cjk_width"], 3, "?AmbiguousWide"],
    ["xterm", ["-cjk_width", "-xrm", "XTerm*titeInhibit: true"], 3, "?AmbiguousWide"],
    // Latin-1.
    ["xterm", ["+u8", "+lc"], 4, "?AmbiguousWide"],
  ];
  for (const [term, args, trips, feature] of setups) {
    const [result] = await run("xterm", traces, { terms: [term], args });
    const subject = `${term} ${args.join(" ")}`;
    answers.equal(`${subject}: round trips`, result?.rounds, trips);
    checkAnswers(subject, result as Saved, /^XTerm /, feature, answers);
  }
}

interface Run {
  readonly terms: string[];
  readonly delay?: number;
  readonly args?: string[];
  /** A tmux command, in which to run. */
  readonly inside?: string[];
}

function run(
  name: TerminalName,
  tally: Tally,
  { terms, delay = 0, args = [], inside }: Run,
): Promise<Saved[]> {
  const file = join(scratchFolder(), "results");
  const program = [...PROGRAM, file, String(delay), ...terms];
  const held = ["set", "-g", "status", "off", ";", "new", "sh", "-c", '"$@"; echo end; read line', "sh"];
  const command = inside ? [...inside, ...held, ...program] : program;
  return withTerminal(name, { command, args }, async (terminal) => {
    if (delay) {
      await terminal.shows(/AAAA/);
      await terminal.press("Up", "q");
    }
    if (inside) await terminal.shows(/^end/m);
    else tally.equal(`${name}: exit status`, await terminal.exited(), 0);
    const results: Saved[] = JSON.parse(readFileSync(file, "utf8"));
    const subject = `${name}${inside ? ", round tmux" : ""}`;
    await checkScreen(subject, terminal, terms.length, tally);
    for (const { rounds, typed, keptModes } of results) {
      const expected = { isBrief: true, typed: delay ? "\x1b[Aq" : "", keptModes: true };
      tally.equal(subject, { isBrief: rounds <= 4, typed, keptModes }, expected);
    }
    if (inside) await terminal.type("\n").then(() => terminal.exited());
    return results;
  });
}

async function checkScreen(
  subject: string,
  terminal: RealTerminal,
  probes: number,
  tally: Tally,
): Promise<void> {
  await terminal.settle();
  const rows = await terminal.rows();
  const shown = rows
    .map(textOf)
    .join("\n")
    .replace(/\nend\b/, "")
    .trim();
  tally.equal(
    `${subject}: the screen`,
    shown,
    `history${`\n${"AAAA!BBBB CCCC?".padEnd(80, "=")}`.repeat(probes)}`,
  );
  if (!READS_COLORS.includes(terminal.name)) return;
  const colors = rows.flatMap((row) =>
    row.filter(({ text }) => text === "!").map(({ foreground }) => foreground),
  );
  tally.equal(`${subject}: the colour that was set`, colors, Array(probes).fill(1));
}

function checkAnswers(
  subject: string,
  result: Saved,
  identity: RegExp,
  features: string,
  tally: Tally,
): void {
  const known = [result.name, result.version].join(" ").trim();
  tally.check(
    `${subject}: ${result.status} as ${known}`,
    result.status === "answered" && identity.test(known),
  );
  const entry = createEntry("probed", result.capabilities);
  for (const [, sign, feature = ""] of features.matchAll(/([-?]?)(\w+)/g)) {
    const supported = result.findings.find(({ capability }) => capability === feature)?.supported;
    tally.equal(`${subject}: ${feature}`, supported, sign === "?" ? undefined : sign === "");
    const isPresent = entry.flag(feature) || entry.string(feature) !== undefined;
    if (sign !== "?") tally.equal(`${subject}: ${feature} in the entry`, isPresent, sign === "");
  }
}

/** Under a TERM that is not installed, wherever xterm's entry and kitty's own differ the result has kitty's. */
function checkOwnEntry({ capabilities }: Saved, tally: Tally): void {
  const [probed, kitty] = [createEntry("probed", capabilities), loadEntry("xterm-kitty")];
  for (const name of "cr cub1 cud1 ht cup acsc sgr sgr0 smcup rmcup smkx cnorm setaf setrgbf kbs kmous kf5".split(
    " ",
  )) {
    tally.equal(name, probed.string(name), kitty.string(name));
  }
  tally.equal("colors", probed.number("colors"), kitty.number("colors"));
}

/** A server on loopback probes its client, whose terminal is xterm.js and whose user has typed ahead. */
async function throughSsh(): Promise<unknown[]> {
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const server = new ssh2.Server({ hostKeys: [privateKey.export({ type: "sec1", format: "pem" })] });
  const served = new Promise<ssh2.ServerChannel>((resolve) => {
    server.on("connection", (connection) => {
      connection.on("authentication", (context) => context.accept());
      connection.on("session", (accept) => accept().on("shell", (open) => resolve(open())));
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = new ssh2.Client();
  client.connect({ host: "127.0.0.1", port: (server.address() as AddressInfo).port, username: "user" });
  await once(client, "ready");
  client.shell(false, (error, stream) => {
    if (error) throw error;
    const screen = new xterm.Terminal();
    stream.on("data", (bytes: Buffer) => screen.write(bytes)).write("ls");
    screen.onData((text) => stream.write(text));
  });
  const channel = await served;
  const terminal = new Terminal(loadEntry("xterm"), { env: {} });
  const { status, name, entry } = await probe(terminal, channel, channel, { timeout: 60_000 });
  const typed = String(channel.read());
  client.end();
  server.close();
  return [status, name, entry.flag("RGB"), typed];
}
