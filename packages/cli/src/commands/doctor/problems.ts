import { existsSync } from "node:fs";
import {
  type Environment,
  type Finding,
  has8BitControls,
  isTerminalName,
  loadEntry,
  localeOf,
  traceEntry,
} from "@tinfo/terminfo-db";
import { isWindows } from "../../platform.ts";
import { isInline, searchIn } from "../../search.ts";
import { answerProblems, INSTALL_ANSWERS, lacksRgb } from "./answers.ts";
import type { Examination, Problem } from "./examination.ts";
import { type Step, shellWord } from "./remedy.ts";

export function findProblems(examination: Examination): Problem[] {
  return [
    entryProblems,
    placeProblems,
    multiplexerProblems,
    colourProblems,
    localeProblems,
    answerProblems,
  ].flatMap((check) => [...check(examination)]);
}

function* entryProblems({ env, name, entry, answers }: Examination): Generator<Problem> {
  // Windows' terminals set no TERM and need none, and there is no ncurses to install an entry for.
  const onWindows = isWindows(env);
  if (onWindows && name === "") return;
  const chooseAnother = [
    onWindows ? { unset: "TERM" } : { set: "TERM", to: `${multiplexerOf(env) ?? "xterm"}-256color` },
  ];
  if (!isTerminalName(name)) {
    const fault = name === "" ? "TERM is not set." : `"${name}" is not a valid terminal name.`;
    yield { fault, remedy: chooseAnother };
  } else if (entry.origin.standsInFor !== undefined) {
    const near = nearestName(name, env);
    const fault = `No usable terminfo entry was found for "${name}".`;
    if (near !== undefined && (near !== entry.name || near.toLowerCase() === name.trim().toLowerCase())) {
      yield { fault: `${fault} It may be a typo for ${near}.`, remedy: [{ set: "TERM", to: near }] };
    } else if (onWindows) {
      yield { fault, remedy: chooseAnother };
    } else if (answers?.status === "answered") {
      yield {
        fault: `${fault} Install one that is made from the terminal's answers.`,
        remedy: [{ run: INSTALL_ANSWERS }],
      };
    } else {
      yield {
        fault: `${fault} Copy it from a machine that has one, or set TERM=${entry.name}.`,
        remedy: [{ run: `infocmp -x ${shellWord(name)} | ssh THIS_HOST tinfo tic -x -` }],
      };
    }
  } else if (entry.flag("gn") || entry.flag("hc")) {
    const kind = entry.flag("gn")
      ? "a generic type of connection instead of a terminal"
      : "a terminal that prints on paper";
    yield { fault: `${name} describes ${kind}, so most programs refuse to use it.`, remedy: chooseAnother };
  } else if (entry.origin.kind === "builtin" && !onWindows) {
    yield {
      fault: `The entry ${name} is built into tinfo but is not installed, so programs that use ncurses will not find it.`,
      // Not into TERMINFO, which may be a database of a kind that the system's ncurses does not read.
      remedy: [{ run: `tinfo infocmp -x ${shellWord(name)} | tinfo tic -x -o ~/.terminfo -` }],
    };
  }
}

/** The first name that the search suggests. */
function nearestName(name: string, env: Environment): string | undefined {
  try {
    return loadEntry(name, searchIn(env)).name;
  } catch (error) {
    return /Did you mean "([^"\\]+)"/.exec((error as Error).message)?.[1];
  }
}

function* placeProblems({ env, findings }: Examination): Generator<Problem> {
  for (const { location, exists, error } of findings) {
    const isTerminfo = location === env.TERMINFO;
    if (!error) {
      if (!isTerminfo || exists) continue;
      yield {
        fault: `TERMINFO is set to ${location}, which ${absence(location)}.`,
        remedy: [{ unset: "TERMINFO" }],
      };
    } else if (isInline(location)) {
      const variable = /(?:^|\n)(?:hex|b64):/.test(env.TERMINFO ?? "") ? "TERMINFO" : "TERMINFO_DIRS";
      yield { fault: error.message, remedy: [{ unset: variable }] };
    } else {
      const file = error.file ?? location;
      const leavesNothing = isTerminfo && (file === location || !existsSync(location));
      yield {
        fault: error.message,
        remedy: [setAside(file, "damaged"), ...(leavesNothing ? [{ unset: "TERMINFO" }] : [])],
      };
    }
  }
}

/** Why the search passes over a place. */
export function absence(location: string): string {
  return existsSync(location) ? "is neither a folder nor a .db or .cdb file" : "does not exist";
}

function setAside(file: string, suffix: string): Step {
  return { move: file, to: `${file}.${suffix}` };
}

function multiplexerOf(env: Examination["env"]): string | undefined {
  return env.TMUX ? "tmux" : env.STY ? "screen" : undefined;
}

function* multiplexerProblems({ env, name }: Examination): Generator<Problem> {
  if (name !== env.TERM || /^(?:tmux|screen|$)/.test(name)) return;
  const multiplexer = multiplexerOf(env);
  if (!multiplexer) return;
  yield {
    fault: `This shell runs in ${multiplexer}, but TERM describes another terminal.`,
    remedy: [{ set: "TERM", to: `${multiplexer}-256color` }],
  };
}

function* colourProblems(examination: Examination): Generator<Problem> {
  const { env, name, entry } = examination;
  // In a multiplexer, the remedy for TERM comes first, and may well mend this too.
  if (entry.origin.standsInFor !== undefined || !multiplexerProblems(examination).next().done) return;
  const claimsRgb = env.COLORTERM === "truecolor" || env.COLORTERM === "24bit";
  const colours = entry.number("colors") ?? 0;
  if (claimsRgb ? colours < 256 : env.COLORTERM && colours === 0) {
    yield {
      fault: `COLORTERM is ${env.COLORTERM}, but ${name} has ${colours || "no"} colours.`,
      remedy: [wayToColour(examination) ?? { unset: "COLORTERM" }],
    };
  } else if (!claimsRgb && !lacksRgb(examination) && (entry.flag("RGB") || entry.flag("Tc"))) {
    yield {
      fault: `${name} supports 24-bit colour, but many programs only use it if COLORTERM is set to truecolor.`,
      remedy: [{ set: "COLORTERM", to: "truecolor" }],
    };
  }
}

/** Uncovers a richer entry that a stale one shadows, or else names a richer relative. */
function wayToColour({ env, entry, findings }: Examination): Step | undefined {
  const isRich = (finding?: Finding): boolean => (finding?.entry?.number("colors") ?? 0) >= 256;
  const [, shadowed] = findings.filter((finding) => finding.entry);
  const { kind, path } = entry.origin;
  if (kind === "file" && path && isRich(shadowed)) return setAside(path, "old");
  const richer = `${entry.name.replace(/-(?:\d*color|mono|m)$/, "")}-256color`;
  const found = isTerminalName(richer) ? traceEntry(richer, searchIn(env)) : [];
  return isRich(found.find((finding) => finding.entry)) ? { set: "TERM", to: richer } : undefined;
}

function* localeProblems({ env, name, entry }: Examination): Generator<Problem> {
  // Windows has no such variables, and Node writes Unicode to its console whatever the code page.
  if (isWindows(env)) return;
  const { variable, encoding } = localeOf({ env });
  // With no locale we send UTF-8, but C programs do not.
  const isUtf8 = variable !== undefined && encoding === "utf-8";
  const hasEightBitControls = has8BitControls(entry);
  if (isUtf8 && hasEightBitControls) {
    yield {
      fault: `${name} uses 8-bit control characters, which are not valid UTF-8, but ${variable} selects a UTF-8 locale.`,
      remedy: [{ set: variable ?? "LANG", to: "C" }],
    };
  } else if (!isUtf8 && !hasEightBitControls && (entry.number("colors") ?? 0) >= 256) {
    // A terminal of 256 colours is recent enough to expect UTF-8; an older one may well be right without it.
    const setting = variable ? `${variable} is ${env[variable]}` : "no locale is set";
    yield {
      fault: `${entry.name} is a terminal that expects UTF-8, but ${setting}.`,
      remedy: [{ set: variable ?? "LANG", to: "C.UTF-8" }],
    };
  }
}
