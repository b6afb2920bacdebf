// Hyperlinks, `OSC 8 ; ; URL ST`.
import type { ColorPolicy } from "@tinfo/style";
import { compile } from "@tinfo/tparm";

/** The bytes that begin a link to an encoded URL, or end one if that is empty. */
export type LinkFormat = (url: string) => string;

export function linkFormatOf({ entry, takesLinks }: ColorPolicy): LinkFormat | undefined {
  const format = entry.string("Hls");
  if (format) {
    // Its parameters are an id, which may be empty, and the URL.
    const expand = compile(format, { staticVariables: new Int32Array(26) });
    return (url) => expand("", url);
  }
  return takesLinks ? (url) => `\x1b]8;;${url}\x1b\\` : undefined;
}
