import { PassThrough } from "node:stream";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { expect, test } from "vitest";
import { Screen } from "../../src/index.ts";

function open(LANG, options) {
  const [input, chunks] = [new PassThrough(), []];
  const terminal = new Terminal(loadEntry("xterm", { searchPath: [] }), { env: { LANG } });
  const screen = new Screen(terminal, { write: (bytes) => chunks.push(Buffer.from(bytes)) }, input, options);
  return { screen, input, sent: () => Buffer.concat(chunks).toString("latin1") };
}

test.each([
  ["C", "<?|?|??|?|-|?|^[~[\t>"],
  ["de_DE.ISO-8859-1", "<\xe4|\xe9|??|?|-|?|^[~[\t>"],
  ["de_DE@euro", "<\xe4|\xe9|??|\xa4|-|?|^[~[\t>"],
  // There the euro is 0x88, which is also a control.
  ["bg_BG", "<?|?|??|?|-|?|^[~[\t>"],
  ["th_TH", "<?|?|??|?|-|?|^[~[\t>"],
  ["vi_VN", Buffer.from("<ä|e\u0301|日|€|─|กี|^[~[\t>").toString("latin1")],
])("print obeys the locale %s", (LANG, bytes) => {
  const { screen, sent } = open(LANG);
  screen.print("<ä|e\u0301|日|€|─|กี|\x1b\x9b\t>");
  screen.endwin();
  expect(sent()).toContain(bytes);
});

test("the option locale holds for keys too, and a last letter needs no other to follow", async () => {
  const { screen, input } = open("C.UTF-8", { locale: "de_DE.ISO-8859-1" });
  input.write("\xe4", "latin1");
  expect(await screen.getch()).toMatchObject({ text: "ä" });
  screen.endwin();
});
