import { type Capability, createEntry, type Entry } from "@tinfo/terminfo-db";

/** How tmux, Neovim and Emacs are told of 24-bit colour beside a palette. */
const BESIDE_PALETTE = {
  Tc: true,
  setrgbf: "\x1b[38;2;%p1%d;%p2%d;%p3%dm",
  setrgbb: "\x1b[48;2;%p1%d;%p2%d;%p3%dm",
};

/** To ncurses, `RGB` says that setaf takes RGB values: with 256 colours, it would refuse init_color and misread them. */
export function forOtherPrograms(entry: Entry, names: string): Entry {
  const capabilities: Capability[] = entry.capabilities();
  if (!entry.flag("RGB") || (entry.number("colors") ?? 0) > 256) return createEntry(names, capabilities);
  const others = capabilities.filter(({ name }) => name !== "RGB");
  const missing = createEntry(names, BESIDE_PALETTE)
    .capabilities()
    .filter(({ name }) => !entry.string(name));
  return createEntry(names, [...others, ...missing]);
}
