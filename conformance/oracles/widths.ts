// The columns that real terminals and libraries give to text.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import unicode11 from "@xterm/addon-unicode11";
import headless from "@xterm/headless";
import { ask, CLEAN_ENV, compileC, scratchFolder } from "../harness/oracle.ts";
import { type TerminalName, withTerminal } from "../harness/terminals/index.ts";
import { privateTmux } from "../harness/tmux.ts";

export const CODES = 0x110000;
export const NOT_MEASURED = -1;

export interface Measurement {
  readonly source: string;
  /** By code point. */
  readonly widths: Int8Array;
  readonly clusterWidths: number[];
}

/** Gives the columns that each text takes after a letter. */
type Ruler = (texts: string[]) => number[] | Promise<number[]>;

/** The newest Unicode that xterm.js knows, and the glibc of Debian 10 and RHEL 8. */
const KNOWN_EVERYWHERE = "11.0";
const TAGS_AND_SELECTORS = 0xe0;

/** Characters of no width, to which a source gives columns that the table of disputes leaves out. */
interface Omission {
  readonly source: string;
  readonly characters: string;
  readonly width: number;
  readonly reason: string;
}

const SPELLED_OUT =
  "U+200C and U+200D are spelled out, and allowing for that would cut Persian and emoji near a row's end everywhere";
const NEVER_SENT = "U+200B is spelled out, but refresh does not send it";

export const OMISSIONS: Omission[] = [
  { source: "Neovim", characters: "\u200b", width: 6, reason: NEVER_SENT },
  { source: "Vim", characters: "\u200b", width: 6, reason: NEVER_SENT },
  { source: "Vim", characters: "\u200c\u200d", width: 6, reason: SPELLED_OUT },
  {
    source: "Vim",
    characters: "\u3099\u309a",
    width: 1,
    reason:
      "a voicing mark of kana widens a narrow character, which refresh allows for after any combining mark",
  },
];

const KITTY_RULER = `
import sys
from kitty.fast_data_types import Screen
screen = Screen(None, 1, 80)
with open(sys.argv[-2], encoding="utf8") as texts, open(sys.argv[-1], "w") as output:
    for text in texts:
        screen.carriage_return()
        screen.draw("a" + text[:-1])
        output.write(f"{screen.cursor.x - 1}\\n")
`;

/** Whether a window sends it to the terminal as it is. */
export function isPrintable(code: number): boolean {
  const isControl = code < 0x20 || (code >= 0x7f && code < 0xa0);
  return !isControl && (code < 0xd800 || code > 0xdfff) && code !== 0x2028 && code !== 0x2029;
}

/** Has 1 for each code point that was unassigned in the Unicode that every terminal in use knows. */
export function tooNew(): Uint8Array {
  const program = `print join " ", prop_invlist("Present_In=${KNOWN_EVERYWHERE}")`;
  const bounds = ask("perl", ["-MUnicode::UCD=prop_invlist", "-e", program]).split(" ").map(Number);
  const flags = new Uint8Array(CODES).fill(1);
  for (let index = 0; index < bounds.length; index += 2) flags.fill(0, bounds[index], bounds[index + 1]);
  return flags;
}

/** Has each source measure the code points, and some clusters. */
export async function measureWidths(clusters: string[] = []): Promise<Measurement[]> {
  const measurements: Measurement[] = [];
  for (const [source, ruler, sampledFrom] of sources()) {
    const codes: number[] = [];
    for (let code = 0; code < CODES; code++) {
      const isAsked = code < sampledFrom || code >> 12 === TAGS_AND_SELECTORS || code % 61 === 0;
      if (isAsked && isPrintable(code)) codes.push(code);
    }
    const texts = codes.map((code) => String.fromCodePoint(code)).concat(clusters);
    const answers = await ruler(texts);
    if (answers.length !== texts.length) throw new Error(`${source} left some questions unanswered.`);
    const widths = new Int8Array(CODES).fill(NOT_MEASURED);
    codes.forEach((code, index) => {
      widths[code] = answers[index] as number;
    });
    measurements.push({ source, widths, clusterWidths: answers.slice(codes.length) });
  }
  return measurements;
}

/** The widths in an xterm that draws East Asian Ambiguous characters wide. */
export async function measureInCjkXterm(texts: string[]): Promise<number[]> {
  const program = compileC("oracles/widths.c", []);
  return commandRuler("xvfb-run", "-a", "xterm", "-u8", "-cjk_width", "-e", program, "terminal")(texts);
}

/** The slower sources are asked only a sample of the later planes, which are ideographs, empty or private. */
function sources(): [name: string, ruler: Ruler, sampledFrom: number][] {
  const program = compileC("oracles/widths.c", []);
  const onTerminal = [program, "terminal"];
  return [
    ["glibc", commandRuler(program, "wcwidth"), CODES],
    ["xterm.js with Unicode 6", xtermJsRuler("6"), CODES],
    ["xterm.js with Unicode 11", xtermJsRuler("11"), CODES],
    ["kitty", commandRuler("kitty", "+runpy", KITTY_RULER), CODES],
    ["tmux", fileRuler((files) => runInTmux([...onTerminal, ...files])), 0x40000],
    ["GNU screen", commandRuler("screen", "-c", "/dev/null", "-U", "-Dm", ...onTerminal), 0x40000],
    ["xterm", commandRuler("xvfb-run", "-a", "xterm", "-u8", "-e", ...onTerminal), 0x20000],
    ["the current tmux", terminalRuler("current tmux", onTerminal), 0x40000],
    ["Neovim", terminalRuler("neovim", onTerminal), 0x20000],
    ["Vim", terminalRuler("vim", onTerminal), 0x20000],
    ["Zellij", terminalRuler("zellij", onTerminal), 0x20000],
    ["Ghostty", ghosttyRuler("\x1b[?2027l"), 0x20000],
    ["Ghostty by graphemes", ghosttyRuler("\x1b[?2027h"), 0x20000],
  ];
}

/** `run` is given a file of texts, and one to write their widths to. */
function fileRuler(run: (files: [string, string], folder: string) => unknown): Ruler {
  return async (texts) => {
    const folder = scratchFolder();
    const [input, output] = [join(folder, "texts"), join(folder, "widths")];
    writeFileSync(input, `${texts.join("\n")}\n`);
    await run([input, output], folder);
    return readFileSync(output, "latin1").trimEnd().split("\n").map(Number);
  };
}

function commandRuler(command: string, ...args: string[]): Ruler {
  return fileRuler((files, folder) => {
    const env = { ...CLEAN_ENV, LC_ALL: "C.UTF-8", HOME: folder, SCREENDIR: folder };
    execFileSync(command, [...args, ...files], { env, stdio: "pipe", timeout: 300_000 });
  });
}

function terminalRuler(name: TerminalName, command: string[]): Ruler {
  return fileRuler((files) =>
    withTerminal(name, { command: [...command, ...files] }, (real) => real.exited()),
  );
}

function runInTmux(command: string[]): void {
  const script = '"$@"; tmux wait-for -S measured; sleep 60';
  const session = ["new-session", "-d", "sh", "-c", script, "sh", ...command];
  privateTmux("utf8")(...session, ";", "wait-for", "measured", ";", "kill-server");
}

function xtermJsRuler(version: string): Ruler {
  const terminal = new headless.Terminal({ allowProposedApi: true });
  terminal.loadAddon(new unicode11.Unicode11Addon());
  terminal.unicode.activeVersion = version;
  // Writing a million characters is slow, so this reaches for the table itself.
  type Inside = { _core: { unicodeService: { getStringCellWidth(text: string): number } } };
  const { unicodeService } = (terminal as unknown as Inside)._core;
  return (texts) => texts.map((text) => unicodeService.getStringCellWidth(`a${text}`) - 1);
}

function ghosttyRuler(mode: string): Ruler {
  return async (texts) => {
    Object.assign(globalThis, { self: globalThis });
    const { Ghostty } = await import("ghostty-web");
    const terminal = (await Ghostty.load()).createTerminal(80, 2);
    terminal.write(mode);
    let replies = "";
    for (let first = 0; first < texts.length; first += 256) {
      const questions = texts.slice(first, first + 256).map((text) => `\r\x1b[Ka${text}\x1b[6n`);
      terminal.write(questions.join(""));
      while (terminal.hasResponse()) replies += terminal.readResponse();
    }
    return Array.from(replies.matchAll(/;(\d+)R/g), ([, column]) => Number(column) - 2);
  };
}
