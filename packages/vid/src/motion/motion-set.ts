// Which of an entry's motions can be trusted, and for what.
import type { StringName } from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";
import { Axis, type AxisMotions } from "./axis.ts";
import { Motion, type MotionPricer, NO_STEP, type Step } from "./motions.ts";

/** The motions of one terminal, at one size and speed. */
export interface MotionSet {
  readonly cup: Motion | undefined;
  readonly cr: Step;
  readonly home: Step;
  readonly ll: Step;
  /** From the left margin to the end of the row above. */
  readonly wrapBack: Step;
  /** From a pending wrap to the start of the row below. */
  readonly finishWrap: Step;
  readonly horizontal: Axis;
  /** Keeps the column. */
  readonly vertical: Axis;
  /** May use line feeds, and so either keeps the column or makes it 0. */
  readonly feeding: Axis;
}

/** With `useTabs`, the tab stops are taken to be where the entry says that they start. */
export function readMotionSet(pricer: MotionPricer, useTabs: boolean): MotionSet {
  const { entry, lines, columns } = pricer.terminal;
  const motion = (name: StringName, count: number): Motion | undefined => {
    const format = pricer.capability(name);
    if (!format?.includes("%") || isOffByOne(format, entry.string("cup"))) return undefined;
    return new Motion(pricer, format, count);
  };
  const cr = pricer.step("cr");
  const cub1 = pricer.step("cub1");
  const cud1 = pricer.step("cud1");
  const cuf1 = pricer.step("cuf1");
  // The CR that a tty puts before a line feed is harmless only where CR is the carriage return.
  const feeds = is(cud1, "\n") && is(cr, "\r");
  const lineFeed = feeds ? { bytes: cud1.bytes, price: pricer.length(cud1.bytes) } : cud1;
  const rows: AxisMotions = {
    size: lines,
    address: motion("vpa", lines),
    addressesOnlyAhead: entry.flag("xvpa"),
    forward: { by: motion("cud", lines), step: cud1 },
    backward: { by: motion("cuu", lines), step: pricer.step("cuu1") },
  };
  const vertical = new Axis(rows);
  const tabWidth = useTabs && !entry.flag("xt") ? entry.number("it") : undefined;
  return {
    cup: motion("cup", lines * columns),
    cr,
    home: pricer.step("home"),
    // Many an ll spells out the number of the last row, which is another in a window of another height.
    ll: lines === (entry.number("lines") ?? lines) ? pricer.step("ll") : NO_STEP,
    // Terminals with xenl differ on where the cursor is after wrapping back.
    wrapBack: entry.flag("bw") && !entry.flag("xenl") ? cub1 : NO_STEP,
    finishWrap:
      feeds && entry.flag("am") && entry.flag("xenl")
        ? { bytes: cr.bytes + lineFeed.bytes, price: cr.price + lineFeed.price }
        : NO_STEP,
    horizontal: new Axis({
      size: columns,
      address: motion("hpa", columns),
      addressesOnlyAhead: entry.flag("xhpa"),
      forward: {
        by: motion("cuf", columns),
        // A space wipes out what it passes over, except where characters overstrike.
        step: is(cuf1, " ") && !entry.flag("os") && !entry.flag("hc") ? NO_STEP : cuf1,
        tab: tabWidth ? pricer.step("ht") : NO_STEP,
      },
      backward: { by: motion("cub", columns), step: cub1, tab: tabWidth ? pricer.step("cbt") : NO_STEP },
      tabWidth,
    }),
    vertical,
    feeding:
      lineFeed.price < cud1.price
        ? new Axis({ ...rows, forward: { ...rows.forward, step: lineFeed } })
        : vertical,
  };
}

function is(step: Step, bytes: string): boolean {
  return stripPadding(step.bytes) === bytes;
}

/** The ncr260 entries and att4426 give ECMA-48's hpa and vpa from 0, though their own cup counts from 1. */
function isOffByOne(format: string, cup: string | undefined): boolean {
  return /^\x1b\[%p1%d[G`d]/.test(format) && cup?.startsWith("\x1b[%i") === true;
}
