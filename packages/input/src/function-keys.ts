// The names of the keys that are no characters, by the numbers and letters that terminals give them.

/** The final byte of CSI 1 ; modifiers A, and of SS3 A. G is the keypad's 5 in the Linux console and on Windows. */
export const BY_LETTER: Record<string, string> = {
  ...{ A: "up", B: "down", C: "right", D: "left", E: "begin", F: "end", G: "begin", H: "home" },
  ...{ P: "f1", Q: "f2", R: "f3", S: "f4" },
};

/** The number of CSI number ~. */
export const BY_NUMBER: Record<number, string> = {
  ...{ 1: "home", 2: "insert", 3: "delete", 4: "end", 5: "pageup", 6: "pagedown", 7: "home", 8: "end" },
  ...{ 11: "f1", 12: "f2", 13: "f3", 14: "f4", 15: "f5", 17: "f6", 18: "f7", 19: "f8", 20: "f9" },
  ...{ 21: "f10", 23: "f11", 24: "f12", 25: "f13", 26: "f14", 28: "f15", 29: "menu" },
  ...{ 31: "f17", 32: "f18", 33: "f19", 34: "f20", 57427: "begin" },
};

const FIRST_PRIVATE = 0xe000;
const LAST_PRIVATE = 0xf8ff;

const MODIFIER_KEYS = ["shift", "ctrl", "alt", "super", "hyper", "meta"];

/** Kitty numbers these from U+E000. A key of the keypad has the name of its twin. */
const PRIVATE_KEYS = /* @__PURE__ */ [
  "escape enter tab backspace insert delete left right up down pageup pagedown home end",
  "capslock scrolllock numlock printscreen pause menu",
  /* @__PURE__ */ Array.from({ length: 35 }, (_, index) => `f${index + 1}`).join(" "),
  "0 1 2 3 4 5 6 7 8 9 . / * - + enter = , left right up down pageup pagedown home end insert delete begin",
  "mediaplay mediapause mediaplaypause mediareverse mediastop mediafastforward mediarewind",
  "medianext mediaprevious mediarecord volumedown volumeup volumemute",
  /* @__PURE__ */ ["left", "right"].flatMap((side) => MODIFIER_KEYS.map((key) => side + key)).join(" "),
  "level3shift level5shift",
]
  .join(" ")
  .split(" ");

/** Whether kitty's protocol keeps this number for a key, so that it is never a character. */
export function isPrivate(code: number): boolean {
  return code >= FIRST_PRIVATE && code <= LAST_PRIVATE;
}

export function privateKey(code: number): string | undefined {
  return PRIVATE_KEYS[code - FIRST_PRIVATE];
}
