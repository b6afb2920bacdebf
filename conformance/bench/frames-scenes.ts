// Scenes of the kind that frameworks draw: the whole of every frame, in direct colour.
import { Random } from "../harness/random.ts";

export const LINES = 50;
export const COLUMNS = 160;

/** A renderer, as the scenes use it. Colours are made beforehand, in its own form. */
export interface Renderer<Color> {
  color(red: number, green: number, blue: number): Color;
  text(y: number, x: number, text: string, foreground: Color, background: Color, bold: boolean): void;
  /** For one character, if it has a quicker way than `text`. */
  cell?(y: number, x: number, character: string, foreground: Color, background: Color): void;
  /** Blanks the next frame. */
  erase(): void;
  /** Sends the frame to standard output. */
  flush(): void;
}

/** Makes its colours and text, and returns what draws a frame. */
export type Scene = <Color>(renderer: Renderer<Color>) => (frame: number) => void;

interface Run<Color> {
  readonly x: number;
  readonly text: string;
  readonly foreground: Color;
  readonly background: Color;
  readonly bold: boolean;
}

const WORDS =
  "const return if for await export value index => = ( ) { } , render frame.cells 0 255 'utf8'".split(" ");
const SYNTAX = [0xc0caf5, 0xbb9af7, 0x7aa2f7, 0x9ece6a, 0xff9e64, 0x89ddff, 0x565f89];
const SOURCE_LINES = 1000;
const PANEL_COLUMNS = 32;
const SPANS_IN_A_ROW = 8;
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

function colorOf<Color>(renderer: Renderer<Color>, rgb: number): Color {
  return renderer.color(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
}

/** Numbered lines of highlighted code, from column `left` to the right edge. */
function sourceCode<Color>(renderer: Renderer<Color>, left: number): Run<Color>[][] {
  const random = new Random(1);
  const inks = SYNTAX.map((rgb) => colorOf(renderer, rgb));
  const gutter = colorOf(renderer, 0x3b4261);
  const background = colorOf(renderer, 0x1a1b26);
  return Array.from({ length: SOURCE_LINES }, (_, line) => {
    const runs: Run<Color>[] = [];
    let x = left;
    const add = (text: string, foreground: Color, bold = false): void => {
      runs.push({ x, text, foreground, background, bold });
      x += text.length;
    };
    add(`${String(line + 1).padStart(4)} ${"  ".repeat(random.below(4))}`, gutter);
    for (let count = random.below(12); count > 0 && x < COLUMNS - 30; count--) {
      const kind = random.below(inks.length);
      const words = Array.from({ length: 1 + random.below(2) }, () => `${random.pick(WORDS)} `);
      add(words.join(""), inks[kind] as Color, kind === 1);
    }
    add(" ".repeat(COLUMNS - x), inks[0] as Color);
    return runs;
  });
}

function editor<Color>(renderer: Renderer<Color>, left: number): (top: number, status: string) => void {
  const source = sourceCode(renderer, left);
  const ink = colorOf(renderer, 0x15161e);
  const bar = colorOf(renderer, 0x7aa2f7);
  return (top, status) => {
    for (let y = 0; y < LINES - 1; y++) {
      for (const run of source[(top + y) % SOURCE_LINES] as Run<Color>[]) {
        renderer.text(y, run.x, run.text, run.foreground, run.background, run.bold);
      }
    }
    renderer.text(LINES - 1, 0, status.padEnd(COLUMNS), ink, bar, true);
  };
}

const scrolling: Scene = (renderer) => {
  const draw = editor(renderer, 0);
  return (frame) => draw(frame, ` main.ts  line ${frame + 1}`);
};

const besidePanel: Scene = (renderer) => {
  const draw = editor(renderer, PANEL_COLUMNS);
  const ink = colorOf(renderer, 0xa9b1d6);
  const paper = colorOf(renderer, 0x16161e);
  const files = Array.from({ length: LINES - 1 }, (_, y) =>
    `  src/module-${y * 37}.ts`.padEnd(PANEL_COLUMNS),
  );
  return (frame) => {
    for (let y = 0; y < files.length; y++) renderer.text(y, 0, files[y] as string, ink, paper, false);
    draw(frame, ` main.ts  line ${frame + 1}`);
  };
};

const spinner: Scene = (renderer) => {
  const draw = editor(renderer, 0);
  return (frame) => draw(0, ` ${SPINNER[frame % SPINNER.length]} indexing`);
};

/** Erases, and draws a side panel and eight short spans in each row of a list. The rest of the row stays blank. */
function shortSpans<Color>(renderer: Renderer<Color>): (top: number, status: string) => void {
  const random = new Random(2);
  const inks = SYNTAX.map((rgb) => colorOf(renderer, rgb));
  const background = colorOf(renderer, 0x1a1b26);
  const rows = Array.from({ length: SOURCE_LINES }, () => {
    let x = PANEL_COLUMNS;
    return Array.from({ length: SPANS_IN_A_ROW }, (): Run<Color> => {
      const kind = random.below(inks.length);
      const text = `${random.pick(WORDS)} `;
      const run = { x, text, foreground: inks[kind] as Color, background, bold: kind === 1 };
      x += text.length;
      return run;
    });
  });
  const files = Array.from({ length: LINES - 1 }, (_, y) => `src/module-${y * 37}.ts`);
  return (top, status) => {
    renderer.erase();
    for (let y = 0; y < LINES - 1; y++) {
      renderer.text(y, 2, files[y] as string, inks[0] as Color, background, false);
      for (const run of rows[(top + y) % SOURCE_LINES] as Run<Color>[]) {
        renderer.text(y, run.x, run.text, run.foreground, run.background, run.bold);
      }
    }
    renderer.text(LINES - 1, 0, status, inks[2] as Color, background, true);
  };
}

const erasedBesidePanel: Scene = (renderer) => {
  const draw = shortSpans(renderer);
  return (frame) => draw(frame, `line ${frame + 1}`);
};

const erasedSpinner: Scene = (renderer) => {
  const draw = shortSpans(renderer);
  return (frame) => draw(0, `${SPINNER[frame % SPINNER.length]} indexing`);
};

/** The view wanders over a picture of four times its size, in which neighbouring pixels always differ. */
const picture: Scene = <Color>(renderer: Renderer<Color>) => {
  const [width, height] = [2 * COLUMNS, 4 * LINES];
  const wave = (phase: number): number => Math.round(127.5 + 127.5 * Math.sin(phase));
  const pixels = Array.from({ length: width * height }, (_, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    return renderer.color(wave(x / 9 + y / 23), wave(y / 7 - x / 31), (x * 3 + y * 5) & 255);
  });
  const put =
    renderer.cell ??
    ((y: number, x: number, text: string, upper: Color, lower: Color): void =>
      renderer.text(y, x, text, upper, lower, false));
  return (frame: number) => {
    const corner = (frame % 97) * width + ((frame * 3) % 157);
    for (let y = 0; y < LINES; y++) {
      for (let x = 0, at = corner + 2 * y * width; x < COLUMNS; x++, at++) {
        put(y, x, "▀", pixels[at] as Color, pixels[at + width] as Color);
      }
    }
  };
};

export const SCENES: Readonly<Record<string, Scene>> = {
  editor: scrolling,
  "side panel": besidePanel,
  spinner,
  "erased side panel": erasedBesidePanel,
  "erased spinner": erasedSpinner,
  picture,
};
