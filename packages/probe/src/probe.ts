import type { ReplyEvent } from "@tinfo/input";
import { createEntry, type Entry, loadEntry, type Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { converse, type Input, isPipeOrFile } from "@tinfo/tty";
import { type Colors, colorsIn } from "./colors.ts";
import { ASK_POSITION, type Conversation, repliesTo } from "./conversation.ts";
import { ProbeError } from "./errors.ts";
import { amend, type Finding, findingsOf, type Verdict } from "./features.ts";
import { ASK_IDENTITY, featuresOf, type Identity, identify, mannersOf } from "./identity.ts";
import { askOwnEntry, capabilitiesIn, ownCapabilities } from "./own-capabilities.ts";
import { cursorReset, questions, verdictsOn } from "./questions.ts";
import {
  EMOJI_TRIALS,
  emojiVerdicts,
  FIRST_TRIALS,
  findScratch,
  readsUtf8,
  repeatVerdict,
  tryOut,
} from "./trials.ts";

export interface ProbeOptions {
  /** How many milliseconds to wait for each of the round trips, which are three at most. 1000 by default. */
  readonly timeout?: number | undefined;
}

/** What the terminal said, and what is left over for whoever reads it next. */
export interface ProbeResult extends Identity, Colors {
  /** The terminal's entry, amended. It is the very same if nothing was learnt. */
  readonly entry: Entry;
  /** After `silent`, replies may yet come. With `skipped`, nothing was sent. */
  readonly status: "answered" | "silent" | "skipped";
  readonly findings: readonly Finding[];
  /** Keys typed meanwhile, and any half of a sequence, unless they could be put back into the stream. */
  readonly unread: Uint8Array;
  /** For `Decoder.expectPosition`, so that a late position is not read as F3. */
  readonly owedPositions: number;
}

type Learnt = Omit<ProbeResult, "unread" | "owedPositions">;

const DEFAULT_TIMEOUT = 1000;
/** What `setTimeout` can count. */
const LONGEST_TIMEOUT = 0x7fffffff;

/** Asks a terminal what it can do, and leaves no trace. A reader of `input` that is not tinfo's sees the replies. */
export async function probe(
  terminal: Terminal,
  output: Output,
  input: Input,
  options: ProbeOptions = {},
): Promise<ProbeResult> {
  checkArguments(terminal, output, input, options);
  if (isPipeOrFile(output) || isPipeOrFile(input) || !mayBeAsked(terminal)) {
    return {
      entry: terminal.entry,
      status: "skipped",
      findings: [],
      unread: new Uint8Array(),
      owedPositions: 0,
    };
  }
  const timeout = options.timeout ?? DEFAULT_TIMEOUT;
  const { ask, end } = converse(output, input);
  let learnt: Learnt;
  let leftOver: Omit<ProbeResult, keyof Learnt>;
  try {
    learnt = await interview({ ask: (requests) => ask(requests, timeout) }, terminal, output);
  } finally {
    leftOver = end();
  }
  return { ...learnt, ...leftOver };
}

async function interview(conversation: Conversation, terminal: Terminal, output: Output): Promise<Learnt> {
  const { entry } = terminal;
  const silent: Learnt = { entry, status: "silent", findings: [] };

  // First, only what no terminal prints: who it is, and where its cursor is.
  const first = await conversation.ask(ASK_IDENTITY + ASK_POSITION);
  if (!first) return silent;
  const identity = identify(first);
  const manners = mannersOf(identity, entry.number("colors") !== undefined);
  const positions = repliesTo(first, "CPR");
  const cursor = positions.length === 1 ? positions[0] : undefined;
  const columns = output.columns || output.cols || terminal.columns;
  const scratch = cursor && findScratch(cursor, output.rows || terminal.lines, columns);

  // Second, whatever that terminal can take.
  const isAtEdge = !cursor || cursor.x >= columns - 1;
  const second = await conversation.ask(
    questions(manners, !isAtEdge) + (scratch ? tryOut(FIRST_TRIALS, scratch) : ""),
  );
  if (!second) return { ...silent, ...identity };
  const verdicts: Verdict[] = [
    ...verdictsOn(second, manners),
    ...(scratch ? repeatVerdict(second, scratch) : []),
    ...featuresOf(identity).map(([feature, supported]): Verdict => [feature, supported, "version"]),
  ];

  // Third, what depends on those answers. xterm knows only its keys, and gives them as they are in the present mode.
  const said = capabilitiesIn(second);
  const wantsOwnEntry = entry.origin.standsInFor !== undefined && said.has("cup");
  const triesEmoji = scratch && manners.emoji && readsUtf8(second, scratch);
  const requests = (triesEmoji ? tryOut(EMOJI_TRIALS, scratch) : "") + (wantsOwnEntry ? askOwnEntry() : "");
  const third: ReplyEvent[] | undefined = requests ? await conversation.ask(requests) : [];
  if (triesEmoji && third) verdicts.push(...emojiVerdicts(third, scratch));

  const own = wantsOwnEntry && third ? ownCapabilities(third) : [];
  const start = startingPoint(entry, identity);
  const base = createEntry(start.names, [...start.capabilities(), ...own]);
  const findings = findingsOf(entry, verdicts);
  const changes = [...amend(base, findings, Number(said.get("Co")) >= 256), ...cursorReset(second, identity)];
  const { standsInFor } = entry.origin;
  const origin = standsInFor === undefined ? undefined : ({ kind: "memory", standsInFor } as const);
  const isSame = changes.length === 0 && own.length === 0 && start === entry;
  return {
    entry: isSame ? entry : createEntry(base.names, [...base.capabilities(), ...changes], origin),
    status: third ? "answered" : "silent",
    ...identity,
    ...colorsIn(second),
    findings,
  };
}

function mayBeAsked({ entry, env }: Terminal): boolean {
  // These print even harmless requests. On the Linux console, some change its settings.
  if (env.TERM_PROGRAM === "Apple_Terminal" || env.TERMINAL_EMULATOR === "JetBrains-JediTerm") return false;
  if (entry.name.startsWith("linux")) return false;
  // A name that is not installed here is most likely that of a new terminal.
  const isUnknown = entry.name === "dumb" && /^(?!dumb)./.test(entry.origin.standsInFor ?? "");
  return isUnknown || isAnsi(entry);
}

function isAnsi(entry: Entry): boolean {
  return /^(\x1b\[|\x9b)/.test(entry.string("cup") ?? "");
}

/** A terminal that answers is not dumb, whatever stood in for it. */
function startingPoint(entry: Entry, { name }: Identity): Entry {
  return isAnsi(entry) ? entry : loadEntry(name ? "xterm" : "vt100", { searchPath: [] });
}

function checkArguments(terminal: Terminal, output: Output, input: Input, options: ProbeOptions): void {
  if (typeof terminal?.entry?.flag !== "function") {
    throw new ProbeError("probe takes a Terminal first: new Terminal(loadEntry(name)).");
  }
  if (typeof output?.write !== "function") {
    throw new ProbeError("An output must have a write method, as process.stdout has.");
  }
  const has = (method: string): boolean => typeof Reflect.get(Object(input), method) === "function";
  if (!has("onData") && !(has("on") && has("off"))) {
    throw new ProbeError(
      "An input must be a readable stream, such as process.stdin, or an xterm.js terminal.",
    );
  }
  const timeout = typeof options === "object" && options ? (options.timeout ?? 0) : undefined;
  if (typeof timeout !== "number" || !(timeout >= 0 && timeout <= LONGEST_TIMEOUT)) {
    throw new ProbeError(`The options are { timeout }, which is from 0 to ${LONGEST_TIMEOUT} milliseconds.`);
  }
}
