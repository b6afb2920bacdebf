import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { createEntry, identifyTerminal, loadEntry, TerminfoError } from "../src/index.ts";
import { TERMINALS } from "../src/terminals/table.ts";

it("gives a source for each row of the table", () => {
  const text = readFileSync(new URL("../src/terminals/table.ts", import.meta.url), "utf8");
  expect(text.match(/\/\/ source: \S.*\n {2}\},/g)).toHaveLength(TERMINALS.length);
});

it.each([
  ["xterm-256color", { TERM_PROGRAM: "iTerm.app" }, "iTerm2"],
  ["xterm-256color", { WT_SESSION: "1", TERM_PROGRAM: "vscode" }, "xterm.js"],
  ["xterm-256color", { WT_SESSION: "1", STY: "1" }, "screen"],
  ["xterm-256color", { WT_SESSION: "" }, undefined],
  ["xterm-256color", { INSIDE_EMACS: "vterm" }, undefined],
  ["alacritty", { TERM_PROGRAM: "Apple_Terminal" }, "Alacritty"],
  ["tmux-256color", { STY: "1", INSIDE_EMACS: "28.2,term:0.96" }, "tmux"],
  ["xterm-ghostty", {}, "ghostty"],
  ["unheard-of", { WT_SESSION: "1" }, "conhost"],
])("takes %s with %j for %s", (term, env, name) => {
  const entry = loadEntry(term, { searchPath: [], fallback: true });
  expect(identifyTerminal({ entry, env }).name).toBe(name);
});

it("believes replies, and not TERM or the variables", () => {
  const clues = { entry: createEntry("xterm-kitty"), env: { TERM_PROGRAM: "vscode" } };
  const profile = identifyTerminal({ ...clues, replies: { da1: [6] } });
  expect([profile.name, profile.features, profile.requests]).toEqual([undefined, {}, []]);
});

it("believes a name before a signature that was borrowed", () => {
  const replies = { da1: [6], da2: [0, 2300, 1], xtversion: "new 2" };
  const { name, version, features } = identifyTerminal({ replies });
  expect([name, version, features]).toEqual(["new", "2", {}]);
});

it.each([
  ["tmux 3.3a", undefined],
  ["tmux 3.4", true],
  ["tmux 3.10", true],
  ["tmux", undefined],
])("knows whether %s has links, which came in 3.4", (xtversion, hasLinks) => {
  expect(identifyTerminal({ replies: { da1: [1, 2], xtversion } }).features.Hls).toBe(hasLinks);
});

it("refuses what is no object", () => {
  expect(() => identifyTerminal("xterm")).toThrow(TerminfoError);
});
