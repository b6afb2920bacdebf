// What every runtime is asked to do. It uses nothing but the packages and the language, so that a browser can run it too.
import * as blessed from "@tinfo/blessed";
import * as curses from "@tinfo/curses";
import * as inline from "@tinfo/inline";
import * as input from "@tinfo/input";
import * as probe from "@tinfo/probe";
import * as style from "@tinfo/style";
import * as termcap from "@tinfo/termcap-compat";
import * as database from "@tinfo/terminfo-db";
import * as source from "@tinfo/terminfo-source";
import * as text from "@tinfo/text";
import * as expansion from "@tinfo/tparm";
import * as padding from "@tinfo/tputs";
import * as tty from "@tinfo/tty";
import * as vid from "@tinfo/vid";

const { encodeEntry, loadEntry, parseEntry, setupterm, Terminal, tigetnum } = database;
const NO_DISK = { searchPath: [], env: {} };

/** Also keeps the whole of every package in a bundle. */
export function exportedNames(): string[][] {
  const libraries = [
    blessed,
    curses,
    inline,
    input,
    probe,
    style,
    termcap,
    database,
    source,
    text,
    expansion,
    padding,
    tty,
    vid,
  ];
  return libraries.map((all) => Object.keys(all).sort());
}

/** Results that must be the same everywhere. */
export function observe(): Record<string, unknown> {
  const entry = loadEntry("xterm-256color", NO_DISK);
  const bytes = encodeEntry(entry);
  const encoded = `b64:${btoa(String.fromCharCode(...bytes))}`;
  setupterm("xterm-256color", -1);
  const colors = tigetnum("colors");
  termcap.tgetent(null, "vt52");
  return {
    exports: exportedNames(),
    origin: entry.origin.kind,
    compiled: bytes.join(),
    inline: loadEntry(entry.name, { searchPath: [encoded] }).origin.kind,
    standIn: loadEntry("xterm-ghostty", { ...NO_DISK, fallback: true }).name,
    unknown: codeOf(() => loadEntry("no-such-terminal", NO_DISK)),
    colors,
    cup: expansion.tparm(parseEntry(bytes).string("cup") ?? "", 4, 9),
    setaf: expansion.compile(entry.string("setaf") ?? "")(196),
    clear: padding.stripPadding(loadEntry("vt100", NO_DISK).string("clear") ?? ""),
    cm: termcap.tgoto(termcap.tgetstr("cm") ?? "", 9, 4),
    wrapped: text.wrap("héllo 世界", 6),
    key: new input.Decoder(entry).push(Uint8Array.of(27, 79, 65))[0]?.name,
    piped: inline.style.green("plain"),
    styled: style.truncate(style.createStyle({ term: entry }).ansi256(196)("世界 peace"), 5),
    modes: holdAndRelease(entry),
  };
}

/** What a remote terminal is sent when its cursor is hidden and given back. */
function holdAndRelease(entry: database.Entry): string {
  let sent = "";
  const held = tty.openTty({
    output: { write: (bytes: Uint8Array) => (sent += String.fromCharCode(...bytes)) },
    input: null,
    modes: { cursor: { on: entry.string("civis"), off: entry.string("cnorm") } },
  });
  held.acquire();
  held.release();
  return sent;
}

/** Where an entry is found when the search may use the disk. */
export function locate(name: string, searchPath?: string[]): string | undefined {
  return codeOf(() => loadEntry(name, { searchPath, builtin: false }).origin.kind);
}

/** Puts "héllo 世界" at row 4, column 9, in bold and colour 196, on a terminal of 24 by 80. */
export function draw(output: padding.Output): void {
  const terminal = new Terminal(loadEntry("xterm-256color", NO_DISK), { env: {} });
  const pen = new vid.Pen(terminal);
  new padding.Writer(terminal, output)
    .capability(terminal.entry.string("clear"))
    .bytes(new vid.CursorPlanner(terminal).move(0, 0, 4, 9))
    .bytes(pen.to({ bold: true, foreground: 196 }))
    .text("héllo 世界")
    .bytes(pen.to({}))
    .flush();
}

function codeOf(action: () => unknown): string {
  try {
    return String(action());
  } catch (error) {
    if (error instanceof database.TerminfoError) return error.code;
    throw error;
  }
}
