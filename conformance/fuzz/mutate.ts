import type { Random } from "../harness/random.ts";

const EDGES = [0, 1, 2, 0x7f, 0x80, 0xff, 0x100, 0x7fff, 0x8000, 0xfffe, 0xffff, 0x7fffffff, 0xffffffff];
const NUMERALS = ["0", "-1", "255", "10000", "10001", "32768", "2147483648", "0x7fffffff", "9".repeat(400)];
const LONGEST = 1 << 17;

/** Changes a byte string in a few places. `others` supply pieces to splice in. */
export function mutate(sample: string, others: readonly string[], random: Random): string {
  let bytes = sample;
  for (let round = 1 + random.below(random.pick([1, 3, 12])); round > 0; round--) {
    const at = somewhere(bytes, random);
    const [added, removed] = edit(bytes, at, others, random);
    bytes = (bytes.slice(0, at) + added + bytes.slice(at + removed)).slice(0, LONGEST);
  }
  return bytes;
}

/** Databases are mostly empty, and headers matter most, so those places are weighted. */
function somewhere(bytes: string, random: Random): number {
  if (random.chance(0.15)) return random.below(Math.min(bytes.length, 96));
  let at = random.below(bytes.length + 1);
  for (let tries = 0; tries < 4 && /^\0{4}/.test(bytes.slice(at, at + 4)); tries++) {
    at = random.below(bytes.length);
  }
  return at;
}

function edit(bytes: string, at: number, others: readonly string[], random: Random): [string, number] {
  const other = random.pick(others);
  const start = random.below(other.length);
  const piece = other.slice(start, start + 1 + random.below(random.pick([2, 8, 64])));
  const code = bytes.charCodeAt(at) || 0;
  const edits: (() => [added: string, removed: number])[] = [
    () => [String.fromCharCode(code ^ (1 << random.below(8))), 1],
    () => [String.fromCharCode((code + random.below(9) + 252) & 0xff), 1],
    () => [String.fromCharCode(random.below(256)), 1],
    () => edgeValue(random.pick([1, 2, 4]), random),
    () => edgeValue(2, random),
    () => [piece, piece.length],
    () => [piece, 0],
    () => [random.pick(NUMERALS), 0],
    () => [piece.repeat(random.pick([2, 30, 3000])), 0],
    () => ["", random.pick([1, 2, 16, bytes.length])],
  ];
  return random.pick(edits)();
}

function edgeValue(size: number, random: Random): [string, number] {
  const value = random.pick(EDGES);
  const bytes = Array.from({ length: size }, (_, index) => (value >>> (8 * index)) & 0xff);
  return [String.fromCharCode(...(random.chance(0.7) ? bytes : bytes.reverse())), size];
}
