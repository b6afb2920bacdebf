import { type Entry, type Environment, type Finding, isTerminalName, traceEntry } from "@tinfo/terminfo-db";
import { isInline, searchIn } from "../../search.ts";

export interface Problem {
  readonly fault: string;
  /** A shell command. */
  readonly remedy: string;
}

export interface Examination {
  readonly env: Environment;
  /** The name under examination; empty if TERM is not set. */
  readonly name: string;
  readonly findings: readonly Finding[];
  /** The entry that programs get, which may be a stand-in. */
  readonly entry: Entry;
}

const GOOD_DEFAULT = "xterm-256color";

export function findProblems(examination: Examination): Problem[] {
  return [entryProblems, placeProblems, multiplexerProblems, colourProblems, localeProblems].flatMap(
    (check) => [...check(examination)],
  );
}

/** The variable that sets the character encoding, by POSIX's order of precedence. */
export function localeVariable(env: Environment): string | undefined {
  return ["LC_ALL", "LC_CTYPE", "LANG"].find((variable) => env[variable]);
}

function* entryProblems({ name, entry }: Examination): Generator<Problem> {
  if (!isTerminalName(name)) {
    const fault = name === "" ? "TERM is not set." : `"${name}" cannot be the name of a terminal.`;
    yield { fault, remedy: `export TERM=${GOOD_DEFAULT}` };
  } else if (entry.origin.standsInFor !== undefined) {
    yield {
      fault: `No place has a good entry for ${name}. Copy it from a machine that has one, or set TERM=${entry.name}.`,
      remedy: `infocmp -x ${shellWord(name)} | ssh THIS_HOST tinfo tic -x -`,
    };
  } else if (entry.origin.kind === "builtin") {
    yield {
      fault: `${name} is only built in, so programs that use ncurses will not find it.`,
      remedy: `tinfo infocmp -x ${shellWord(name)} | tinfo tic -x -`,
    };
  }
}

function* placeProblems({ env, findings }: Examination): Generator<Problem> {
  for (const { location, exists, error } of findings) {
    if (!error) {
      if (location !== env.TERMINFO || exists) continue;
      yield { fault: `TERMINFO names ${location}, which does not exist.`, remedy: "unset TERMINFO" };
    } else if (isInline(location)) {
      yield {
        fault: error.message,
        remedy: `unset ${isInline(env.TERMINFO ?? "") ? "TERMINFO" : "TERMINFO_DIRS"}`,
      };
    } else {
      const file = error.file ?? location;
      yield { fault: error.message, remedy: `mv -- ${shellWord(file)} ${shellWord(`${file}.damaged`)}` };
    }
  }
}

function* multiplexerProblems({ env, name }: Examination): Generator<Problem> {
  if (name !== env.TERM || /^(?:tmux|screen|$)/.test(name)) return;
  const multiplexer = env.TMUX ? "tmux" : env.STY ? "screen" : undefined;
  if (!multiplexer) return;
  yield {
    fault: `This shell runs in ${multiplexer}, but TERM describes another terminal.`,
    remedy: `export TERM=${multiplexer}-256color`,
  };
}

function* colourProblems({ env, name, entry }: Examination): Generator<Problem> {
  if (entry.origin.standsInFor !== undefined) return;
  const claimsRgb = env.COLORTERM === "truecolor" || env.COLORTERM === "24bit";
  const colours = entry.number("colors") ?? 0;
  if (claimsRgb ? colours < 256 : env.COLORTERM && colours === 0) {
    const richer = `${entry.name.replace(/-(?:\d*color|mono|m)$/, "")}-256color`;
    const known =
      isTerminalName(richer) && traceEntry(richer, searchIn(env)).some((finding) => finding.entry);
    yield {
      fault: `COLORTERM is ${env.COLORTERM}, but ${name} has ${colours || "no"} colours.`,
      remedy: known ? `export TERM=${shellWord(richer)}` : "unset COLORTERM",
    };
  } else if (!claimsRgb && (entry.flag("RGB") || entry.flag("Tc"))) {
    yield {
      fault: `${name} has RGB colour, but many programs look only at COLORTERM, which does not say so.`,
      remedy: "export COLORTERM=truecolor",
    };
  }
}

function* localeProblems({ env, name, entry }: Examination): Generator<Problem> {
  const variable = localeVariable(env);
  const isUtf8 = /utf-?8/i.test(env[variable ?? "LANG"] ?? "");
  const hasEightBitControls = /[\x80-\x9f]/.test(entry.string("cup")?.[0] ?? "");
  if (isUtf8 && hasEightBitControls) {
    yield {
      fault: `${name} sends 8-bit controls, which are not valid in the UTF-8 that ${variable} asks for.`,
      remedy: `export ${variable}=C`,
    };
  } else if (!isUtf8 && !hasEightBitControls && (entry.number("colors") ?? 0) >= 256) {
    // A terminal of 256 colours is recent enough to expect UTF-8; an older one may well be right without it.
    const setting = variable ? `${variable} is ${env[variable]}` : "no locale is set";
    yield {
      fault: `${entry.name} is a terminal that expects UTF-8, but ${setting}.`,
      remedy: `export ${variable ?? "LANG"}=C.UTF-8`,
    };
  }
}

function shellWord(text: string): string {
  return /^[\w./:+@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
