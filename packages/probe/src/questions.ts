// The requests that draw nothing, and what their replies mean.
import type { ReplyEvent } from "@tinfo/input";
import type { Capability, TerminalProfile } from "@tinfo/terminfo-db";
import { ASK_POSITION, modeIn, OFF, ON, repliesTo } from "./conversation.ts";
import type { Feature, Verdict } from "./features.ts";
import { askCapabilities, capabilitiesIn } from "./own-capabilities.ts";
import { askStyles, stylesShown } from "./styles.ts";
import { ASK_ALTERNATE_SCREEN } from "./trials.ts";

export type Request = TerminalProfile["requests"][number];

const MODES: Record<number, Feature> = {
  1004: "fe",
  2004: "BE",
  2026: "Sync",
  2031: "Enscheme",
  2048: "Enresize",
};

/** Capabilities whose presence in the terminal's own entry confirms a feature. Their absence proves nothing. */
const TELLING: Record<string, Feature> = {
  ...{ RGB: "RGB", Tc: "RGB", setrgbf: "RGB", Smulx: "Smulx", Setulc: "Setulc" },
  ...{ Hls: "Hls", Ss: "Ss", Ms: "Ms" },
};

/** In DA1's list, this says that OSC 52 works. */
const CLIPBOARD = 52;

/** xterm's read-only modes. To rxvt and VTE, 1021 means something else. */
const UTF8 = 1020;
const CJK_WIDTH = 1021;

export function question(request: Request): string {
  switch (request) {
    case "version":
      return "\x1b[>0q";
    case "colors":
      // With BEL, since urxvt answers ST with a bare ESC.
      return "\x1b]10;?\x07\x1b]11;?\x07";
    case "modes":
      return Object.keys(MODES)
        .map((mode) => `\x1b[?${mode}$p`)
        .join("");
    case "keyboard":
      return "\x1b[?u";
    case "guardedKeyboard":
      return ASK_POSITION + question("keyboard") + ASK_POSITION;
    case "strings":
      return `\x1bP$q q\x1b\\${askCapabilities(["Co", ...Object.keys(TELLING)])}`;
    case "styles":
      return askStyles();
    case "emoji":
    case "ambiguous":
      return ASK_ALTERNATE_SCREEN;
    case "cjkWidth":
      return `\x1b[?${UTF8}$p\x1b[?${CJK_WIDTH}$p`;
  }
}

/** What undoes the guarded request, where that has restored a saved cursor and its style, as in Terminology. */
export function restoreCursor(replies: readonly ReplyEvent[]): string {
  const [before, after, ...others] = repliesTo(replies, "CPR");
  if (!before || !after || others.length > 0 || (before.y === after.y && before.x === after.x)) return "";
  return `\x1b[${before.y + 1};${before.x + 1}H\x1b[m`;
}

/** The surest first. */
export function verdictsOn(replies: readonly ReplyEvent[], asked: ReadonlySet<Request>): Verdict[] {
  const known: [Feature, boolean][] = [];
  for (const { mode, isPrivate, value } of repliesTo(replies, "DECRQM")) {
    const feature = MODES[mode];
    // 0 is unknown, and 4 is off for good.
    if (feature && isPrivate) known.push([feature, value >= 1 && value <= 3]);
  }
  if (asked.has("keyboard") || asked.has("guardedKeyboard"))
    known.push(["fullkbd", repliesTo(replies, "keyboard").length > 0]);
  const cjkWidth = asked.has("cjkWidth") ? modeIn(replies, CJK_WIDTH) : undefined;
  if (cjkWidth === OFF) known.push(["AmbiguousWide", false]);
  else if (cjkWidth === ON && modeIn(replies, UTF8) === ON) known.push(["AmbiguousWide", true]);
  if (repliesTo(replies, "XTQMODKEYS").some(({ resource }) => resource === 4)) known.push(["Eneks", true]);
  if (repliesTo(replies, "DA1")[0]?.values.includes(CLIPBOARD, 1)) known.push(["Ms", true]);

  for (const [name, value] of capabilitiesIn(replies)) {
    // An xterm without direct colour gives RGB as -1.
    if (Object.hasOwn(TELLING, name)) known.push([TELLING[name] as Feature, value !== "-1"]);
  }
  if (repliesTo(replies, "DECRQSS").some(({ setting }) => /^\d q$/.test(setting ?? "")))
    known.push(["Ss", true]);
  known.push(...stylesShown(replies));
  return known.map(([feature, supported]) => [feature, supported, "reply"]);
}

/** Where shape 0 is a blinking block and not the user's own, Se has to name the shape that was read. */
export function cursorReset(replies: readonly ReplyEvent[]): Capability[] {
  const shape = repliesTo(replies, "DECRQSS").find(({ setting }) => /^[1-6] q$/.test(setting ?? ""))?.setting;
  return shape ? [{ kind: "string", name: "Se", value: `\x1b[0 q\x1b[${shape}` }] : [];
}
