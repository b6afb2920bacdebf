// What termcap leaves unsaid and terminfo must state.

import type { Capability } from "@tinfo/terminfo-db";
import { type CapabilityMap, type Draft, setStandard } from "../draft.ts";
import { addDefaultLineDrawing, addLineDrawing } from "../line-drawing.ts";

/** For each code that `ko` can list: the capability, and the key that sends the same bytes. */
const OTHER_KEYS =
  "al:il1:kil1 bt:cbt:kcbt cd:ed:ked ce:el:kel cl:clear:kclr dc:dch1:kdch1 dl:dl1:kdl1 do:cud1:kcud1 ei:rmir:krmir " +
  "ho:home:khome ic:ich1:kich1 im:smir:kIC le:cub1:kcub1 nd:cuf1:kcuf1 nl:OTnl:kent st:hts:khts up:cuu1:kcuu1";

/** XENIX's codes for the pieces of a box, each after its letter in `acsc`. */
const XENIX_BOX = "jG4 kG1 lG2 mG3 nGC qGH tGR uGL vGU wGD xGV";

/** A plus sign marks a building block, which gets no defaults. */
function isFragment(names: string): boolean {
  return names.includes("+");
}

/** Whether an entry has parents, but none that would bring the defaults along. */
export function awaitsDefaults({ names, uses }: Draft): boolean {
  return !isFragment(names) && uses.length > 0 && uses.every(({ name }) => isFragment(name));
}

/** `parents` are given for an entry that awaits its defaults, nearest first. What they say or cancel is left to them. */
export function addTermcapDefaults({ capabilities, names, uses }: Draft, parents?: CapabilityMap[]): void {
  const fields = new Fields(capabilities, parents ?? []);
  const isWhole = parents !== undefined || (uses.length === 0 && !isFragment(names));
  if (isWhole) addControls(fields);
  addOtherKeys(fields);
  if (isWhole && !fields.has("hc")) fields.offer("kbs", "\b").offer("kcub1", "\b").offer("kcud1", "\n");
  if (fields.flag("OTpt")) addHardwareTabs(fields, isWhole);
  const pieces = XENIX_BOX.split(" ").map(
    (item) => [item[0], capabilities.get(`OT${item.slice(1)}`)?.value] as const,
  );
  addLineDrawing(
    capabilities,
    pieces.flatMap(([letter, piece]) =>
      typeof piece === "string" && piece.length === 1 ? letter + piece : [],
    ),
  );
  if (!fields.has("acsc")) addDefaultLineDrawing(capabilities);
}

function addControls(fields: Fields): void {
  const lineFeed = fields.delayed("\n", "OTdN");
  const isNewline = fields.flag("OTNL");
  const otherLineFeed = fields.string("OTnl");
  fields.offer("is3", fields.string("OTi2")).offer("rs2", fields.string("OTrs")).offer("bel", "\x07");
  fields.offer("cr", fields.delayed("\r", "OTdC")).offer("ht", fields.delayed("\t", "OTdT"));
  const backspace = fields.delayed("\b", "OTdB");
  fields.offer("cub1", backspace !== "\b" || fields.flag("OTbs") ? backspace : fields.string("OTbc"));
  fields.offer("cud1", otherLineFeed ?? (isNewline ? undefined : lineFeed));
  if (!fields.flag("OTns") && !fields.has("ind")) {
    if (otherLineFeed === undefined) fields.offer("ind", isNewline ? undefined : lineFeed);
    else if (fields.map.has("OTnl") && fields.map.has("cud1")) setStandard(fields.map, "cud1", otherLineFeed);
  }
  const cr = fields.string("cr");
  const down = fields.string("ind") ?? fields.string("cud1");
  fields.offer("nel", isNewline ? lineFeed : cr === undefined || down === undefined ? undefined : cr + down);
  // Such a carriage return is good for nothing but a newline.
  if (fields.flag("OTnc") || fields.flag("OTxr")) fields.map.delete("cr");
}

/** `pt` means ^I and a stop every eight columns, unless the entry says otherwise. */
function addHardwareTabs(fields: Fields, isWhole: boolean): void {
  if (fields.has("it") && fields.value("it") !== 8) return;
  if (!isWhole && (fields.string("ht") ?? "\t") !== "\t") return;
  setStandard(fields.map, "it", 8);
  fields.offer("ht", "\t");
}

function addOtherKeys(fields: Fields): void {
  const codes = fields.string("OTko")?.split(",");
  if (!codes) return;
  // ncurses makes a key only of a code that a comma follows.
  const listed = codes.slice(0, -1);
  for (const item of OTHER_KEYS.split(" ")) {
    const [code, name, key] = item.split(":") as [string, string, string];
    if (!listed.includes(code)) continue;
    const isCancelled = fields.value(name) === null;
    fields.offer(key, isCancelled ? null : fields.string(name)?.replace(/\$<[\d.*/]*>/g, ""));
  }
  const insert = fields.string("kIC");
  if (insert !== undefined && codes.find((code) => code[0] === "i") === "im" && !fields.has("kich1")) {
    fields.offer("kich1", insert).map.delete("kIC");
  }
}

/** An entry's own fields, which alone are changed, over those of its parents. */
class Fields {
  readonly map: CapabilityMap;
  readonly #layers: CapabilityMap[];

  constructor(map: CapabilityMap, parents: CapabilityMap[]) {
    this.map = map;
    this.#layers = [map, ...parents];
  }

  value(name: string): Capability["value"] {
    return this.#layers.find((layer) => layer.has(name))?.get(name)?.value;
  }

  /** Whether it is given or cancelled. */
  has(name: string): boolean {
    return this.value(name) !== undefined;
  }

  flag(name: string): boolean {
    return this.value(name) === true;
  }

  string(name: string): string | undefined {
    const value = this.value(name);
    return typeof value === "string" ? value : undefined;
  }

  /** A control character with the delay that a number such as `dC` gives it. */
  delayed(control: string, delayName: string): string {
    const delay = this.value(delayName);
    return delay ? `${control}$<${delay}>` : control;
  }

  /** Sets a string that is neither given nor cancelled. */
  offer(name: string, value: string | null | undefined): this {
    if (value !== undefined && !this.has(name)) setStandard(this.map, name, value);
    return this;
  }
}
