// `ambiguousWidth: 2` against `xterm -cjk_width`.
import { textWidth, widthDispute } from "@tinfo/text";
import type { Report } from "../harness/tally.ts";
import { isPrintable, measureInCjkXterm } from "../oracles/widths.ts";

export default async function ambiguousWidths(report: Report): Promise<void> {
  const twoPlanes = Array.from({ length: 0x20000 }, (_, code) => code);
  const codes = [...twoPlanes, 0x20000, 0xe0100, 0xf0000, 0x10fffd].filter(isPrintable);
  const widths = await measureInCjkXterm(codes.map((code) => String.fromCodePoint(code)));
  const widened = report.tally("characters that the option widens, and xterm too");
  const others = report.tally("other characters whose width in xterm is ours, or within the dispute");
  codes.forEach((code, index) => {
    const character = String.fromCodePoint(code);
    const [own, width] = [textWidth(character, { ambiguousWidth: 2 }), widths[index] as number];
    const subject = `U+${code.toString(16)} takes ${width}`;
    const { least, most } = widthDispute(code) ?? { least: own, most: own };
    if (own !== textWidth(character)) widened.check(subject, width === own);
    else if (width > most && /\p{Cf}/u.test(character)) {
      others.except("in this mode, xterm gives a column to format characters", subject, [own, width], [0, 1]);
    } else if (code === 0xfffe || code === 0xffff) {
      others.except("in this mode, xterm widens two noncharacters", subject, [own, width], [1, 2]);
    } else others.check(subject, width >= least && width <= most);
  });
}
