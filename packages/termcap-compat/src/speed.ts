// The coding of `ospeed`: Linux's B0 to B38400 are 0 to 15, and B57600 onwards are 4097 onwards.

const SLOW_RATES = [0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19_200, 38_400];
const FIRST_FAST_CODE = 4097;
const FAST_RATES = [
  57_600, 115_200, 230_400, 460_800, 500_000, 576_000, 921_600, 1_000_000, 1_152_000, 1_500_000, 2_000_000,
  2_500_000, 3_000_000, 3_500_000, 4_000_000,
];

/** What is no code is the rate itself, as on the BSDs and macOS. */
export function toBaudRate(ospeed: number): number {
  return SLOW_RATES[ospeed] ?? FAST_RATES[ospeed - FIRST_FAST_CODE] ?? ospeed;
}

export function toOspeed(baudRate: number): number {
  if (SLOW_RATES.includes(baudRate)) return SLOW_RATES.indexOf(baudRate);
  return FAST_RATES.includes(baudRate) ? FIRST_FAST_CODE + FAST_RATES.indexOf(baudRate) : baudRate;
}
