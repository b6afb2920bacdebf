// The usual forms of sgr, setaf and setab, expanded without tparm: compiling them would be much of a Pen's start.

import { XTERM_COLORS } from "@tinfo/terminfo-db";

/** What expands the format, if it is xterm's setaf or setab. */
export function readUsualColor(format: string | undefined): ((color: number) => string) | undefined {
  if (format !== XTERM_COLORS.setaf && format !== XTERM_COLORS.setab) return undefined;
  const [plain, bright] = format === XTERM_COLORS.setaf ? [3, 9] : [4, 10];
  return (color) =>
    `\x1b[${color < 8 ? `${plain}${color}` : color < 16 ? `${bright}${color - 8}` : `${plain}8;5;${color}`}m`;
}

/** Text, or `%? %p1 %p3 %| %t text %e text %;` with any number of parameters and perhaps no `%e`. */
const PART = /([^%]+)|%\?(%p[1-9](?:%p[1-9]%\|)*)%t([^%]*)(?:%e([^%]*))?%;/y;

interface Part {
  /** A bit for each parameter that is tested. */
  readonly tested: number;
  readonly ifAny: string;
  readonly ifNone: string;
}

/** What expands an sgr that is a row of such parts, given its nine parameters as bits. */
export function readUsualSgr(format: string): ((parameters: number) => string) | undefined {
  const parts: Part[] = [];
  PART.lastIndex = 0;
  while (PART.lastIndex < format.length) {
    const match = PART.exec(format);
    if (match === null) return undefined;
    const condition = match[2] ?? "";
    let tested = 0;
    for (let at = condition.indexOf("p"); at >= 0; at = condition.indexOf("p", at + 1)) {
      tested |= 1 << (Number(condition[at + 1]) - 1);
    }
    parts.push({ tested, ifAny: match[3] ?? "", ifNone: match[1] ?? match[4] ?? "" });
  }
  return (parameters) => {
    let bytes = "";
    for (const part of parts) bytes += parameters & part.tested ? part.ifAny : part.ifNone;
    return bytes;
  };
}
