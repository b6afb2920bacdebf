import { expect, onTestFinished, test, vi } from "vitest";
import { localeOf, TerminfoError } from "../src/index.ts";

test.each([
  ["utf-8", "vi_VN en_IN eo be_BY@latin sr_RS@latin de_DE.utf8 de_DE.UTF-8@euro C.UTF-8 UTF-8"],
  ["iso-8859-1", "de_DE en_US de_DE.ISO-8859-1 de_DE.iso88591 de_DE.ISO8859-1"],
  ["iso-8859-15", "de_DE@euro ca_FR de_DE.ISO-8859-15@euro de_DE.iso885915"],
  ["iso-8859-7", "el_GR el_GR@euro"],
  ["koi8-u", "uk_UA uk_UA.koi8u"],
  ["windows-1251", "be_BY ru_RU.CP1251"],
  [undefined, "C POSIX ja_JP zh_CN ja_JP.eucJP en_US.US-ASCII de_DE.ISO-8859-99 tg_TJ constructor"],
])("%s is the encoding of %s", (encoding, names) => {
  for (const LANG of names.split(" "))
    expect([LANG, localeOf({ env: { LANG } }).encoding]).toEqual([LANG, encoding]);
});

test("takes a given name, then LC_ALL, LC_CTYPE and LANG, and then UTF-8", () => {
  const env = { LC_ALL: "", LC_CTYPE: "pl_PL", LANG: "C" };
  expect(localeOf({ env })).toEqual({ variable: "LC_CTYPE", encoding: "iso-8859-2" });
  expect(localeOf({ env }, "de_DE")).toEqual({ variable: undefined, encoding: "iso-8859-1" });
  expect(localeOf({ env: {} })).toEqual({ variable: undefined, encoding: "utf-8" });
});

test("on macOS a bare name is UTF-8, but not a remote client's", () => {
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  onTestFinished(() => platform.mockRestore());
  const local = ["de_DE", "de_DE.ISO8859-1", "C"].map(
    (name) => localeOf({ env: process.env }, name).encoding,
  );
  expect(local).toEqual(["utf-8", "iso-8859-1", undefined]);
  expect(localeOf({ env: { LANG: "de_DE" }, fd: 1 }).encoding).toBe("utf-8");
  expect(localeOf({ env: { LANG: "de_DE" } }).encoding).toBe("iso-8859-1");
});

test.each([[undefined], ["de_DE"], [{ env: {} }, 1]])("refuses %j, %j", (...args) => {
  expect(() => localeOf(...args)).toThrow(TerminfoError);
});
