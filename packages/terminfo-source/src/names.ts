// The names of capabilities, in each of their spellings.
import {
  boolcodes,
  boolfnames,
  boolnames,
  type CapabilityKind,
  numcodes,
  numfnames,
  numnames,
  strcodes,
  strfnames,
  strnames,
} from "@tinfo/terminfo-db";

export interface Standard {
  readonly kind: CapabilityKind;
  readonly name: string;
  readonly longName: string;
  readonly code: string;
  /** Whether it lies beyond System V's set, so that tic stores it only with -x. */
  readonly nonportable: boolean;
}

export const KINDS: readonly CapabilityKind[] = ["flag", "number", "string"];

/** AIX's names, from captoinfo(1). */
const IBM_NAMES = { ksel: "kslt", kbtab: "kcbt", font0: "s0ds", font1: "s1ds", font2: "s2ds", font3: "s3ds" };

/** The codes of AT&T, XENIX, Tektronix, IRIS and BSD that no standard string has taken. */
const VENDOR_CODES =
  "BO=rev CI=civis CV=cnorm DS=dim EE=sgr0 XS=invis CF=civis CO=cnorm EN=kend GE=rmacs GS=smacs HM=khome " +
  "LD=kdl1 PD=knp PN=mc5 PS=mc4 RT=kent KA=kf10 KB=kf11 KC=kf12 KD=kf13 KE=kf14 KF=kf15 BC=setb HS=dim sb=ri";

interface Tables {
  readonly byName: Map<string, Standard>;
  /** `ma` and `MT` each stand for two kinds. */
  readonly byCode: Map<string, Standard[]>;
  readonly byVendorCode: Map<string, Standard>;
}

let tables: Tables | undefined;

function buildTables(): Tables {
  const byName = new Map<string, Standard>();
  const byCode = new Map<string, Standard[]>();
  const columns = [
    ["flag", boolnames, boolfnames, boolcodes],
    ["number", numnames, numfnames, numcodes],
    ["string", strnames, strfnames, strcodes],
  ] as const;
  for (const [kind, names, longNames, codes] of columns) {
    const portableCount = names.findIndex((name) => name.startsWith("OT"));
    names.forEach((name, index) => {
      const code = codes[index] as string;
      const standard = {
        kind,
        name,
        longName: longNames[index] as string,
        code,
        nonportable: index >= portableCount,
      };
      byName.set(name, standard).set(standard.longName, standard);
      byCode.set(code, [standard, ...(byCode.get(code) ?? [])]);
    });
  }
  for (const [alias, name] of Object.entries(IBM_NAMES)) byName.set(alias, byName.get(name) as Standard);
  const vendors = VENDOR_CODES.split(" ").map((pair) => [pair.slice(0, 2), byName.get(pair.slice(3))]);
  return { byName, byCode, byVendorCode: new Map(vendors as [string, Standard][]) };
}

/** The standard capability with a short or long name. */
export function standardByName(name: string): Standard | undefined {
  tables ??= buildTables();
  return tables.byName.get(name);
}

/** The standard capability with a termcap code, of the given kind if there is a choice. */
export function standardByCode(code: string, kind: CapabilityKind | undefined): Standard | undefined {
  tables ??= buildTables();
  const choices = tables.byCode.get(code);
  // Of two kinds a cancel means the flag or the number.
  return choices?.find((choice) => (kind ? choice.kind === kind : choice.kind !== "string")) ?? choices?.[0];
}

export function standardByVendorCode(code: string): Standard | undefined {
  tables ??= buildTables();
  return tables.byVendorCode.get(code);
}
