// The rounds of requests, and the entry that is made of the replies.
import type { ReplyEvent } from "@tinfo/input";
import {
  createEntry,
  type Entry,
  identifyTerminal,
  isAnsi,
  loadEntry,
  type TerminalProfile,
} from "@tinfo/terminfo-db";
import { type Colors, colorsIn } from "./colors.ts";
import { type Conversation, repliesTo } from "./conversation.ts";
import { amend, type Feature, type Finding, findingsOf, type Verdict } from "./features.ts";
import { askOwnEntry, capabilitiesIn, ownCapabilities } from "./own-capabilities.ts";
import { cursorReset, question, type Request, restoreCursor, verdictsOn } from "./questions.ts";
import { restoreStyle } from "./styles.ts";
import {
  AMBIGUOUS_TRIAL,
  drawTrials,
  EMOJI_TRIALS,
  hasRoomForTrials,
  hasSwitched,
  rehearsal,
  type Trial,
  trialVerdicts,
} from "./trials.ts";

export interface Identity {
  readonly name?: string;
  readonly version?: string;
}

export interface Learnt extends Identity, Colors {
  /** The terminal's entry, amended. It is the very same if nothing was learnt. */
  readonly entry: Entry;
  /** After `silent`, replies may yet come. With `skipped`, nothing was sent. */
  readonly status: "answered" | "silent" | "skipped";
  readonly findings: readonly Finding[];
}

interface Subject {
  readonly entry: Entry;
  readonly columns: number;
  readonly measureEmoji: boolean;
  readonly measureAmbiguous: boolean;
}

interface FollowUp {
  /** What brings back the user's cursor and style. */
  readonly repairs: string;
  readonly trials: readonly Trial[];
  /** Whether no setting can take the alternate screen away. */
  readonly isScreenCertain: boolean;
}

const ASK_DA2 = "\x1b[>c";

export async function interview(conversation: Conversation, subject: Subject): Promise<Learnt> {
  const { entry, columns, measureEmoji, measureAmbiguous } = subject;
  const silent: Learnt = { entry, status: "silent", findings: [] };

  // First, only what Vim sends to every terminal. XTVERSION has to wait, since JetBrains' changes its cursor at it.
  const replies = await conversation.ask(ASK_DA2);
  if (!replies) return silent;
  let profile = profileOf(entry, replies);

  // Then whatever that terminal can take. If XTVERSION shows it to be another, that may take more.
  const asked = new Set<Request>();
  const spell = (request: Request): string => {
    if ((request === "emoji" && !measureEmoji) || (request === "ambiguous" && !measureAmbiguous)) return "";
    // Hardware prints an OSC. An emulator has a name, or colours.
    if (request === "colors" && !profile.name && entry.number("colors") === undefined) return "";
    asked.add(request);
    const isFallback = entry.origin.standsInFor !== undefined;
    return question(request) + (request === "strings" && isFallback ? askOwnEntry() : "");
  };
  const isSuperseded = (request: Request): boolean => request === "guardedKeyboard" && asked.has("keyboard");
  for (let round = 0; round < 2; round++) {
    const unasked = profile.requests.filter((request) => !asked.has(request) && !isSuperseded(request));
    const requests = unasked.map(spell).join("");
    if (!requests) break;
    const more = await conversation.ask(requests);
    if (!more) return { ...silent, ...identityOf(profile) };
    replies.push(...more);
    profile = profileOf(entry, replies);
  }

  // XTVERSION may have shown it to be another terminal, of which the same answers mean less.
  const applies = (request: Request): boolean => asked.has(request) && profile.requests.includes(request);
  if (!applies("cjkWidth")) asked.delete("cjkWidth");
  const verdicts = verdictsOn(replies, asked);
  const isAmbiguous = applies("ambiguous") && !verdicts.some(([feature]) => feature === "AmbiguousWide");
  const trials = [...(applies("emoji") ? EMOJI_TRIALS : []), ...(isAmbiguous ? [AMBIGUOUS_TRIAL] : [])];
  const tried = await followUp(conversation, replies, {
    repairs: restoreCursor(replies) + (asked.has("styles") ? restoreStyle(replies) : ""),
    trials: hasRoomForTrials(replies, columns) ? trials : [],
    isScreenCertain: profile.requests.includes("emoji"),
  });

  const findings = findingsOf(entry, [
    ...verdicts,
    ...(tried ?? []),
    ...Object.entries(profile.features).map(([name, has]): Verdict => [name as Feature, has, "version"]),
  ]);
  return {
    entry: amended(entry, profile, replies, findings),
    status: tried ? "answered" : "silent",
    ...identityOf(profile),
    ...colorsIn(replies),
    findings,
  };
}

/** The last rounds, which depend on the replies and are often not needed. Gives `undefined` if one goes unanswered. */
async function followUp(
  conversation: Conversation,
  replies: readonly ReplyEvent[],
  { repairs, trials, isScreenCertain }: FollowUp,
): Promise<Verdict[] | undefined> {
  let requests = repairs + drawTrials(trials, replies);
  if (trials.length > 0 && !isScreenCertain) {
    const rehearsed = await conversation.ask(repairs + rehearsal(replies));
    if (!rehearsed) return undefined;
    requests = hasSwitched(rehearsed) ? drawTrials(trials, replies) : "";
  }
  const last = requests ? await conversation.ask(requests) : [];
  return last && trialVerdicts(trials, last);
}

function profileOf(entry: Entry, replies: readonly ReplyEvent[]): TerminalProfile {
  const da1 = repliesTo(replies, "DA1")[0]?.values ?? [];
  const da2 = repliesTo(replies, "DA2")[0]?.values;
  return identifyTerminal({
    entry,
    replies: { da1, da2, xtversion: repliesTo(replies, "XTVERSION")[0]?.text },
  });
}

function identityOf({ name, version }: TerminalProfile): Identity {
  return { ...(name && { name }), ...(version && { version }) };
}

function amended(
  entry: Entry,
  profile: TerminalProfile,
  replies: readonly ReplyEvent[],
  findings: readonly Finding[],
): Entry {
  const { standsInFor } = entry.origin;
  const said = capabilitiesIn(replies);
  // xterm knows only its keys, and gives them as they are in the present mode.
  const own = standsInFor !== undefined && said.has("cup") ? ownCapabilities(replies) : [];
  // A terminal that answers is not dumb, whatever stood in for it.
  const start = isAnsi(entry) ? entry : loadEntry(profile.name ? "xterm" : "vt100", { searchPath: [] });
  const base = createEntry(start.names, [...start.capabilities(), ...own]);
  const changes = amend(base, findings, Number(said.get("Co")) >= 256);
  if (profile.forgetsCursorShape) changes.push(...cursorReset(replies));
  if (changes.length === 0 && own.length === 0 && start === entry) return entry;
  const origin = standsInFor === undefined ? undefined : ({ kind: "memory", standsInFor } as const);
  return createEntry(base.names, [...base.capabilities(), ...changes], origin);
}
