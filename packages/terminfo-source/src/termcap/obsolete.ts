// What termcap states and terminfo dropped or renamed: the reverse of defaults.ts.
import { type CapabilityMap, setStandard } from "../draft.ts";

export function addObsolete(capabilities: CapabilityMap): void {
  const has = (name: string): boolean => (capabilities.get(name)?.value ?? null) !== null;
  const string = (name: string): string => (has(name) ? String(capabilities.get(name)?.value) : "");
  const rename = (from: string, to: string): void => {
    if (!has(from) || has(to)) return;
    setStandard(capabilities, to, string(from));
    capabilities.delete(from);
  };
  rename("is3", "OTi2");
  if (has("rs2") && has("OTrs") && string("rs2") === string("OTrs")) capabilities.delete("rs2");
  if (!has("rs1") && !has("rs3")) rename("rs2", "OTrs");
  const glitch = capabilities.get("xmc")?.value;
  if (glitch !== undefined && has("smul") && !capabilities.has("OTug"))
    setStandard(capabilities, "OTug", glitch as number | null);
  // A termcap program inserts only if there is an insert mode, even an empty one.
  if (has("ich1") || has("ich")) {
    for (const name of ["smir", "rmir"]) if (!capabilities.has(name)) setStandard(capabilities, name, "");
  }
  if (string("nel") === "\n") setStandard(capabilities, "OTNL", true);
  else capabilities.delete("OTNL");
}
