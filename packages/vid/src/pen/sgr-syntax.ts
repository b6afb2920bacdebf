// Select Graphic Rendition, `CSI … m`: ECMA-48, section 8.3.117.
import { stripPadding } from "@tinfo/tputs";

const SEQUENCE = /(?:\x1b\[|\x9b)([\d;:]*)m/g;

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

/** The longest `$<…>` in any of these strings, or "". */
export function longestDelay(capabilities: readonly (string | undefined)[]): string {
  const delays = capabilities.flatMap((capability) => capability?.match(/\$<[\d.]+[*/]*>/g) ?? []);
  const length = (delay: string): number => Number.parseFloat(delay.slice(2)) || 0;
  return delays.reduce((longest, delay) => (length(delay) > length(longest) ? delay : longest), "");
}
