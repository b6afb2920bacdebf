// The requests that draw nothing, and what their replies mean.
import type { ReplyEvent } from "@tinfo/input";
import type { Capability } from "@tinfo/terminfo-db";
import { repliesTo } from "./conversation.ts";
import type { Feature, Verdict } from "./features.ts";
import type { Identity, Manners } from "./identity.ts";
import { askCapabilities, capabilitiesIn } from "./own-capabilities.ts";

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

/** Each is set and read back. The bold shows whether the reading is true: xterm.js always says 0. */
const RENDITIONS = ["38;2;12;34;56", "4:3", "58:2::12:34:56"];

/** In DA1's list, this says that OSC 52 works. */
const CLIPBOARD = 52;

/** `canSaveCursor` is false in the last column, where restoring the cursor can lose a pending wrap. */
export function questions({ modes, strings, colors }: Manners, canSaveCursor: boolean): string {
  const requests: string[] = [];
  // With BEL, since urxvt answers ST with a bare ESC.
  if (colors) requests.push("\x1b]10;?\x07\x1b]11;?\x07");
  if (modes) requests.push(...Object.keys(MODES).map((mode) => `\x1b[?${mode}$p`), "\x1b[?u");
  if (strings) {
    const [save, restore] = canSaveCursor ? ["\x1b7", "\x1b8"] : ["", "\x1b[m"];
    const readings = RENDITIONS.map((rendition) => `\x1b[0;1;${rendition}m\x1bP$qm\x1b\\`);
    // XTQMODKEYS is among these, since a terminal that overlooks its ? takes it for underline.
    requests.push(save, ...readings, "\x1b[?4m", restore, "\x1bP$q q\x1b\\");
    requests.push(askCapabilities(["Co", "cup", ...Object.keys(TELLING)]));
  }
  return requests.join("");
}

/** The surest first. */
export function verdictsOn(replies: readonly ReplyEvent[], { modes }: Manners): Verdict[] {
  const known: [Feature, boolean][] = [];
  for (const { mode, isPrivate, value } of repliesTo(replies, "DECRQM")) {
    const feature = MODES[mode];
    // 0 is unknown, and 4 is off for good.
    if (feature && isPrivate) known.push([feature, value >= 1 && value <= 3]);
  }
  if (modes) known.push(["fullkbd", repliesTo(replies, "keyboard").length > 0]);
  if (repliesTo(replies, "XTQMODKEYS").some(({ resource }) => resource === 4)) known.push(["Eneks", true]);
  if (repliesTo(replies, "DA1")[0]?.values.includes(CLIPBOARD, 1)) known.push(["Ms", true]);

  for (const [name, value] of capabilitiesIn(replies)) {
    // An xterm without direct colour gives RGB as -1.
    if (Object.hasOwn(TELLING, name)) known.push([TELLING[name] as Feature, value !== "-1"]);
  }
  known.push(...readBack(repliesTo(replies, "DECRQSS").map(({ setting }) => setting ?? "")));
  return known.map(([feature, supported]) => [feature, supported, "reply"]);
}

/** To xterm, shape 0 is a blinking block and not the user's own, so Se has to name the shape that was read. */
export function cursorReset(replies: readonly ReplyEvent[], { name }: Identity): Capability[] {
  const shape = repliesTo(replies, "DECRQSS").find(({ setting }) => /^[1-6] q$/.test(setting ?? ""))?.setting;
  return name === "XTerm" && shape ? [{ kind: "string", name: "Se", value: `\x1b[0 q\x1b[${shape}` }] : [];
}

function readBack(settings: readonly string[]): [Feature, boolean][] {
  const known: [Feature, boolean][] = settings.some((setting) => /^\d q$/.test(setting))
    ? [["Ss", true]]
    : [];
  const renditions = settings.filter((setting) => /^(0?;)?1[;m]/.test(setting));
  if (renditions.length !== RENDITIONS.length) return known;
  const [color = "", underline = "", underlineColor = ""] = renditions;

  if (/38[:;]2[:;]+(\d+:)?12[:;]34[:;]56/.test(color)) known.push(["RGB", true]);
  else if (/38[:;]5[:;]/.test(color)) known.push(["RGB", false]);
  if (/58[:;]2[:;]/.test(underlineColor)) known.push(["Setulc", true]);
  if (underline.includes("4:3")) known.push(["Smulx", true]);
  // A plain 4 settles nothing: some terminals draw the curl and report no more.
  else if (!/;4[;:m]/.test(underline)) known.push(["Smulx", false], ["Setulc", false]);
  return known;
}
