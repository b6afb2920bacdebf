// The :terminal of Neovim and of Vim. Keys go through the terminal outside, and cells come from the editor itself.
import { join } from "node:path";
import { listen, questioner } from "./channel.ts";
import type { Driver, Launch, Launcher } from "./driver.ts";
import { type Glyph, MARKED, parseDump, type Row, type ShownColor, unmarked } from "./dump.ts";
import { installed } from "./installed.ts";
import { inOuterTerminal } from "./multiplexers.ts";
import type { Size } from "./tty.ts";

/** As the editors' scripts tell a cell. */
type Cell = [text: string, width: number, ink: ShownColor, paper: ShownColor, ...attributes: string[]];

export const neovim: Launcher = (launch) => inEditor(launch, installed("conda-forge/bin/nvim"), "neovim.lua");

export const vim: Launcher = (launch) => inEditor(launch, "vim", "vim.vim");

async function inEditor(launch: Launch, editor: string, script: string): Promise<Driver> {
  const { path, accepted } = listen(launch, "editor");
  const settings = JSON.stringify({ socket: path, program: launch.program, ...MARKED });
  const options = ["--clean", "-n", ...launch.args, "-S", join(import.meta.dirname, script)];
  const command = [`DRIVER=${settings}`, editor, ...options];
  const outer = await inOuterTerminal({ ...launch, size: withCommandLine(launch.size) }, command);
  const askFor = questioner(await accepted(), "\n");
  const ask = async <T>(what: "title" | "cells" | "scrollback"): Promise<T> =>
    JSON.parse(String(await askFor(what)));
  return {
    ...outer,
    async read(withScrollback: boolean): Promise<Row[]> {
      const history = withScrollback ? await ask<string[]>("scrollback") : [];
      const rows = (await ask<Cell[][]>("cells")).map((cells) => cells.map(toGlyph));
      return [...history.flatMap((line) => parseDump(`${line}\n`)), ...rows];
    },
    hasTitle: async (title) => (await ask<string>("title")).includes(title),
    resize: (size) => outer.resize(withCommandLine(size)),
  };
}

function withCommandLine({ lines, columns }: Size): Size {
  return { lines: lines + 1, columns };
}

function toGlyph([text, width, ink, paper, ...attributes]: Cell): Glyph {
  return {
    text: text || " ",
    width,
    foreground: unmarked(ink),
    background: unmarked(paper),
    bold: attributes.includes("bold"),
    italic: attributes.includes("italic"),
    underline: attributes.includes("underline"),
    reverse: attributes.includes("reverse"),
  };
}
