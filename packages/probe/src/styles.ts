// Styles that are set and read back, as Neovim does. The user's own is read first and set again afterwards, since to
// save it with the cursor would overwrite the position that the user may have saved.
import type { ReplyEvent } from "@tinfo/input";
import { repliesTo } from "./conversation.ts";
import type { Feature } from "./features.ts";

const ASK_STYLE = "\x1bP$qm\x1b\\";

/** Each is set with bold, which shows whether the reading is true: some terminals always say 0. */
const STYLES = ["38;2;12;34;56", "4:3", "58:2::12:34:56"];

export function askStyles(): string {
  const readings = STYLES.map((style) => `\x1b[0;1;${style}m${ASK_STYLE}`);
  // XTQMODKEYS is among these, since a terminal that overlooks its ? takes it for underline.
  return `${ASK_STYLE}${readings.join("")}\x1b[?4m\x1b[m`;
}

/** The user's style, and then ours. None, if any is missing. */
function readingsIn(replies: readonly ReplyEvent[]): string[] {
  const settings = repliesTo(replies, "DECRQSS").map(({ setting = "" }) => setting);
  // kitty starts each with 22, which ends bold and dim.
  const readings = settings.flatMap(
    (setting) => /^(?:0?(?:;22)?(?:;|(?=m)))?([\d:;]*m)$/.exec(setting)?.[1] ?? [],
  );
  return readings.length === STYLES.length + 1 ? readings : [];
}

/** What brings back the user's style, unless that was plain. */
export function restoreStyle(replies: readonly ReplyEvent[]): string {
  const [own = "m"] = readingsIn(replies);
  return own === "m" ? "" : `\x1b[0;${own}`;
}

export function stylesShown(replies: readonly ReplyEvent[]): [Feature, boolean][] {
  const readings = readingsIn(replies).slice(1);
  if (readings.length === 0 || !readings.every((reading) => /^1[;m]/.test(reading))) return [];
  const [color = "", underline = "", underlineColor = ""] = readings;
  const known: [Feature, boolean][] = [];
  if (/38[:;]2[:;]+(\d+:)?12[:;]34[:;]56/.test(color)) known.push(["RGB", true]);
  else if (/38[:;]5[:;]/.test(color)) known.push(["RGB", false]);
  if (/58[:;]2[:;]/.test(underlineColor)) known.push(["Setulc", true]);
  if (underline.includes("4:3")) known.push(["Smulx", true]);
  // A plain 4 settles nothing: some terminals draw the curl and report no more.
  else if (!/;4[;:m]/.test(underline)) known.push(["Smulx", false], ["Setulc", false]);
  return known;
}
