import { Rendition } from "@tinfo/style";

/** Never to be changed. */
export const PLAIN: Rendition = /* @__PURE__ */ new Rendition();

/** A way to get from one rendition to another on some kind of terminal. It keeps no state between calls. */
export interface StyleRouter {
  /** The attribute bits of a Rendition that it can show. */
  readonly attributes: number;
  /** To the plain rendition from a state that is not known. */
  readonly reset: string;
  route(from: Rendition, to: Rendition): string;
}

/** The shorter of two routes, or the first if they are alike. A delay counts as the characters of its `$<…>`. */
export function shorter(one: string, other: string | undefined): string {
  return other !== undefined && other.length < one.length ? other : one;
}
