// Finding, reading and decoding an entry. Nobody answers from a cache.
import { loadEntry } from "@tinfo/terminfo-db";
import { CLEAN_ENV } from "../harness/oracle.ts";
import { consume, inC, inJavaScript, loadBlessed, printRaces, printTarget, race } from "./measure.ts";

const NAMES = ["xterm-256color", "tmux-256color", "vt220", "linux"];
const blessed = loadBlessed();

// The C programs' environment, so that everyone searches the same folders.
for (const name of Object.keys(process.env)) if (!(name in CLEAN_ENV)) delete process.env[name];

function loading(load: (name: string) => string): (count: number) => number {
  return (count) => {
    let checksum = 0;
    for (let i = 0; i < count; i++) checksum += consume(load(NAMES[i & 3] as string));
    return checksum;
  };
}

const times = race({
  tinfo: inJavaScript(
    2000,
    loading((name) => loadEntry(name).string("cup") ?? ""),
  ),
  ncurses: inC(2000, "ncurses load"),
  unibilium: inC(2000, "unibilium load"),
  blessed: inJavaScript(
    20,
    loading((terminal) => blessed.tput({ terminal, extended: true }).cup(1, 1)),
  ),
});
printRaces({ "load an entry": times });
printTarget("Time over ncurses'", times.tinfo / times.ncurses, "at most", 3);
