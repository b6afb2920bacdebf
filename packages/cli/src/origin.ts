import type { Origin } from "@tinfo/terminfo-db";

/** Where an entry came from, in words. */
export function describeOrigin({ kind, path }: Origin): string {
  return path ?? (kind === "inline" ? "inline, from the environment" : "built in");
}

/** What an entry stands in for, or `undefined` if it is the one that was asked for. */
export function describeStandIn({ standsInFor }: Origin): string | undefined {
  if (standsInFor === undefined) return undefined;
  return standsInFor === ""
    ? "stands in, as TERM is not set"
    : `stands in for ${standsInFor}, which was not found`;
}
