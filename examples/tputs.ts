// The same capability on a fast line and on a slow one: an ADM-3A needs time to clear its screen.
import { createEntry, Terminal } from "@tinfo/terminfo-db";
import { Writer } from "@tinfo/tputs";

const entry = createEntry("adm3a|LSI ADM-3A", { clear: "\x1a$<1/>" });
for (const baudRate of [300, 38_400]) {
  const output = { write: (bytes: Uint8Array): void => console.log(`${baudRate} baud:`, ...bytes) };
  new Writer(new Terminal(entry, { baudRate }), output).capability(entry.string("clear")).flush();
}
