import { describe, expect, test } from "vitest";
import { decode, events, spell, xterm } from "./decode.ts";

test.each([
  ["\x1b[[A\x1b[[E\x1b\x1b[[B\x1b[G", "f1 f5 alt+f2 begin"],
  ["\x1b[8^\x1b[7$\x1b[3@\x1b[11^", "ctrl+end shift+home ctrl+shift+delete ctrl+f1"],
  ["\x1b[a\x1bOd", "shift+up ctrl+left"],
  ["\x1b[[5~\x1b[[6~\x1b\x1b[[5~\x1b[[15~", "pageup pagedown alt+pageup f5"],
  ["\x1b[[5x\x1b[[~\x1b[[123~", "alt+[ [ 5 x alt+[ [ ~ alt+[ [ 1 2 3 ~"],
  ["\x1b[3$y", "shift+delete y"],
  ["\x9b1;5A\x8fP\xc2\x9bB", "ctrl+up f1 down"],
])("the keys of other terminals: %j", (bytes, expected) => {
  expect(spell(bytes)).toBe(expected);
});

test.each([
  ["27;3;97~", "alt+a", ""],
  ["27;2;65~", "A", "A"],
  ["27;2;33~", "!", "!"],
  ["27;4;65~", "alt+A", ""],
  ["27;6;65~", "ctrl+shift+a", ""],
  ["27;6;95~", "ctrl+_", ""],
  ["27;5;99~", "ctrl+c", ""],
  ["27;5;1089~", "ctrl+c", ""],
  ["27;6;1057~", "ctrl+shift+c", ""],
  ["27;5;252~", "ctrl+ü", ""],
  ["27;3;1089~", "alt+с", ""],
  ["27;2;13~", "shift+enter", ""],
  ["27;2;32~", "shift+space", " "],
  ["27;5;127~", "ctrl+backspace", ""],
])("modifyOtherKeys: CSI %s", (sequence, name, text) => {
  expect(events(`\x1b[${sequence}`)).toMatchObject([{ name, text }]);
});

describe("kitty's protocol", () => {
  test.each([
    ["27u", "escape", ""],
    ["105;5u", "ctrl+i", ""],
    ["97;2u", "A", "A"],
    ["97;4u", "alt+A", ""],
    ["97:65;6u", "ctrl+shift+a", ""],
    ["49:33;4u", "alt+!", ""],
    ["49;2u", "shift+1", ""],
    ["97;65u", "A", "A"],
    ["99;197u", "ctrl+c", ""],
    ["1;129A", "up", ""],
    ["1089::99;5u", "ctrl+c", ""],
    ["1089;5u", "ctrl+c", ""],
    ["968;5u", "ctrl+c", ""],
    ["1103;7u", "ctrl+alt+z", ""],
    // Serbian has с where Russian has ы.
    ["1089::115;5u", "ctrl+s", ""],
    ["1113;5u", "ctrl+љ", ""],
    ["122::121;5u", "ctrl+z", ""],
    ["351::59;5u", "ctrl+ş", ""],
    ["97;3;97u", "alt+a", ""],
    ["97;4;65u", "alt+A", ""],
    ["97;67;65u", "alt+a", ""],
    ["49:33;4;33u", "alt+!", ""],
    ["32;3;32u", "alt+space", ""],
    ["57400;131;49u", "alt+1", ""],
    ["1092::97;3;1092u", "alt+ф", ""],
    ["97;17;97u", "hyper+a", ""],
    // Option on a Mac.
    ["97;3;229u", "å", "å"],
    ["108;3;64u", "@", "@"],
    // A dead key, and then Shift with a letter.
    ["902:913:97;2u", "Ά", "Ά"],
    ["97;9u", "meta+a", ""],
    ["97;17u", "hyper+a", ""],
    ["97;33u", "meta+a", ""],
    ["97;2;65u", "A", "A"],
    ["0;;229u", "å", "å"],
    ["13;;13u", "enter", ""],
    ["13~", "f3", ""],
    ["57358u", "capslock", ""],
    ["57363u", "menu", ""],
    ["57376u", "f13", ""],
    ["57398u", "f35", ""],
    ["57399;129u", "0", "0"],
    ["57414u", "enter", ""],
    ["57427~", "begin", ""],
    ["57428u", "mediaplay", ""],
    ["57440u", "volumemute", ""],
    ["57441u", "leftshift", ""],
    ["57454u", "level5shift", ""],
  ])("CSI %s", (sequence, name, text) => {
    expect(events(`\x1b[${sequence}`)).toMatchObject([{ type: "key", name, text }]);
  });

  test("no private-use number is typed", () => {
    const sequences = Array.from({ length: 6400 }, (_, index) => `\x1b[${0xe000 + index}u`);
    const decoded = decode(xterm, ...sequences);
    expect(decoded.filter(({ type }) => type === "key")).toHaveLength(111);
    expect(decoded.map(({ text }) => text ?? "").join("")).toBe("0123456789./*-+=,");
  });

  test("repeats and releases", () => {
    expect(events("\x1b[97;1:1u\x1b[97;1:2u\x1b[97;1:3u\x1b[1;5:3A\x1b[3;1:2~")).toMatchObject([
      { name: "a" },
      { name: "a", text: "a", repeat: true },
      { type: "keyup", name: "keyup", key: "a" },
      { type: "keyup", key: "up", ctrl: true },
      { name: "delete", repeat: true },
    ]);
    expect(events("\x1b[97;1:3u")[0]).not.toHaveProperty("text");
  });

  test("text comes a character at a time, and another layout tells the key's place", () => {
    expect(spell("\x1b[0;;26085:26412u")).toBe("日 本");
    expect(events("\x1b[1094::119u")).toMatchObject([{ name: "ц", base: "w" }]);
  });

  test.each(["u", "0;;27u", "155u", "55296u", "1114112u", "97;300u", "97;1:4u"])(
    "CSI %s is no key",
    (sequence) => {
      expect(spell(`\x1b[${sequence}`)).toBe("unknown");
    },
  );
});
