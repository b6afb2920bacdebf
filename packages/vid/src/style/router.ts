import type { Look } from "./style.ts";

/** A way to get from one look to another on some kind of terminal. It keeps no state between calls. */
export interface Router {
  /** The attribute bits of a Look that it can show. */
  readonly attributes: number;
  /** To the plain look from a state that is not known. */
  readonly reset: string;
  route(from: Look, to: Look): string;
}

/** The shorter of two routes, or the first if they are alike. A delay counts as the characters of its `$<…>`. */
export function shorter(one: string, other: string | undefined): string {
  return other !== undefined && other.length < one.length ? other : one;
}
