// All that depends on a terminal's name. Each row ends in its sources: a file of the terminal's own repository, a
// document, or "run" and the version that was run. "ncurses" is the terminal's entry in ncurses 6.6. First versions of
// `RGB` and `Hls` are from the lists in the repositories termstandard/colors and Alhadis/OSC8-Adoption.

/**
 * What a probe can send after DA1 and DA2: XTVERSION; OSC 10 and 11; DECRQM; kitty's `CSI ? u`, plain or guarded
 * against a terminal that takes it for restore-cursor; XTGETTCAP and DECRQSS;
 * styles to be read back; emoji to be measured, on an alternate screen that no setting takes away; a character of
 * ambiguous width to be measured, where a setting makes those wide; and xterm's read-only modes for that setting.
 */
export type Request =
  | "version"
  | "colors"
  | "modes"
  | "keyboard"
  | "guardedKeyboard"
  | "strings"
  | "styles"
  | "emoji"
  | "ambiguous"
  | "cjkWidth";

export interface Row {
  /** As XTVERSION spells it. A family has none. */
  readonly name?: string;
  /** TERM, less suffixes such as `-256color` and `-direct`. */
  readonly term?: RegExp;
  /** Variables of which any one marks the terminal. They are inherited, so they count only under a vague TERM. */
  readonly env?: Readonly<Record<string, RegExp>>;
  /** The values of TERM under which they count instead. */
  readonly envUnder?: RegExp;
  /** DA2's numbers, a space, and DA1's. A group is the version. */
  readonly signature?: RegExp;
  /** Whether it gives 1.2.3 as 10203. */
  readonly packsVersion?: true;
  /** The variable that has the version. */
  readonly versionVariable?: string;

  /** The entry to use for a TERM that has none. The empty name stands for an unset TERM on Windows. */
  readonly fallbacks?: Readonly<Record<string, string>>;
  /** Set if it is to be sent nothing at all, when TERM or a variable gives it away. */
  readonly skipsProbe?: true;
  /** What it neither prints, misreads nor answers late, and can tell us something by. */
  readonly requests?: readonly Request[];
  /** Capabilities that it has in every version, whatever an old entry says. */
  readonly has?: string;
  /** Those that it has from a version on. */
  readonly since?: Readonly<Record<string, string>>;
  /** Those that it lacks, or shows as something else. */
  readonly lacks?: string;
  /** The first version that may have those. */
  readonly lacksBefore?: string;
  /** The first version in which COLORTERM may be its own and not another terminal's, or false if there is none. */
  readonly colorterm?: string | false;
  /** Set if it shows a link, or swallows one whole. */
  readonly takesLinks?: true;
  /** Set if cursor shape 0 is a blinking block, and not the user's own. */
  readonly forgetsCursorShape?: true;
}

const SET = /./;

export const TERMINALS: readonly Row[] = [
  // Multiplexers and editors come first, since they pass on the variables of the terminal round them.
  {
    // It shows italic as reverse, reads RGB as attributes, prints the end of a long link, and forwards DCS and OSC.
    name: "screen",
    term: /^screen/,
    env: { STY: SET },
    envUnder: /^(?!tmux)/,
    signature: /^83;(\d+);/,
    packsVersion: true,
    has: "dim",
    lacks: "sitm RGB rep",
    lacksBefore: "5",
    colorterm: false,
    // source: run 4.9.0; ncurses
  },
  {
    // tmux under screen's name shows italic as reverse too.
    env: { TMUX: SET },
    envUnder: /^screen/,
    has: "dim smxx",
    // source: tmux/tmux, tty_set_italics in tty.c, and CHANGES
  },
  {
    name: "tmux",
    term: /^tmux/,
    signature: /^84;/,
    requests: ["version", "colors", "modes", "keyboard"],
    has: "dim sitm smxx",
    since: { RGB: "2.2", Ss: "1.5", Smulx: "3.0", Setulc: "3.0", Eneks: "3.2", Hls: "3.4" },
    takesLinks: true,
    // source: tmux/tmux, input.c and CHANGES; run 3.3a and 3.6a
  },
  {
    name: "Zellij",
    signature: /^0;(\d{4,});1 62\b/,
    packsVersion: true,
    requests: ["version", "colors", "modes", "keyboard"],
    has: "RGB",
    since: { Smulx: "0.43", Setulc: "0.43" },
    // source: zellij-org/zellij, zellij-server/src/panes/grid.rs; run 0.43.1
  },
  {
    // The terminal of Vim and Neovim. After a REP that ends beside the edge, it wraps too soon. Vim holds back
    // whatever exceeds 200 bytes of replies, which leaves no room for reading styles back.
    name: "libvterm",
    signature: /^0;100;0 /,
    requests: ["version", "colors", "modes", "keyboard", "strings"],
    has: "RGB",
    since: { Smulx: "0.3" },
    lacks: "rep",
    // source: run Vim 9.0 and Neovim 0.12
  },
  {
    // It answers neither DA1 nor DA2, and forwards DCS.
    name: "Emacs",
    term: /^eterm/,
    env: { INSIDE_EMACS: /,(term:|comint)/ },
    skipsProbe: true,
    colorterm: false,
    // source: run 28.2
  },
  {
    name: "mosh",
    signature: /^1;10;0 62$/,
    lacks: "rep",
    // source: run 1.4.0
  },

  {
    name: "kitty",
    term: /^(xterm-)?kitty$/,
    signature: /^1;400\d;[1-9]\d* 62\b/,
    fallbacks: { "xterm-kitty": "kitty" },
    requests: ["version", "colors", "modes", "keyboard", "strings", "emoji"],
    has: "dim sitm smxx RGB Smulx Setulc",
    since: { Hls: "0.19", Ms: "0.10" },
    takesLinks: true,
    // source: kovidgoyal/kitty, kitty/screen.c and docs/changelog.rst; run 0.26.5 and 0.41
  },
  {
    name: "ghostty",
    term: /^(xterm-)?ghostty$/,
    signature: /^1;10;0 62;22\b/,
    fallbacks: { "xterm-ghostty": "xterm-256color", ghostty: "xterm-256color" },
    requests: ["version", "colors", "modes", "keyboard", "strings", "emoji"],
    has: "dim sitm smxx RGB Hls",
    takesLinks: true,
    // source: ghostty-org/ghostty, src/termio/stream_handler.zig and src/terminfo/ghostty.zig
  },
  {
    name: "WezTerm",
    term: /^wezterm$/,
    signature: /^1;277;0 65;/,
    fallbacks: { wezterm: "xterm-256color" },
    requests: ["version", "colors", "modes", "keyboard", "strings", "emoji", "ambiguous"],
    has: "dim sitm smxx RGB Hls",
    takesLinks: true,
    // source for ambiguous widths: treat_east_asian_ambiguous_width_as_wide in config/src/config.rs
    // source: wezterm/wezterm, term/src/terminalstate/mod.rs and termwiz/data/wezterm.terminfo
  },
  {
    // 1.13 draws some emoji wider than its cursor moves, so they cannot be measured.
    name: "foot",
    term: /^foot$/,
    signature: /^1;(\d{5});0 62\b/,
    packsVersion: true,
    requests: ["version", "colors", "modes", "keyboard", "strings"],
    has: "dim sitm smxx RGB",
    since: { Hls: "1.7" },
    takesLinks: true,
    // source: its csi.c; run 1.13.1 and 1.21
  },
  {
    // Its number is the version of a library of its own.
    name: "Alacritty",
    term: /^alacritty$/,
    signature: /^0;(?:1[7-9]|[2-9]\d)\d\d;1 6$/,
    requests: ["version", "colors", "modes", "keyboard", "emoji"],
    has: "dim sitm smxx RGB Ss Smulx Setulc Hls",
    takesLinks: true,
    // source: alacritty/alacritty, alacritty_terminal/src/term/mod.rs; run 0.11 and 0.16
  },
  {
    name: "VTE",
    term: /^(vte|gnome)$/,
    signature: /^6[15];([5-9]\d{3}|\d{5});1 /,
    packsVersion: true,
    fallbacks: {
      gnome: "vte",
      xfce: "vte",
      terminator: "vte",
      termite: "vte",
      "xterm-termite": "vte-256color",
    },
    requests: ["version", "colors", "modes", "keyboard", "strings", "emoji", "ambiguous"],
    has: "dim sitm smxx",
    since: { RGB: "0.36", Hls: "0.50", Smulx: "0.52", Setulc: "0.52" },
    takesLinks: true,
    // source for ambiguous widths: the property cjk-ambiguous-width of libvte 0.70
    // source: GNOME/vte, src/vteseq.cc; neovim/neovim, src/nvim/tui/tui.c; run 0.70 and 0.80
  },
  {
    // It answers no DECRQM or DCS, and older versions print them.
    name: "Konsole",
    term: /^konsole$/,
    signature: /^1;115;0 /,
    requests: ["version", "colors", "keyboard"],
    has: "dim sitm smxx RGB",
    since: { Smulx: "22.12", Setulc: "22.12" },
    takesLinks: true,
    // source: KDE/konsole, src/Vt102Emulation.cpp; neovim/neovim, src/nvim/tui/tui.c; run 22.12 and 25.04
  },
  {
    // It reads styles back wrongly.
    name: "mlterm",
    signature: /^24;279;0 /,
    requests: ["version", "colors", "modes", "keyboard", "strings", "ambiguous"],
    has: "RGB",
    // source for ambiguous widths: col_size_of_width_a; run 3.9.0
    // source: run 3.9.0
  },
  {
    name: "urxvt",
    signature: /^85;/,
    fallbacks: { urxvt: "rxvt-unicode" },
    requests: ["colors", "modes", "keyboard"],
    lacks: "rep",
    // source: run 9.30
  },
  {
    // It prints DCS.
    name: "PuTTY",
    signature: /^0;136;0 /,
    requests: ["colors"],
    // source: run 0.78
  },
  {
    name: "iTerm2",
    term: /^iterm2?(\.app)?$/i,
    env: { TERM_PROGRAM: /^iTerm\.app$/ },
    signature: /^(?:64|41|32);2500;0 /,
    versionVariable: "TERM_PROGRAM_VERSION",
    fallbacks: { iterm: "iTerm2.app", iTerm: "iTerm2.app" },
    requests: ["version", "colors", "modes", "keyboard", "strings", "styles", "ambiguous"],
    has: "dim sitm smxx",
    since: { RGB: "3", Hls: "3.1" },
    takesLinks: true,
    // source for ambiguous widths: KEY_AMBIGUOUS_DOUBLE_WIDTH in PTYSession.m
    // source: gnachman/iTerm2, sources/VT100/VT100Output.m; ncurses
  },
  {
    // It prints DECRQM and DCS. 455 is the version of macOS 15, the last without RGB.
    name: "Apple_Terminal",
    term: /^nsterm$/,
    env: { TERM_PROGRAM: /^Apple_Terminal$/ },
    signature: /^1;95;0 /,
    versionVariable: "TERM_PROGRAM_VERSION",
    skipsProbe: true,
    requests: ["colors"],
    has: "dim sitm",
    colorterm: "456",
    takesLinks: true,
    // source: vim/vim, pull requests 19885 and 20038; termstandard/colors; ncurses
  },
  {
    // It draws a curly underline straight.
    name: "Warp",
    signature: /^0;95;0 62$/,
    requests: ["version", "colors", "modes", "keyboard"],
    has: "RGB",
    // source: warpdotdev/warp, crates/warp_terminal/src/model/ansi/control_sequence_parameters.rs
  },
  {
    // It reads every style back as plain.
    name: "xterm.js",
    term: /^vscode$/,
    env: { TERM_PROGRAM: /^vscode$/ },
    signature: /^0;276;0 /,
    fallbacks: { "": "vscode" },
    requests: ["version", "colors", "modes", "keyboard", "strings", "emoji"],
    has: "dim sitm smxx RGB Smulx Setulc",
    takesLinks: true,
    // source: xtermjs/xterm.js, src/common/InputHandler.ts; run 6.0
  },
  {
    // It takes XTVERSION for a change of the cursor's shape.
    name: "JediTerm",
    env: { TERMINAL_EMULATOR: /^JetBrains-JediTerm$/ },
    signature: /^0;10;0 6$/,
    skipsProbe: true,
    requests: ["colors"],
    has: "dim sitm",
    lacks: "rep",
    takesLinks: true,
    // source: JetBrains/jediterm, core/src/com/jediterm/terminal/emulator/JediEmulator.java
  },
  {
    // Older JediTerm, which gives DA1's reply to DA2 too. From here it looks like st and the Linux console.
    signature: /^ 6$/,
    // source: the same file, before commit 2c03a493
  },
  {
    // It takes kitty's request for restore-cursor.
    term: /^st(term)?$/,
    signature: /^ 6$/,
    fallbacks: { stterm: "st" },
    requests: ["colors"],
    // source: run 0.9
  },
  {
    // It removes COLORTERM.
    name: "mintty",
    term: /^mintty$/,
    env: { TERM_PROGRAM: /^mintty$/ },
    signature: /^77;(\d+);/,
    packsVersion: true,
    requests: ["version", "colors", "modes", "strings", "styles", "ambiguous"],
    has: "dim sitm smxx RGB",
    takesLinks: true,
    // source for ambiguous widths: Charwidth=ambig-wide, in its issue 88
    // source: mintty/mintty, src/termout.c and src/child.c; ncurses
  },
  {
    // Windows Terminal and the console from 1.22 on, which have sixel. They never set COLORTERM.
    name: "conhost",
    signature: /^0;10;1 61;4;/,
    requests: ["colors", "modes", "keyboard", "strings", "emoji", "ambiguous"],
    has: "RGB Smulx Setulc Hls",
    // source for ambiguous widths: compatibility.ambiguousWidth, in its pull request 19864
    // source: microsoft/terminal, src/terminal/adapter/adaptDispatch.cpp
  },
  {
    // Any other version. Up to 1.21, ConPTY passes on what it does not know, and the reply comes after DA1's.
    name: "conhost",
    term: /^ms-terminal$/,
    env: { WT_SESSION: SET },
    signature: /^0;10;1 (?!61;4;)/,
    has: "dim sitm smxx RGB",
    takesLinks: true,
    // source: microsoft/terminal at v1.21.10351.0, src/terminal/parser/OutputStateMachineEngine.cpp; ncurses
  },
  {
    name: "XTerm",
    signature: /^41;(\d+);/,
    requests: ["version", "colors", "modes", "keyboard", "strings", "styles", "ambiguous", "cjkWidth"],
    since: { Eneks: "216" },
    forgetsCursorShape: true,
    // source for ambiguous widths: -cjk_width; run 379, which is older than modes 1020 and 1021 of ctlseqs
    // source: its ctlseqs and change log; run 379
  },

  // Families, which are known by TERM alone.
  {
    // Whatever goes by xterm's name, and two that are close to it.
    term: /^(xterm|contour|rio)$/,
    fallbacks: { contour: "xterm-256color", rio: "xterm-256color" },
    has: "dim sitm smxx",
    takesLinks: true,
    // source: ncurses; the terminals above
  },
  {
    // Some requests change its settings.
    term: /^linux/,
    skipsProbe: true,
    colorterm: false,
    // source: torvalds/linux, drivers/tty/vt/vt.c; run 6.1
  },
  {
    // Other consoles, hardware and small multiplexers.
    term: /^(dumb|Eterm|dvtm|mtm|j?fbterm|cons\d|pccon|wsvt|sun|hurd|(pc)?ansi|vt\d)/,
    colorterm: false,
    // source: ncurses, where none has RGB
  },
  {
    // The logs of CI services, which show colour and may set no TERM.
    env: {
      GITHUB_ACTIONS: SET,
      GITLAB_CI: SET,
      CIRCLECI: SET,
      TRAVIS: SET,
      APPVEYOR: SET,
      BUILDKITE: SET,
      DRONE: SET,
    },
    envUnder: /^$/,
    has: "setaf",
    // source: nodejs/node, lib/internal/tty.js
  },
];
