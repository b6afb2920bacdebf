// What `tinfo show` says about a terminal.
import type { Finding, ProbeResult } from "@tinfo/probe";
import type { Span } from "@tinfo/style";
import type { Entry, Origin, Terminal } from "@tinfo/terminfo-db";
import { type Color, Pen, type Style } from "@tinfo/vid";
import { describeTerminal } from "../../ask-terminal.ts";
import { describeOrigin, describeStandIn } from "../../origin.ts";
import type { Portrait, Row } from "./layout.ts";

const RGB = 2 ** 24;
const SWATCH_WIDTH = 64;

const ATTRIBUTES: readonly [capability: string, label: string, style: Style][] = [
  ["bold", "bold", { bold: true }],
  ["dim", "dim", { dim: true }],
  ["sitm", "italic", { italic: true }],
  ["smul", "underline", { underline: true }],
  ["Smulx", "curly", { underline: "curly" }],
  ["blink", "blink", { blink: true }],
  ["rev", "reverse", { reverse: true }],
  ["smso", "standout", { standout: true }],
  ["smxx", "strike", { strikethrough: true }],
];

const KEYS = {
  kcuu1: "Up",
  kcud1: "Down",
  kcub1: "Left",
  kcuf1: "Right",
  khome: "Home",
  kend: "End",
  kpp: "PgUp",
  knp: "PgDn",
  kbs: "Bksp",
  kdch1: "Del",
  kf1: "F1",
  kf12: "F12",
};
const KEY_WIDTH = 14;

const FEATURES = {
  cup: "cursor addressing",
  smcup: "alternate screen",
  csr: "scrolling region",
  kmous: "mouse",
  BE: "bracketed paste",
  Ms: "clipboard",
  Ss: "cursor shapes",
};

/** Listed only when the terminal was asked, since few entries describe them. */
const PROBED_FEATURES = ["Sync", "Hls", "fe", "fullkbd", "Eneks", "Enscheme", "Enresize"];

const CONFIRMED = "*";

/** `origin` is the installed entry's, and `drawableColors` is how many colours the user's own screen can show. */
export function portrait(
  terminal: Terminal,
  origin: Origin,
  answers: ProbeResult | undefined,
  drawableColors: number,
): Portrait {
  const { entry, lines, columns } = terminal;
  const { colors } = new Pen(terminal, { isPipe: false });
  const standIn = describeStandIn(origin);
  const has = (capability: string): boolean => entry.string(capability) !== undefined;
  const findings = answers?.findings ?? [];
  const marked = (capability: string, label: string): string =>
    findings.some((finding) => finding.capability === capability && isConfirmed(finding))
      ? label + CONFIRMED
      : label;
  const features = [
    ...Object.entries(FEATURES).filter(([capability]) => has(capability)),
    ...findings
      .filter(({ capability, supported }) => supported && PROBED_FEATURES.includes(capability))
      .map(({ capability, description }) => [capability, description] as const),
  ].map(([capability, label]) => marked(capability, label));
  const refuted = findings.filter(({ supported, claimed }) => claimed && !supported);
  const attributes = ATTRIBUTES.filter(([capability]) => has(capability));
  return {
    title: [{ text: entry.name, style: { bold: true, foreground: 2 } }, { text: `  ${entry.description}` }],
    groups: [
      [
        { label: "note", items: standIn ? [[{ text: standIn, style: { foreground: 3 } }]] : [] },
        list("aliases", entry.aliases),
        list("origin", [describeOrigin(origin)]),
        list("size", [`${columns} columns, ${lines} lines`]),
        list("terminal", answers?.status === "answered" ? describeAnswers(answers) : []),
        list("features", features.length > 0 ? features : ["none"]),
        list(
          "lacks",
          refuted.map(({ description }) => description),
        ),
      ],
      [
        list("colours", [marked("RGB", describeColors(entry, colors))]),
        ...swatches(Math.min(colors, drawableColors)),
      ],
      [
        orNone(
          "attributes",
          attributes.map(([capability, text, style]) => [{ text: marked(capability, text), style }]),
        ),
      ],
      [orNone("keys", keys(entry))],
    ],
  };
}

function isConfirmed({ supported, basis }: Finding): boolean {
  return supported && basis !== "version";
}

function describeAnswers(answers: ProbeResult): string[] {
  const scheme = answers.scheme ? [`${answers.scheme} background`] : [];
  return [describeTerminal(answers), ...scheme, `${CONFIRMED} = confirmed by the terminal`];
}

function list(label: string, words: readonly string[]): Row {
  return {
    label,
    gap: " ",
    items: words.map((word, index) => [{ text: index < words.length - 1 ? `${word},` : word }]),
  };
}

function orNone(label: string, items: Span[][]): Row {
  return { label, gap: " ", items: items.length > 0 ? items : [[{ text: "none" }]] };
}

function describeColors(entry: Entry, usable: number): string {
  const count = entry.number("colors") ?? 0;
  if (count >= RGB) return "24-bit RGB";
  return usable === RGB ? `${count}, and 24-bit RGB` : String(count || "none");
}

function swatches(colors: number): Row[] {
  const strip = (count: number, colorAt: (index: number) => Color): Row => ({
    label: "",
    gap: "",
    items: Array.from({ length: count }, (_, index) => [
      { text: " ".repeat(SWATCH_WIDTH / count), style: { background: colorAt(index) } },
    ]),
  });
  const rows = colors >= 8 ? [strip(colors >= 16 ? 16 : 8, (index) => index)] : [];
  if (colors < 256) return rows;
  // The Pen brings these down to the palette where there is no RGB.
  const grey = (index: number): Color => hex([0, 0, 0].map(() => index / (SWATCH_WIDTH - 1)));
  return [...rows, strip(SWATCH_WIDTH, (index) => hue(index / SWATCH_WIDTH)), strip(SWATCH_WIDTH, grey)];
}

/** A fully saturated colour, from a place on the colour wheel between 0 and 1. */
function hue(turn: number): Color {
  return hex([0, 4, 2].map((phase) => Math.min(1, Math.max(0, Math.abs(((turn * 6 + phase) % 6) - 3) - 1))));
}

function hex(levels: number[]): Color {
  return `#${Buffer.from(levels.map((level) => Math.round(level * 255))).toString("hex")}`;
}

function keys(entry: Entry): Span[][] {
  return Object.entries(KEYS).flatMap(([capability, label]) => {
    const bytes = entry.string(capability);
    if (bytes === undefined) return [];
    const name = label.padEnd(6);
    return [
      [{ text: name, style: { bold: true } }, { text: visible(bytes).padEnd(KEY_WIDTH - name.length) }],
    ];
  });
}

function visible(bytes: string): string {
  return bytes.replace(/[^!-~]/g, (byte) => {
    const code = byte.charCodeAt(0);
    if (code === 0x1b) return "\\E";
    return code < 0x20 || code === 0x7f
      ? `^${String.fromCharCode(code ^ 0x40)}`
      : `\\${code.toString(8).padStart(3, "0")}`;
  });
}
