import { createEntry } from "@tinfo/terminfo-db";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Decoder, InputError } from "../src/index.ts";
import { builtin, decode, names, utf8, xterm } from "./decode.ts";

describe("xterm", () => {
  test.each([
    ["aQ +", "a Q space +"],
    ["\r\n\t\x7f\b", "enter enter tab backspace backspace"],
    ["\x01\x1a\0\x1c", "ctrl+a ctrl+z ctrl+space ctrl+\\"],
    ["\x1bOA\x1b[A\x1bOD\x1b[D", "up up left left"],
    ["\x1bOH\x1b[H\x1b[1~\x1bOF\x1b[4~", "home home home end end"],
    ["\x1b[2~\x1b[3~\x1b[5~\x1b[6~\x1b[Z", "insert delete pageup pagedown shift+tab"],
    ["\x1bOP\x1b[15~\x1b[24~\x1b[1;2P\x1b[15;5~", "f1 f5 f12 shift+f1 ctrl+f5"],
    ["\x1b[1;2A\x1b[1;3B\x1b[1;6C\x1b[3;9~", "shift+up alt+down ctrl+shift+right meta+delete"],
    ["\x1bOw\x1bOu\x1bOk\x1bOM", "7 5 + enter"],
    ["\x1b[13;2u\x1b[27;5;105~", "shift+enter ctrl+i"],
    ["\x1bx\x1b\x7f\x1b\x01\x1b\x1b[A", "alt+x alt+backspace ctrl+alt+a alt+up"],
    ["\x1b", "escape"],
    ["\x1b\x1b\x1b", "escape escape escape"],
    ["\x1b[", "alt+["],
    ["\x1bO", "alt+O"],
    ["\x1b\x1b[<0;1;1M", "escape mousedown"],
    [utf8("é日😀\x1bé"), "é 日 😀 alt+é"],
    ["\x1b[?62;4cq\x1b[12;40R", "reply q reply"],
    ["\x1b[1;\x03", "unknown ctrl+c"],
    ["\xe9a\xc0\xed\xa0\x80\xc2\x9b\xe0\x80\x80", "unknown a unknown unknown unknown unknown"],
  ])("%j, whole or a byte at a time", (bytes, expected) => {
    expect(names(xterm, bytes)).toEqual(expected.split(" "));
    expect(names(xterm, ...bytes)).toEqual(expected.split(" "));
  });

  test("a key tells its modifiers, its text and its capability", () => {
    const [space, altX, ctrlUp] = decode(xterm, " \x1bx\x1b[1;5A");
    expect(space).toMatchObject({ type: "key", key: "space", text: " ", ctrl: false });
    expect(altX).toMatchObject({ key: "x", text: "", alt: true });
    expect(ctrlUp).toMatchObject({ key: "up", text: "", ctrl: true, shift: false, capability: "kUP5" });
  });

  test.each([
    ["\x1b[<0;10;5M", { name: "mousedown", button: 1, y: 4, x: 9 }],
    ["\x1b[<2;300;200m", { name: "mouseup", button: 3, y: 199, x: 299 }],
    ["\x1b[<32;2;2M", { name: "mousemove", button: 1 }],
    ["\x1b[<35;2;2M", { name: "mousemove", button: 0 }],
    ["\x1b[<35;1;1m", { name: "mousemove", button: 0 }],
    ["\x1b[<51;1;1m", { name: "mousemove", button: 0, ctrl: true }],
    ["\x1b[<3;15;38M", { name: "mousemove", button: 0, y: 37, x: 14 }],
    ["\x1b[<7;1;1M", { name: "mousemove", button: 0, shift: true }],
    ["\x1b[<3;1;1m", { name: "mouseup", button: 0 }],
    ["\x1b[<32;1;1m", { name: "mouseup", button: 1 }],
    ["\x1b[<67;1;1M", { name: "wheelright", button: 7 }],
    ["\x1b[MC!!", { name: "mousemove", button: 0 }],
    ["\x1b[<64;1;1M", { name: "wheelup", button: 4 }],
    ["\x1b[<85;1;1M", { name: "wheeldown", ctrl: true, shift: true, alt: false }],
    ["\x1b[<128;1;1M", { name: "mousedown", button: 8 }],
    ["\x1b[M \xe8%", { name: "mousedown", button: 1, y: 4, x: 199 }],
    ["\x1b[M \0%", { name: "mousedown", y: 4, x: 223 }],
    ["\x1b[32;300;5M", { name: "mousedown", button: 1, y: 4, x: 299 }],
    ["\x1b[M#!!", { name: "mouseup", button: 0 }],
  ])("the mouse report %j", (bytes, expected) => {
    expect(decode(xterm, ...bytes)).toMatchObject([{ type: "mouse", ...expected }]);
  });
});

describe("the entry's keys", () => {
  test("come before xterm's", () => {
    expect(names(builtin("linux"), "\x1b[[A\x1b[[E\x1b[25~\x1b[G")).toEqual(["f1", "f5", "f13", "begin"]);
    expect(names(builtin("vt100"), "\x1bOt\x1b[A")).toEqual(["f5", "up"]);
  });

  test.each([
    ["putty-256color", "\x1bOy\x1bOl\x1bOS\x1bOR\x1bOQ\x1bOP", "9 + - * / numlock"],
    ["putty-256color", "\x1b[A\x1b[B\x1a", "up down ctrl+z"],
    ["linux", "\x1a", "ctrl+z"],
    ["vt100", "\x1bOy", "f0"],
  ])("are those of a PC's keyboard, where %s has one: %j", (name, bytes, expected) => {
    expect(names(builtin(name), bytes)).toEqual(expected.split(" "));
  });

  test("can be controls, 8-bit or hold a NUL", () => {
    const entry = createEntry("odd", {
      kbs: "\b",
      kcub1: "\b",
      kcud1: "\n",
      kf1: "\x01@\r",
      kcuu1: "\x9bA",
      kend: "\x80O",
    });
    expect(names(entry, ..."\b\n\x01@\r\x9bA\0O\x01")).toEqual([
      "backspace",
      "down",
      "f1",
      "up",
      "end",
      "ctrl+a",
    ]);
  });

  test("are named from their long names", () => {
    const entry = createEntry("odd", { khlp: "\x1bh", kHLP: "\x1bH", kDC: "\x1b[3$", kUP5: "\x1bOa" });
    expect(names(entry, "\x1bh\x1bH\x1b[3$\x1bOa")).toEqual([
      "help",
      "shift+help",
      "shift+delete",
      "ctrl+up",
    ]);
  });

  test("take away neither Enter nor text", () => {
    expect(names(createEntry("odd", { kcud1: "\r", kf1: "q" }), "\rq")).toEqual(["enter", "q"]);
  });

  test.each([
    [{ kel: "\x1b[8^", kEND5: "\x1b[8^" }, "ctrl+end"],
    [{ kind: "\x1b[a", kUP: "\x1b[a" }, "shift+up"],
    [{ kf0: "\x1b[21~", kf10: "\x1b[21~" }, "f10"],
    [{ kf14: "\x1b[Z", kcbt: "\x1b[Z" }, "shift+tab"],
    [{ khts: "\x1bI", kcbt: "\x1bI" }, "shift+tab"],
    [{ kel: "\x1b[4~", kslt: "\x1b[4~" }, "end"],
  ])("that share bytes name today's key: %j", (capabilities, name) => {
    expect(names(createEntry("odd", capabilities), Object.values(capabilities)[0])).toEqual([name]);
  });

  test("match the longest first", () => {
    const entry = createEntry("odd", { kf1: "\x1b1", kf10: "\x1b10" });
    expect(names(entry, ..."\x1b10\x1b1x\x1b1")).toEqual(["f10", "f1", "x", "f1"]);
  });
});

describe("a paste", () => {
  const paste = (text) => `\x1b[200~${utf8(text)}\x1b[201~`;

  test("is one event, with no keys in it", () => {
    const events = decode(xterm, ...`${paste("日\x1b[A\x03\r\nb\rc")}q`);
    expect(events).toMatchObject([{ type: "paste", text: "日\x1b[A\x03\nb\nc" }, { name: "q" }]);
  });

  test("that never ends is handed over at a flush", () => {
    expect(decode(xterm, "\x1b[200~half")).toMatchObject([{ type: "paste", text: "half" }]);
  });

  test("comes in pieces beyond 1 MiB, with no character split", () => {
    expect(decode(xterm, paste("x".repeat(2 ** 20)))).toHaveLength(1);
    const text = `${"x".repeat(2 ** 20 - 1)}é`;
    const events = decode(xterm, paste(text));
    expect(events.map((event) => event.text.length)).toEqual([2 ** 20 - 1, 1]);
    expect(events[1].text).toBe("é");
  });
});

test("a paste keeps a leading byte-order mark", () => {
  expect(decode(xterm, utf8("\x1b[200~\ufeffa\x1b[201~"))[0].text).toBe("\ufeffa");
});

test("how any bytes are split changes nothing", () => {
  const piece = fc.constantFrom(
    ..."\x1b\x1b\x1b[[]P\\\x07$:uO<;12MmA~q\r\xc3\xa9\xe6\x97",
    "\x1b[200~",
    "\x1b[201~",
  );
  const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
    const bytes = pieces.join("");
    expect(decode(xterm, ...bytes)).toEqual(decode(xterm, bytes));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test.each([
  [{ kbs: "\x7f", kcud1: "\n", kcub1: "\b" }, "ctrl+j ctrl+h enter backspace ctrl+alt+j"],
  [{ kbs: "\b" }, "ctrl+j backspace enter backspace ctrl+alt+j"],
])("controlKeys with %j", (capabilities, expected) => {
  const decoder = new Decoder(createEntry("odd", capabilities), { controlKeys: true });
  expect(decoder.push("\n\b\r\x7f\x1b\n").map(({ name }) => name)).toEqual(expected.split(" "));
});

test.each([
  () => new Decoder("xterm"),
  () => new Decoder(xterm, null),
  () => new Decoder(xterm, { controlKeys: "yes" }),
  () => new Decoder(xterm).push(27),
  () => new Decoder(xterm).expectPosition(-1),
])("a wrong argument is refused: %s", (call) => {
  expect(call).toThrow(InputError);
});
