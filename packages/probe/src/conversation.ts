import type { ReplyEvent } from "@tinfo/input";

export const ASK_POSITION = "\x1b[6n";

/** Asks in rounds. */
export interface Conversation {
  /** One round trip. Gives the replies, DA1's last, or `undefined` if that did not come in time. */
  ask(requests: string): Promise<ReplyEvent[] | undefined>;
}

/** The replies of one kind. */
export function repliesTo<Request extends ReplyEvent["to"]>(
  replies: readonly ReplyEvent[],
  request: Request,
): (ReplyEvent & { to: Request })[] {
  return replies.filter((reply): reply is ReplyEvent & { to: Request } => reply.to === request);
}

/** DECRQM's values for a mode that exists and can change. */
export const ON = 1;
export const OFF = 2;

export function modeIn(replies: readonly ReplyEvent[], wanted: number): number | undefined {
  return repliesTo(replies, "DECRQM").find(({ mode, isPrivate }) => isPrivate && mode === wanted)?.value;
}
