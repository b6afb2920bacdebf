// Scripted replies, for the modes and the faults that no terminal of the conformance suites has.
import { PassThrough } from "node:stream";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { probe } from "../src/index.ts";

export const terminalOf = (name, env = {}) =>
  new Terminal(loadEntry(name, { searchPath: [], fallback: true, env: {} }), { env });

const hex = (text) => Buffer.from(text, "latin1").toString("hex");

/** Answers as a recent terminal does, by xterm's ctlseqs. */
export function answers({ version = "new(1.2)", modes = {}, capabilities = {}, background = "0/0/0" } = {}) {
  const replies = {
    "\x1b[>0q": `\x1bP>|${version}\x1b\\`,
    "\x1b[>c": "\x1b[>41;390;0c",
    "\x1b]11;?\x07": `\x1b]11;rgb:${background}\x1b\\`,
    "\x1b[?u": "\x1b[?0u",
    "\x1b[c": "\x1b[?62;22;52c",
  };
  for (const [mode, value] of Object.entries(modes)) replies[`\x1b[?${mode}$p`] = `\x1b[?${mode};${value}$y`;
  for (const [name, value] of Object.entries(capabilities)) {
    const reply = value === true ? hex(name) : `${hex(name)}=${hex(value)}`;
    replies[`\x1bP+q${hex(name)}\x1b\\`] = `\x1bP1+r${reply}\x1b\\`;
  }
  return (sent) =>
    (sent.match(/\x1b(\[[ -?]*[@-~]|\].*?\x07|P.*?\x1b\\)/g) ?? [])
      .map((request) => replies[request] ?? "")
      .join("");
}

/** `answer` gives the bytes that come back for one round. */
export async function probeScript(
  answer,
  { term = "xterm-256color", env, timeout = 60_000, isTTY, ...options } = {},
) {
  const input = Object.assign(new PassThrough(), { isTTY });
  const rounds = [];
  const write = (bytes) => {
    rounds.push(Buffer.from(bytes).toString("latin1"));
    input.write(answer(rounds.at(-1), rounds.length), "latin1");
  };
  const terminal = terminalOf(term, env);
  return { ...(await probe(terminal, { write }, input, { timeout, ...options })), terminal, input, rounds };
}
