import type { ReplyEvent, TerminalEvent } from "@tinfo/input";

/** Terminals answer in order, and nearly all answer DA1. What is unanswered when its reply comes is unsupported. */
export const SENTINEL = "\x1b[c";

const ASK_POSITION = "\x1b[6n";

/** More than any question asks for. Further replies are dropped. */
const MOST_REPLIES = 256;
/** The longest reply that is believed. */
export const LONGEST_REPLY = 1024;
/** For so many milliseconds after a question, its reply may still come. */
const PATIENCE = 10_000;
/** The most milliseconds that the end waits for it beyond its timeout. */
const LONGEST_GRACE = 2000;

/**
 * Requests whose reply can come after the sentinel's, by the kind of that reply. ConPTY and GNU screen answer DA1
 * themselves and pass these on to the terminal outside, and old JediTerm answers DA2 as if it were DA1.
 */
const OVERTAKEN: [request: RegExp, expected: ReplyEvent["to"], late: ReplyEvent["to"]][] = [
  [/\x1b\[>0?q/, "XTVERSION", "XTVERSION"],
  [/\x1b\[\?u/, "keyboard", "keyboard"],
  [/\x1b\[\?4m/, "XTQMODKEYS", "XTQMODKEYS"],
  [/\x1b\]1[01];\?/, "color", "color"],
  [/\x1b\[>0?c/, "DA2", "DA1"],
];

interface Question {
  readonly requests: string;
  readonly askedAt: number;
  /** Until when its answer is worth staying for, since that would otherwise land on the shell's prompt. */
  readonly awaitedUntil: number;
  readonly replies: ReplyEvent[];
  readonly answer: Promise<ReplyEvent[] | undefined>;
  settle(replies: ReplyEvent[] | undefined): void;
  owedPositions: number;
}

/** What a terminal has been asked and has not answered. A reply stays ours even if nobody waits for it any more. */
export class Questions {
  #open: Question[] = [];
  /** Until when each kind of reply that the sentinel has overtaken is still ours. */
  readonly #lateUntil = new Map<ReplyEvent["to"], number>();
  /** How many milliseconds the last answer took. */
  roundTrip: number | undefined;

  /** The latest question, unless it has been answered. */
  get unanswered(): Pick<Question, "awaitedUntil" | "answer"> | undefined {
    return this.#open.at(-1);
  }

  get expectsReply(): boolean {
    return this.#open.some(isRecent);
  }

  /** How many positions were asked for and have not come. */
  get owedPositions(): number {
    return this.#open.reduce((sum, question) => sum + question.owedPositions, 0);
  }

  /** Notes requests that are about to be sent, with the sentinel after them. */
  add(requests: string, timeout: number): Question {
    let settle: Question["settle"] = () => {};
    const answer = new Promise<ReplyEvent[] | undefined>((resolve) => {
      settle = resolve;
    });
    const owedPositions = requests.split(ASK_POSITION).length - 1;
    const askedAt = performance.now();
    const awaitedUntil = askedAt + timeout + Math.min(2 * timeout, LONGEST_GRACE);
    const question = { requests, askedAt, awaitedUntil, replies: [], answer, settle, owedPositions };
    // One that was lost would take the answer of the next.
    this.#open = [...this.#open.filter(isRecent), question];
    return question;
  }

  /** Whether the event was a reply of ours. */
  take(reply: TerminalEvent): boolean {
    const question = this.#open[0];
    if (reply.type !== "reply") return question !== undefined && isUnreadableReply(reply);
    if (!question) return performance.now() < (this.#lateUntil.get(reply.to) ?? 0);
    const isSentinel = reply.to === "DA1";
    const hasRoom = question.replies.length < MOST_REPLIES && reply.bytes.length <= LONGEST_REPLY;
    if (hasRoom || isSentinel) question.replies.push(reply);
    if (reply.to === "CPR" && question.owedPositions > 0) question.owedPositions--;
    if (isSentinel) this.#finish(question);
    return true;
  }

  /** Tells whoever waits that no answer will come. */
  giveUp(): void {
    for (const question of this.#open) question.settle(undefined);
  }

  #finish({ requests, replies, askedAt, settle }: Question): void {
    this.#open.shift();
    const now = performance.now();
    this.roundTrip = now - askedAt;
    for (const [request, expected, late] of OVERTAKEN) {
      const isMissing = request.test(requests) && !replies.some(({ to }) => to === expected);
      if (isMissing) this.#lateUntil.set(late, now + PATIENCE);
    }
    settle(replies);
  }
}

/** A control string is a reply too, though it be one that we cannot read. */
export function isUnreadableReply(event: TerminalEvent): boolean {
  return event.type === "unknown" && /^\x1b[\]P_]/.test(event.bytes);
}

function isRecent({ askedAt }: Question): boolean {
  return performance.now() - askedAt < PATIENCE;
}
