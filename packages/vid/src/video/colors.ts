import { Rendition } from "@tinfo/style";

export const DEFAULT: number = Rendition.DEFAULT;
export const RGB: number = Rendition.RGB;

/** Whether a colour gives way to the default, which no setaf or setab can bring back. */
export function isLost(from: number, to: number): boolean {
  return to === DEFAULT && from !== DEFAULT;
}
