// termcap's own notation for parameters, from before terminfo's stack language.

/** A code with its operands. A lone `%` is one that termcap does not have. */
const CODE = /%(?:[d23.rinBD%]|\+.|>..)?/gs;

/** NUL ends a C string, ^D can hang up a modem, and a tty turns a line feed into CR LF. */
const AWKWARD_BYTES = [0x00, 0x04, 0x0a];
/** A coding that gives awkward bytes for this many places in a row is not worth going round. */
const MAX_OVERSHOOT = 3;

interface Coordinate {
  readonly wanted: number;
  /** What takes the cursor back by one, if anything does. */
  readonly back: string | null;
  /** How far beyond the wanted place the address goes. */
  overshoot: number;
  /** The value as the codes so far have changed it. */
  value: number;
}

/** As curs_termcap(3X) has it, `%p` or a delay marks terminfo. So does any other code that termcap lacks. */
export function isTermcapNotation(cap: string): boolean {
  return !/\$<|[^\0-\xff]/.test(cap) && cap.match(CODE)?.includes("%") === false;
}

/** Where a coordinate would come out as an awkward byte, addresses the next place and goes back with `up` or `left`. */
export function expandTermcap(
  cap: string,
  col: number,
  row: number,
  up: string | null,
  left: string,
): string {
  const vertical: Coordinate = { wanted: row, back: up, overshoot: 0, value: 0 };
  const horizontal: Coordinate = { wanted: col, back: left, overshoot: 0, value: 0 };
  for (;;) {
    const { address, awkward, order } = attempt(cap, [vertical, horizontal]);
    if (!awkward) return address + order.map(({ back, overshoot }) => back?.repeat(overshoot) ?? "").join("");
    awkward.overshoot++;
  }
}

interface Attempt {
  readonly address: string;
  /** The first coordinate whose byte should be avoided, and can be. */
  readonly awkward: Coordinate | undefined;
  /** The coordinates in the order that they were sent. */
  readonly order: Coordinate[];
}

function attempt(cap: string, queue: [Coordinate, Coordinate]): Attempt {
  for (const coordinate of queue) coordinate.value = coordinate.wanted + coordinate.overshoot;
  const sent = new Set<Coordinate>();
  let awkward: Coordinate | undefined;
  const address = cap.replace(CODE, (code) => {
    const [next] = queue;
    const letter = code[1] as string;
    if (letter === "%") return "%";
    if (!"d23.+".includes(letter)) {
      change(code, queue);
      return "";
    }
    sent.add(next);
    queue.reverse();
    if (letter === "d") return String(next.value);
    if (letter === "2" || letter === "3") return zeroPadded(next.value, Number(letter));
    const byte = (next.value + (letter === "+" ? code.charCodeAt(2) : 0)) & 0xff;
    if (AWKWARD_BYTES.includes(byte) && next.back && next.overshoot < MAX_OVERSHOOT) awkward ??= next;
    // As in terminfo, \x80 stands for NUL.
    return String.fromCharCode(byte || 0x80);
  });
  return { address, awkward, order: [...sent] };
}

/** The codes that send nothing. */
function change(code: string, queue: [Coordinate, Coordinate]): void {
  const [next] = queue;
  switch (code[1]) {
    case "r":
      queue.reverse();
      break;
    case "i":
      for (const coordinate of queue) coordinate.value++;
      break;
    case "n":
      for (const coordinate of queue) coordinate.value ^= 0o140;
      break;
    case ">":
      if (next.value > code.charCodeAt(2)) next.value += code.charCodeAt(3);
      break;
    case "B":
      next.value = 16 * Math.trunc(next.value / 10) + (next.value % 10);
      break;
    case "D":
      next.value -= 2 * (next.value % 16);
      break;
  }
}

function zeroPadded(value: number, width: number): string {
  return value < 0 ? `-${zeroPadded(-value, width - 1)}` : String(value).padStart(width, "0");
}
