// Select Graphic Rendition, `CSI … m`: ECMA-48, section 8.3.117.
import { stripPadding } from "@tinfo/tputs";

const SEQUENCE = /(?:\x1b\[|\x9b)([\d;:]*)m/g;

/** As many as a VT220 and the Linux console keep. Their digits also fit the 64 bytes that tmux keeps. */
const MAX_PARAMETERS = 16;

export interface Reading {
  /** The parameters of all its SGR sequences, joined by semicolons. An empty one is given as 0. */
  readonly parameters: string;
  /** Whatever else the string holds, delays aside. */
  readonly rest: string;
}

export function readSgr(capability: string): Reading {
  const parameters: string[] = [];
  const rest = stripPadding(capability).replace(SEQUENCE, (_, list: string) => {
    for (const item of list.split(";")) parameters.push(item.includes(":") ? item : String(Number(item)));
    return "";
  });
  return { parameters: parameters.join(";"), rest };
}

/** The parameters of a string that is nothing but SGR. */
export function parametersOf(capability: string | undefined): string | undefined {
  const { parameters, rest } = readSgr(capability ?? "");
  return rest === "" && parameters !== "" ? parameters : undefined;
}

/** Whether a string holds SGR 0. */
export function hasSgrReset(capability: string): boolean {
  return /^0(;|$)/.test(readSgr(capability).parameters);
}

/** Joins groups of parameters, some of them empty, into as few sequences as terminals can take. */
export function writeSgr(introducer: string, groups: readonly string[]): string {
  let list = "";
  for (const group of groups) if (group !== "") list = list === "" ? group : `${list};${group}`;
  if (list === "") return "";
  if (list === "0") return `${introducer}m`;
  if (list.length < 2 * MAX_PARAMETERS || countParameters(list) <= MAX_PARAMETERS || groups.length === 1) {
    return `${introducer}${list}m`;
  }
  let fitting = 1;
  while (
    countParameters(
      groups
        .slice(0, fitting + 1)
        .filter(Boolean)
        .join(";"),
    ) <= MAX_PARAMETERS
  )
    fitting++;
  return writeSgr(introducer, groups.slice(0, fitting)) + writeSgr(introducer, groups.slice(fitting));
}

function countParameters(list: string): number {
  let count = 1;
  for (let index = 0; index < list.length; index++) if (list.charCodeAt(index) > 0x39) count++;
  return count;
}

/** The longest `$<…>` in any of these strings, or "". */
export function longestDelay(capabilities: readonly (string | undefined)[]): string {
  const delays = capabilities.flatMap((capability) => capability?.match(/\$<[\d.]+[*/]*>/g) ?? []);
  const length = (delay: string): number => Number.parseFloat(delay.slice(2)) || 0;
  return delays.reduce((longest, delay) => (length(delay) > length(longest) ? delay : longest), "");
}
