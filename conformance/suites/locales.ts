// Names of locales against glibc's list, and text in and out against ncursesw under generated locales and in xterm.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { Screen } from "@tinfo/curses";
import { loadEntry, localeOf, Terminal } from "@tinfo/terminfo-db";
import { ask, compileC, scratchFolder } from "../harness/oracle.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { withTerminal } from "../harness/terminals/index.ts";

const GENERATED =
  `vi_VN en_IN de_DE de_DE@euro en_US.ISO-8859-15 pl_PL lt_LT tr_TR el_GR he_IL ru_RU ru_RU.KOI8-R uk_UA
  bg_BG`.split(/\s+/);
/** Those of glibc's charsets that have several bytes to a character, or that JavaScript does not know. */
const ONLY_ASCII = /^(EUC|GB|BIG5|ARMSCII|GEORGIAN|KOI8-T|PT154|RK1048)/;

export default async function locales(report: Report): Promise<void> {
  const list = readFileSync("/usr/share/i18n/SUPPORTED", "utf8").trim().split("\n");
  const charsets = new Map(list.map((line) => line.split(" ") as [string, string]));
  const names = report.tally("locales in glibc's list");
  for (const [name, charset] of charsets) {
    const { encoding } = localeOf({ env: { LANG: name } });
    if (ONLY_ASCII.test(charset))
      names.except("only ASCII is sent in this charset", name, encoding, undefined);
    else names.equal(name, encoding, charset.toLowerCase().replace("cp", "windows-"));
  }

  const tally = report.tally("text that is read and drawn as by ncursesw");
  const [oracle, LOCPATH] = [compileC("oracles/locales.c"), scratchFolder()];
  for (const name of GENERATED) {
    const charset = charsets.get(name) as string;
    ask("localedef", ["-i", name.replace(/\.[^@]*/, ""), "-f", charset, join(LOCPATH, name)]);
    const typed = sampleIn(charset);
    const [frame = "", keys = ""] = ask(oracle, [], `${typed}\n`, { LOCPATH, LC_ALL: name }).split(
      "\nkeys: ",
    );
    await compare(name, typed, String.fromCodePoint(...keys.split(" ").map(Number)), frame, tally);
  }

  await typeInXterm(report.tally("text that is typed in xterm"));
}

/** Words in UTF-8, or else every character that the charset has from 0xA0 up. */
function sampleIn(charset: string): string {
  if (charset === "UTF-8") return Buffer.from("Tiếng Việt ₹ 日本").toString("latin1");
  const upperHalf = String.fromCharCode(...Array.from({ length: 0x60 }, (_, index) => 0xa0 + index));
  // Hebrew's marks of direction take no cell.
  const sample = charset === "ISO-8859-8" ? upperHalf.slice(0, -3) : upperHalf;
  return ask("sh", ["-c", 'iconv -c -f "$0" -t "$0" || true', charset], sample);
}

async function compare(
  LANG: string,
  typed: string,
  text: string,
  frame: string,
  tally: Tally,
): Promise<void> {
  const input = new PassThrough();
  let sent = "";
  const output = { write: (bytes: Uint8Array) => (sent += Buffer.from(bytes).toString("latin1")) };
  const screen = new Screen(new Terminal(loadEntry("xterm"), { env: { LANG }, columns: 200 }), output, input);
  const checkSent = (call: string): void => {
    const beyondAscii = (bytes: string): string => bytes.replace(/[\0-\x7f]/g, "");
    tally.equal(`${LANG}: ${call}`, beyondAscii(sent), beyondAscii(frame));
    sent = "";
  };
  screen.stdscr.addstr(text);
  screen.stdscr.refresh();
  checkSent("addstr");

  input.write(`\x1b[200~${typed}\x1b[201~${typed}\r`, "latin1");
  tally.equal(`${LANG}: a paste`, await screen.getch(), { type: "paste", name: "paste", text });
  tally.equal(`${LANG}: getstr`, await screen.getstr(), text);

  sent = "";
  screen.stdscr.erase();
  screen.print(text);
  screen.endwin();
  checkSent("print");
}

async function typeInXterm(tally: Tally): Promise<void> {
  const latin1 = ["+u8", "+lc"];
  const setups: [LANG: string, args: string[]][] = [
    ["de_DE.ISO-8859-1", latin1],
    // The rest send UTF-8, whatever the locale says.
    ["de_DE.ISO-8859-1", []],
    ["C", ["-cjk_width"]],
    ["en_IN", ["-cjk_width"]],
  ];
  for (const [LANG, args] of setups) {
    const file = join(scratchFolder(), "typed");
    const command = [process.execPath, join(import.meta.dirname, "../oracles/typed-text.mjs"), file];
    await withTerminal("xterm", { command, args, env: { LANG } }, async (terminal) => {
      await terminal.shows(/key\?/);
      await terminal.press("adiaeresis");
      await terminal.shows(/line\?/);
      await terminal.press("b", "adiaeresis", "r", "Return");
      await terminal.exited();
    });
    const expected = { key: "ä", line: "bär", isWide: args.includes("-cjk_width") };
    tally.equal(`${LANG} in xterm ${args.join(" ")}`, JSON.parse(readFileSync(file, "utf8")), expected);
  }
}
