import type { Origin } from "@tinfo/terminfo-db";

/** Where an entry came from, in words. */
export function describeOrigin({ kind, path }: Origin): string {
  return path ?? (kind === "inline" ? "stored in an environment variable" : "built in");
}

/** What an entry stands in for, or `undefined` if it is the one that was asked for. */
export function describeStandIn({ standsInFor }: Origin): string | undefined {
  if (standsInFor === undefined) return undefined;
  return standsInFor === ""
    ? "used as a fallback, because TERM is not set"
    : `used as a fallback, because ${standsInFor} was not found`;
}
