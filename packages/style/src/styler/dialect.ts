// What a terminal shows of a style inside a string. Nothing could measure, cut or nest a string with any other kind of
// sequence in it, so only the capabilities that are the usual SGR count, and none has to be expanded.
import type { Entry } from "@tinfo/terminfo-db";
import { RGB } from "../color/color.ts";
import { INVISIBLE, UNDERLINE, UNDERLINE_SHAPE } from "../model/attributes.ts";
import type { Rendition } from "../model/rendition.ts";
import { startsWithReset } from "../policy/capabilities.ts";
import type { ColorPolicy } from "../policy/color-policy.ts";
import { StyleFitter } from "../policy/fitter.ts";
import { type ColorSyntax, MODES, type SgrSyntax, sequencesBetween, USUAL_SYNTAX } from "../sgr/writer.ts";

const ENDINGS = ["rmul", "rmso", "ritm", "rmxx", "Rmol"];
/** They came with the VT220, together with those that end underline and standout. Terminfo has no strings for them. */
const VT220_ENDINGS = ["22", "25", "27", "28"];

export class SgrDialect {
  readonly #fitter: StyleFitter;
  readonly #syntax: SgrSyntax;
  readonly #hasLinks: boolean;
  /** Whether it takes a reset, which a pipe does not. */
  readonly speaksSgr: boolean;

  constructor({ entry, maxColors, promisesRgb, takesLinks }: ColorPolicy) {
    const sgr0 = entry.string("sgr0");
    this.speaksSgr = startsWithReset(sgr0) && !sgr0?.includes("\x9b");
    const setter = (this.speaksSgr && (entry.string("setaf") ?? entry.string("setf"))) || "";
    const rgb =
      rgbSyntaxOf(entry.string("setrgbf")) ?? rgbSyntaxOf(setter) ?? (promisesRgb ? ";2;" : undefined);
    const palette = /38([;:]5[;:])/.exec(setter)?.[1];
    const hasBright = /t9%p1|%'R'|%\{82\}/.test(setter);
    // Some entries make their second eight colours in ways of their own, such as by bold.
    const hasOwnColors = !rgb && !palette && !hasBright && (entry.number("colors") ?? 0) > 8;
    const underlineRgb = rgbSyntaxOf(entry.string("Setulc")) ?? rgbSyntaxOf(entry.string("setal"));
    const fitter = new StyleFitter(entry, {
      attributes: this.speaksSgr ? attributesOf(entry) : 0,
      maxColors: palette || setsColors(setter) ? Math.min(maxColors, hasOwnColors ? 8 : RGB) : 0,
      hasRgb: rgb !== undefined,
      hasUnderlineColor: underlineRgb !== undefined,
    });
    this.#fitter = fitter;
    this.#hasLinks = this.speaksSgr && (entry.string("Hls")?.startsWith("\x1b]8;") ?? takesLinks);
    this.#syntax = {
      removable: removableOf(entry),
      restoresColors: /^(39;49|49;39)$/.test(parametersOf(entry, "op").join(";")),
      colors: {
        short: hasBright ? 16 : setsColors(setter) ? 8 : 0,
        palette: palette ?? ";5;",
        rgb: rgb ?? ((color) => fitter.toTerminalNumber(color)),
      },
      underlineColors: underlineRgb ? underlineSyntaxOf(underlineRgb) : USUAL_SYNTAX.underlineColors,
    };
  }

  get colors(): number {
    return this.#fitter.colors;
  }

  /** Changes a rendition to what the terminal shows of it. */
  fit(rendition: Rendition): Rendition {
    this.#fitter.fit(rendition);
    if (!this.#hasLinks) rendition.link = "";
    return rendition;
  }

  /** Both must have been fitted. */
  between(from: Rendition, to: Rendition): string {
    return sequencesBetween(from, to, this.#syntax);
  }
}

/** The parameters of a capability that is nothing but SGR and delays. */
function parametersOf(entry: Entry, name: string): string[] {
  const list = entry.string(name)?.replace(/\$<[\d.*/]+>/g, "") ?? "";
  return /^(\x1b\[[\d;]*m)+$/.test(list) ? (list.match(/[1-9]\d*/g) ?? []) : [];
}

function attributesOf(entry: Entry): number {
  // kitty and urxvt have invisible text only as the seventh parameter of sgr.
  let attributes = entry.string("sgr")?.includes("%p7%t;8%") ? INVISIBLE : 0;
  for (const [attribute, start, , capability] of MODES) {
    if (parametersOf(entry, capability).includes(start)) attributes |= attribute;
  }
  const hasShapes = attributes & UNDERLINE && entry.string("Smulx")?.startsWith("\x1b[4:");
  return hasShapes ? attributes | UNDERLINE_SHAPE : attributes;
}

function removableOf(entry: Entry): number {
  const stated = ENDINGS.flatMap((name) => parametersOf(entry, name));
  const isVt220 = stated.includes("24") && /^2[37]$/m.test(parametersOf(entry, "rmso").join("\n"));
  if (isVt220) stated.push(...VT220_ENDINGS);
  let removable = 0;
  for (const [attribute, , end] of MODES) if (stated.includes(end)) removable |= attribute;
  return removable;
}

/** Whether a format gives the parameters 30 to 37. */
function setsColors(setter: string): boolean {
  return /^\x1b\[(.*%[te])?(3%|30m|%p1%\{30\}%\+)/.test(setter);
}

function rgbSyntaxOf(format: string | undefined): string | undefined {
  return /[35]8(;2;|:2::?)/.exec(format ?? "")?.[1];
}

function underlineSyntaxOf(rgb: string): ColorSyntax {
  return { short: 0, palette: rgb.startsWith(";") ? ";5;" : ":5:", rgb };
}
