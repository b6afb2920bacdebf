// What a terminal says of itself: replies to requests, and the reports that a mode subscribes to.
import type { FocusEvent, Reply, ReplyEvent, ResizeEvent, SchemeEvent } from "./events.ts";
import type { ControlSequence, ControlString } from "./parser.ts";

/** What a tty's size can hold. */
const LARGEST_SIZE = 0xffff;

const COLOR_SLOTS = { 10: "foreground", 11: "background", 12: "cursor" } as const;

/** `expectsPosition` settles CSI 1 ; 2 R, which is Shift+F3 too. */
export function decodeReport(
  { kind, command, parameters, bytes }: ControlSequence,
  expectsPosition: boolean,
): FocusEvent | SchemeEvent | ResizeEvent | ReplyEvent | undefined {
  if (kind !== "csi" || parameters.some((fields) => fields.length > 1 && command !== "t")) return undefined;
  const values = parameters.map(([value = 0]) => value);
  const [first = 0, second = 0, third = 0] = values;
  switch (command) {
    case "I":
    case "O":
      return values.length > 0
        ? undefined
        : { type: "focus", name: command === "I" ? "focus" : "blur", bytes };
    // Neovim leaves out the marker.
    case "n":
    case "?n":
      if (first !== 997 || (second !== 1 && second !== 2)) return undefined;
      return { type: "scheme", name: second === 1 ? "dark" : "light", bytes };
    case "t":
      if (first !== 48 || !isSize(second) || !isSize(third)) return undefined;
      return { type: "resize", name: "resize", lines: second, columns: third };
    case "?c":
      return replyEvent(bytes, { to: "DA1", values });
    case ">c":
      return replyEvent(bytes, { to: "DA2", values });
    case "$y":
    case "?$y":
      return replyEvent(bytes, { to: "DECRQM", mode: first, isPrivate: command[0] === "?", value: second });
    case "?u":
      return replyEvent(bytes, { to: "keyboard", flags: first });
    case ">m":
      return replyEvent(bytes, { to: "XTQMODKEYS", resource: first, value: second });
    case "R":
    case "?R": {
      const isF3 = command === "R" && first === 1 && second > 1 && !expectsPosition;
      if (isF3 || !isSize(first) || !isSize(second)) return undefined;
      return replyEvent(bytes, { to: "CPR", y: first - 1, x: second - 1 });
    }
    default:
      return undefined;
  }
}

export function decodeString({ kind, body, bytes }: ControlString): ReplyEvent | undefined {
  const reply = kind === "osc" ? colorReply(body) : kind === "dcs" ? deviceReply(body) : undefined;
  return reply && replyEvent(bytes, reply);
}

function colorReply(reply: string): Reply | undefined {
  // Terminology gives its foreground as #rrggbb.
  const body = reply.replace(/;#(\w\w)(\w\w)(\w\w)$/, ";rgb:$1/$2/$3");
  const [, dynamic, index, value = ""] = /^(?:(1[012])|4;(\d{1,3}));rgba?:([\da-f/]+)$/i.exec(body) ?? [];
  const channels = value.split("/").slice(0, 3);
  if (channels.length < 3 || channels.some(({ length }) => length < 1 || length > 4)) return undefined;
  // Each channel is a fraction, of as many hex digits as it has.
  const levels = channels.map((digits) => (Number.parseInt(digits, 16) * 0xff) / (16 ** digits.length - 1));
  const color = `#${levels.map((level) => Math.round(level).toString(16).padStart(2, "0")).join("")}`;
  return { to: "color", slot: dynamic ? COLOR_SLOTS[Number(dynamic) as 10] : Number(index), color };
}

function deviceReply(body: string): Reply | undefined {
  if (body.startsWith(">|")) return { to: "XTVERSION", text: body.slice(2) };
  const isValid = body[0] === "1";
  const rest = body.slice(3);
  if (/^[01]\$r/.test(body)) return { to: "DECRQSS", setting: isValid ? rest : undefined };
  if (!/^[01]\+r/.test(body)) return undefined;
  const capabilities = new Map<string, string | true>();
  for (const pair of isValid ? rest.split(";") : []) {
    const [, name, value] = /^([\da-f]+)(?:=([\da-f]*))?$/i.exec(pair) ?? [];
    if (!name || name.length % 2 || (value ?? "").length % 2) continue;
    capabilities.set(fromHex(name), value === undefined ? true : fromHex(value));
  }
  return { to: "XTGETTCAP", capabilities };
}

function fromHex(digits: string): string {
  return digits.replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)));
}

function isSize(value: number): boolean {
  return value >= 1 && value <= LARGEST_SIZE;
}

function replyEvent(bytes: string, reply: Reply): ReplyEvent {
  return { type: "reply", name: "reply", ...reply, bytes };
}
