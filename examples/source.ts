// Derives a terminal from vt100 in terminfo source, translates a termcap entry, and shows what a slip looks like.
// Run: npx tsx examples/source.ts
import { encodeEntry } from "@tinfo/terminfo-db";
import { compileSource, formatEntry, SourceError } from "@tinfo/terminfo-source";

const SOURCE = String.raw`
kiosk|a wide VT100 with no bell,
	cols#132, bel@, Tc, use=vt100,
relic|an entry in termcap's notation:co#40:li#12:cm=5\E[%i%d;%dH:
`;

for (const entry of compileSource(SOURCE)) {
  console.log(`# ${encodeEntry(entry).length} bytes when compiled`);
  console.log(formatEntry(entry));
}

try {
  compileSource(SOURCE.replace("132", "13z"), { file: "kiosk.ti" });
} catch (error) {
  if (!(error instanceof SourceError)) throw error;
  console.log(error.message);
}
