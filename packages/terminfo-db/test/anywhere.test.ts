import { describe, expect, it, onTestFinished, vi } from "vitest";
import { listEntries, loadEntry, searchLocations, traceEntry } from "../src/index.ts";
import { compiled, tree } from "./tree.ts";

const failure = (code, words = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });
const NO_DISK = { searchPath: [], env: {} };

function onPlatform(platform) {
  const spy = vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  onTestFinished(() => spy.mockRestore());
}

describe("built-in entries", () => {
  it("have the values of ncurses' entries", () => {
    const xterm = loadEntry("xterm-256color", NO_DISK);
    expect(xterm.origin).toEqual({ kind: "builtin" });
    expect([xterm.number("colors"), xterm.flag("AX")]).toEqual([256, true]);
    expect(loadEntry("xterm-direct", NO_DISK).number("colors")).toBe(2 ** 24);
    expect(loadEntry("vt100", NO_DISK).string("cup")).toBe("\x1b[%i%p1%d;%p2%dH$<5>");
    expect(loadEntry("dumb", NO_DISK).string("cup")).toBeUndefined();
  });

  it("answer to every name and alias, and to no description", () => {
    const entries = listEntries(NO_DISK);
    expect(entries.length).toBeGreaterThanOrEqual(40);
    for (const { name, aliases } of entries) {
      for (const alias of [name, ...aliases]) expect(loadEntry(alias, NO_DISK).name).toBe(name);
    }
    expect(loadEntry("rxvt", NO_DISK).number("colors")).toBe(8);
    expect(() => loadEntry("DEC VT220", NO_DISK)).toThrow(failure("NO_DATABASE"));
  });

  it("come last, and can be left out", () => {
    const searchPath = [tree({ "x/xterm": compiled("xterm|mine") })];
    const kinds = traceEntry("xterm", { searchPath }).map(({ entry }) => entry.origin.kind);
    expect(kinds).toEqual(["file", "builtin"]);
    expect(() => loadEntry("vt100", { searchPath, builtin: false })).toThrow(failure("NOT_FOUND"));
  });
});

describe("fallback", () => {
  it.each(
    Object.entries({
      "xterm-ghostty": "xterm-256color",
      wezterm: "xterm-256color",
      "xterm-kitty": "kitty",
      "foo-256color": "xterm-256color",
      "foo-direct": "xterm-direct",
      "screen.foo-256color": "screen-256color",
      "screen-direct": "screen-256color",
      "tmux-foo": "tmux",
      "foot-extra-direct": "foot-direct",
      "gnome-256color": "vte-256color",
      "xterm-foo": "xterm",
      vt525: "vt420",
      vt131: "vt102",
      constructor: "dumb",
      foo: "dumb",
    }),
  )("for %s is %s, and only if asked for", (name, standIn) => {
    expect(loadEntry(name, { ...NO_DISK, fallback: true })).toMatchObject({
      name: standIn,
      origin: { kind: "builtin", standsInFor: name },
    });
    expect(() => loadEntry(name, NO_DISK)).toThrow(failure("NO_DATABASE", name));
  });

  it("marks no entry that was found under its own name", () => {
    expect(loadEntry("vt200", { ...NO_DISK, fallback: true }).origin).toEqual({ kind: "builtin" });
  });

  it("takes a stand-in from disk, but never a generic or hardcopy one", () => {
    const root = tree({
      "q/q": compiled("q"),
      "g/g": compiled("g", { gn: true }),
      "h/h": compiled("h", { hc: true }),
    });
    const options = { searchPath: [root], fallback: true };
    expect(loadEntry("q-x", options).origin).toEqual({
      kind: "file",
      path: `${root}/q/q`,
      standsInFor: "q-x",
    });
    expect(["g-x", "h-x"].map((name) => loadEntry(name, options).name)).toEqual(["dumb", "dumb"]);
    expect(() => loadEntry("g-x", { ...options, builtin: false })).toThrow(failure("NOT_FOUND"));
  });

  it.each([
    ["linux", {}, "dumb"],
    ["linux", { TERM: "" }, "dumb"],
    ["linux", { WT_SESSION: "1" }, "ms-terminal"],
    ["win32", {}, "ms-terminal"],
    ["win32", { TERM_PROGRAM: "vscode" }, "vscode"],
  ])("with no TERM on %s in %j is %s", (platform, env, name) => {
    onPlatform(platform);
    const entry = loadEntry(undefined, { searchPath: [], env, fallback: true });
    expect(entry).toMatchObject({ name, origin: { standsInFor: "" } });
  });

  it("still refuses a path", () => {
    expect(() => loadEntry("../x", { ...NO_DISK, fallback: true })).toThrow(failure("INVALID_NAME"));
  });
});

describe("an unknown name", () => {
  it.each([
    ["xtrem", "xterm"],
    ["VT100", "vt100"],
    ["tmux-256colour", "tmux-256color"],
    ["wezterm", "xterm-256color"],
    ["quikc", "quick"],
  ])("such as %s brings up %s", (name, suggestion) => {
    const root = tree({ "q/quick": compiled("quick") });
    const words = `Looked in "${root}", the built-in entries. Did you mean "${suggestion}"?`;
    expect(() => loadEntry(name, { searchPath: [root] })).toThrow(failure("NOT_FOUND", words));
  });

  it("gets no far-fetched suggestion", () => {
    expect(() => loadEntry("qqqqqq", NO_DISK)).toThrow(failure("NO_DATABASE", "Install its terminfo entry"));
  });
});

describe("an entry in the environment", () => {
  const bytes = Buffer.from(compiled("q|qq|inline", { is1: "\xfb\xef\xbe\xff\xff\xff\xfb\xef" }));
  const hex = `hex:${bytes.toString("hex").toUpperCase()}`;
  const base64 = `b64:${bytes.toString("base64url")}`;

  it.each([
    ["hex", hex],
    ["base 64", base64],
    ["the usual base 64", `b64:${bytes.toString("base64")}`],
    ["wrapped lines", base64.replace(/.{20}/g, "$&\n\t")],
    ["both forms", `${hex}\n${base64}\n`],
  ])("is read from %s", (_, TERMINFO) => {
    const entry = loadEntry("qq", { env: { TERMINFO } });
    expect([entry.origin, entry.string("is1")]).toEqual([
      { kind: "inline" },
      "\xfb\xef\xbe\xff\xff\xff\xfb\xef",
    ]);
  });

  it("answers only to its own names", () => {
    expect(loadEntry("vt100", { searchPath: [hex] }).name).toBe("vt100");
  });

  it("keeps its colon in TERMINFO_DIRS", () => {
    onPlatform("linux");
    const env = { TERMINFO_DIRS: `${hex}:/a/hex:${base64}` };
    expect(searchLocations({ env }).slice(0, 3)).toEqual([hex, "/a/hex", base64]);
  });

  it.each(["hex:", "hex:1A0", "hex:zz", "b64:!", hex.slice(0, 40)])("is reported if it is %s", (item) => {
    expect(() => loadEntry("q", { searchPath: [item] })).toThrow(failure("CORRUPT", item.slice(0, 4)));
  });
});

describe("the system's places", () => {
  it.each([
    "/lib/terminfo",
    "/usr/share/misc/terminfo",
    "/usr/local/share/terminfo",
    "/opt/homebrew/opt/ncurses/share/terminfo",
    "/run/current-system/sw/share/terminfo",
    "/data/data/com.termux/files/usr/share/terminfo",
  ])("include %s", (location) => {
    onPlatform("linux");
    expect(searchLocations({ env: {} })).toContain(location);
  });

  it("include FreeBSD's termcap.db only if its text can be read", () => {
    onPlatform("freebsd");
    expect(searchLocations({ env: {} })).not.toContain("/usr/share/misc/termcap.db");
    expect(searchLocations({ env: {}, decodeText: vi.fn() }).at(-1)).toBe("/usr/share/misc/termcap.db");
  });

  it("are none on Windows, where semicolons divide TERMINFO_DIRS", () => {
    onPlatform("win32");
    expect(searchLocations({ env: { TERMINFO_DIRS: "C:\\a;D:\\b" } })).toEqual(["C:\\a", "D:\\b"]);
  });

  it("cannot be replaced by a bare string", () => {
    expect(() => loadEntry("vt100", { searchPath: "/etc/terminfo" })).toThrow(failure("INVALID_ARGUMENT"));
  });
});

it("reads an inline entry after infocmp's comment", () => {
  const hex = Buffer.from(compiled("t|inline")).toString("hex");
  const env = { TERMINFO: `#\tReconstructed via infocmp from file: /t/t\nhex:${hex}` };
  expect(loadEntry("t", { env }).description).toBe("inline");
});

it("refuses a Node that has no getBuiltinModule, instead of taking it for a browser", () => {
  vi.stubGlobal("process", { env: {}, versions: { node: "22.2.0" } });
  try {
    expect(() => loadEntry("vt100")).toThrow(
      failure("UNSUPPORTED_NODE", "22.12 or later. This is Node 22.2.0."),
    );
    // What bundlers put in a page.
    vi.stubGlobal("process", { env: {}, versions: {} });
    expect(loadEntry("vt100").origin.kind).toBe("builtin");
  } finally {
    vi.unstubAllGlobals();
  }
});
