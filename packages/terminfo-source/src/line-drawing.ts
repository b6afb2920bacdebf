import { type CapabilityMap, setStandard } from "./draft.ts";

const VT100_PAIRS = "``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~";

/** The letters in `acsc` of the characters of AIX's `box1`. */
const AIX_BOX = "lqkxjmwuvtn";

/** Appends pairs of a letter and the character that draws it to `acsc`. */
export function addLineDrawing(capabilities: CapabilityMap, pairs: string[]): void {
  if (pairs.length > 0)
    setStandard(capabilities, "acsc", (capabilities.get("acsc")?.value ?? "") + pairs.join(""));
}

/** An alternate character set with no map is taken to be the VT100's. */
export function addDefaultLineDrawing(capabilities: CapabilityMap): void {
  const isSet = (name: string): boolean => typeof capabilities.get(name)?.value === "string";
  if (!capabilities.has("acsc") && isSet("smacs") && isSet("rmacs"))
    setStandard(capabilities, "acsc", VT100_PAIRS);
}

export function translateAixBox(capabilities: CapabilityMap): void {
  const box = capabilities.get("box1")?.value;
  if (typeof box !== "string" || box === "") return;
  addLineDrawing(
    capabilities,
    [...box.slice(0, AIX_BOX.length)].map((piece, index) => AIX_BOX[index] + piece),
  );
  capabilities.delete("box1");
}
