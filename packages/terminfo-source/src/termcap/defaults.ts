// What termcap leaves unsaid and terminfo must state.

import { type CapabilityMap, type Draft, setStandard } from "../draft.ts";
import { addDefaultLineDrawing, addLineDrawing } from "../line-drawing.ts";

/** For each code that `ko` can list: the capability, and the key that sends the same bytes. */
const OTHER_KEYS =
  "al:il1:kil1 bt:cbt:kcbt cd:ed:ked ce:el:kel cl:clear:kclr dc:dch1:kdch1 dl:dl1:kdl1 do:cud1:kcud1 ei:rmir:krmir " +
  "ho:home:khome ic:ich1:kich1 im:smir:kIC le:cub1:kcub1 nd:cuf1:kcuf1 nl:OTnl:kent st:hts:khts up:cuu1:kcuu1";

/** XENIX's codes for the pieces of a box, each after its letter in `acsc`. */
const XENIX_BOX = "jG4 kG1 lG2 mG3 nGC qGH tGR uGL vGU wGD xGV";

export function addTermcapDefaults({ capabilities, names, uses }: Draft): void {
  const fields = new Fields(capabilities);
  // A child leaves the defaults to its parent, and a plus sign marks a building block.
  const isWhole = uses.length === 0 && !names.includes("+");
  if (isWhole) addControls(fields);
  addOtherKeys(fields);
  if (isWhole && !capabilities.has("hc")) fields.offer("kbs", "\b").offer("kcub1", "\b").offer("kcud1", "\n");
  if (fields.flag("OTpt")) addHardwareTabs(fields, isWhole);
  const pieces = XENIX_BOX.split(" ").map((item) => [item[0], fields.string(`OT${item.slice(1)}`)] as const);
  addLineDrawing(
    capabilities,
    pieces.flatMap(([letter, piece]) => (piece?.length === 1 ? letter + piece : [])),
  );
  addDefaultLineDrawing(capabilities);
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
  if (!fields.flag("OTns") && !fields.map.has("ind")) {
    if (otherLineFeed !== undefined) setStandard(fields.map, "cud1", otherLineFeed);
    else if (!isNewline) fields.offer("ind", lineFeed);
  }
  const cr = fields.string("cr");
  const down = fields.string("ind") ?? fields.string("cud1");
  fields.offer("nel", isNewline ? lineFeed : cr === undefined || down === undefined ? undefined : cr + down);
  // Such a carriage return is good for nothing but a newline.
  if (fields.flag("OTnc") || fields.flag("OTxr")) fields.map.delete("cr");
}

/** `pt` means ^I and a stop every eight columns, unless the entry says otherwise. */
function addHardwareTabs(fields: Fields, isWhole: boolean): void {
  if (fields.map.has("it") && fields.map.get("it")?.value !== 8) return;
  if (!isWhole && (fields.string("ht") ?? "\t") !== "\t") return;
  setStandard(fields.map, "it", 8);
  fields.offer("ht", "\t");
}

function addOtherKeys(fields: Fields): void {
  const listed = fields.string("OTko")?.split(",").slice(0, -1);
  if (!listed) return;
  for (const item of OTHER_KEYS.split(" ")) {
    const [code, name, key] = item.split(":") as [string, string, string];
    if (!listed.includes(code)) continue;
    const isCancelled = fields.map.get(name)?.value === null;
    fields.offer(key, isCancelled ? null : fields.string(name)?.replace(/\$<[\d.*/]*>/g, ""));
  }
  const insert = fields.string("kIC");
  if (insert !== undefined && listed.find((code) => code[0] === "i") === "im" && !fields.map.has("kich1")) {
    fields.offer("kich1", insert).map.delete("kIC");
  }
}

class Fields {
  readonly map: CapabilityMap;

  constructor(map: CapabilityMap) {
    this.map = map;
  }

  flag(name: string): boolean {
    return this.map.get(name)?.value === true;
  }

  string(name: string): string | undefined {
    const value = this.map.get(name)?.value;
    return typeof value === "string" ? value : undefined;
  }

  /** A control character with the delay that a number such as `dC` gives it. */
  delayed(control: string, delayName: string): string {
    const delay = this.map.get(delayName)?.value;
    return delay ? `${control}$<${delay}>` : control;
  }

  /** Sets a string that the entry neither gives nor cancels. */
  offer(name: string, value: string | null | undefined): this {
    if (value !== undefined && !this.map.has(name)) setStandard(this.map, name, value);
    return this;
  }
}
