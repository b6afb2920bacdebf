import type { ReplyEvent } from "@tinfo/input";
import { repliesTo } from "./conversation.ts";

export interface Colors {
  /** The default colours, as `#rrggbb`. */
  readonly foreground?: string;
  readonly background?: string;
  /** What the background is. */
  readonly scheme?: "light" | "dark";
}

/** The luma of a mid grey. */
const HALF = 127.5;

export function colorsIn(replies: readonly ReplyEvent[]): Colors {
  const colors = new Map(repliesTo(replies, "color").map(({ slot, color }) => [slot, color]));
  const [foreground, background] = [colors.get("foreground"), colors.get("background")];
  return {
    ...(foreground && { foreground }),
    ...(background && { background, scheme: luma(background) > HALF ? "light" : "dark" }),
  };
}

/** By the weights of ITU-R BT.601. */
function luma(color: string): number {
  const value = Number.parseInt(color.slice(1), 16);
  return 0.299 * (value >> 16) + 0.587 * ((value >> 8) & 0xff) + 0.114 * (value & 0xff);
}
