// An entry's capabilities as the fields of termcap.
import type { Capability } from "@tinfo/terminfo-db";
import { type CapabilityMap, keyOf } from "../draft.ts";
import { withSortedPairs } from "../layout.ts";
import { standardByName } from "../names.ts";
import { escapeCapabilityName } from "../terminfo/escape.ts";
import { addObsolete } from "./obsolete.ts";
import { WITH_PARAMETERS } from "./strings.ts";
import { asUntranslated, toTermcapString } from "./write-strings.ts";

export interface TermcapField {
  readonly capability: Capability;
  readonly code: string;
  /** Such as `co#80`. It starts with two dots if termcap cannot say it. */
  readonly text: string;
}

const BSD_CODES = {
  flag: "NL am bs bw da db eo es gn hc hs hz in km mi ms nc ns os pt ul xb xn xo xr xs xt",
  number: "co dB dC dN dT it li lm ma pb sg ug vt ws",
  string:
    "AL CC CM DC DL DO IC K1 K2 K3 K4 K5 LE RI SF SR UP ae al as bc bl bt cd ce cl cm cr cs ct dc dl dm do ds ec ed " +
    "ei ff fs hd ho hu i1 i2 i3 ic if im ip is k0 k1 k2 k3 k4 k5 k6 k7 k8 k9 kD kH kI kN kP kb kd ke kh kl kr ks ku " +
    "le ll ma mb md me mh mm mo mr nd nl nw pc rc rp rs sa sc se sf so sr st ta te ti ts uc ue up us vb ve vi vs",
};

export function isInBsd({ capability, code }: TermcapField): boolean {
  return !capability.extended && BSD_CODES[capability.kind].includes(code);
}

/** A termcap reader would take a string with a longer name for another. */
export function isPrintable({ capability, code }: TermcapField): boolean {
  return capability.kind !== "string" || code.length <= 2;
}

/** The standard capabilities by code, and then the extended as given. */
export function termcapFields(capabilities: readonly Capability[]): TermcapField[] {
  const stated: CapabilityMap = new Map();
  for (const capability of capabilities) {
    if (capability.value === undefined) continue;
    const extended =
      capability.extended === true || standardByName(capability.name)?.kind !== capability.kind;
    const complete = { ...withSortedPairs(capability), extended } as Required<Capability>;
    stated.set(keyOf(complete), complete);
  }
  addObsolete(stated);
  const fields = [...stated.values()].map(toField);
  const standard = fields.filter(({ capability }) => !capability.extended);
  const extended = fields.filter(({ capability }) => capability.extended);
  return [...standard.sort((a, b) => (a.code < b.code ? -1 : a.code > b.code ? 1 : 0)), ...extended];
}

export function toField(capability: Capability): TermcapField {
  const { name, value, extended } = capability;
  const code = extended ? escapeCapabilityName(name) : (standardByName(name)?.code as string);
  if (typeof value !== "string")
    return { capability, code, text: code + (value === null ? "@" : value === true ? "" : `#${value}`) };
  const translated = toTermcapString(value, extended ? value.includes("%p") : WITH_PARAMETERS.test(name));
  const text = translated === undefined ? `..${code}=${asUntranslated(value)}` : `${code}=${translated}`;
  return { capability, code, text };
}
