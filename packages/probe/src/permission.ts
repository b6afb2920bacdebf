// Where nothing at all may be sent.
import { identifyTerminal, isAnsi, type Terminal } from "@tinfo/terminfo-db";

export function mayBeAsked({ entry, env }: Terminal, input: object): boolean {
  if (!identifyTerminal({ entry, env }).mayBeProbed || turnsRepliesIntoKeys(input)) return false;
  // A name that is not installed here is most likely that of a new terminal.
  const isUnknown = entry.name === "dumb" && /^(?!dumb)./.test(entry.origin.standsInFor ?? "");
  return isUnknown || isAnsi(entry);
}

/** Before 22.17 and 24.2, Node reads Windows' console without VT input, so ConPTY reads replies as keys or drops them. */
function turnsRepliesIntoKeys(input: object): boolean {
  const host = globalThis.process;
  if (host?.platform !== "win32" || !Reflect.get(input, "isTTY")) return false;
  const [major = 0, minor = 0] = host.versions.node.split(".").map(Number);
  return !(major > 24 || (major === 24 && minor >= 2) || (major === 22 && minor >= 17));
}
