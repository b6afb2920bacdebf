// Real keys on keyboards of other countries, for the `keyboards` suite. They are pressed by their places.
import { EventLog } from "./event-log.ts";
import type { Report, Tally } from "./tally.ts";
import { withTerminal } from "./terminals/index.ts";
import { outputOf } from "./terminals/processes.ts";

/** X's key codes, by what a US keyboard has there. */
const CODES: Record<string, number> = {
  ...{ q: 24, w: 25, e: 26, y: 29, i: 31, "[": 34, a: 38, s: 39, ";": 47, z: 52, c: 54, "-": 20, "=": 21 },
  ...{ "`": 49, 7: 16, 8: 17, space: 65, enter: 36, ctrl: 37, shift: 50, alt: 64, altgr: 108 },
};

/** What to press, and the events that it must give. A dead key is followed by its letter. */
const LAYOUTS: Record<string, Record<string, string>> = {
  gr: {
    ...{ a: "α", "shift+a": "Α", w: "ς", "; a": "ά", "; shift+a": "Ά", "shift+; i": "ϊ", "altgr+e": "€" },
    ...{ "alt+a": "alt+α", "ctrl+a": "ctrl+a", "ctrl+w": "ctrl+w", "ctrl+shift+s": "ctrl+shift+s" },
  },
  de: {
    ...{ y: "z", z: "y", ";": "ö", "shift+;": "Ö", "-": "ß", "shift+7": "/" },
    ...{ "= e": "é", "= shift+e": "É", "shift+= a": "à", "` a": "â", "` space": "^" },
    ...{ "altgr+q": "@", "altgr+e": "€", "altgr+8": "[", "altgr+-": "\\" },
    ...{ "alt+;": "alt+ö", "ctrl+z": "ctrl+y", "ctrl+[": "ctrl+ü" },
  },
  ru: {
    ...{ a: "ф", "shift+a": "Ф", "`": "ё", c: "с" },
    ...{ "alt+a": "alt+ф", "ctrl+a": "ctrl+a", "ctrl+shift+a": "ctrl+shift+a", "ctrl+alt+a": "ctrl+alt+a" },
  },
};

/** With `keyReleases`, these have events of their own. */
const MODIFIER_KEY = /(left|right)(shift|ctrl|alt)$|level3shift$/;

export async function pressOnLayouts(report: Report): Promise<void> {
  for (const keyReleases of [false, true]) {
    const tally = report.tally(`keys of other layouts in kitty${keyReleases ? ", with keyReleases" : ""}`);
    for (const layout of Object.keys(LAYOUTS)) await pressOnLayout(tally, layout, keyReleases);
  }
}

function pressOnLayout(tally: Tally, layout: string, keyReleases: boolean): Promise<void> {
  const log = new EventLog();
  const command = ["sh", "-c", `exec ${log.command({ keyReleases, probeTimeout: 60_000 })}`];
  return withTerminal("kitty", { command, args: ["-o", "clear_all_shortcuts=yes"] }, async (terminal) => {
    const press = (chords: string): Promise<void> =>
      terminal.press(...chords.split(" ").map((chord) => chord.replace(/[^+]+/g, (key) => `${CODES[key]}`)));
    await outputOf(terminal.tty.env, "setxkbmap", layout);
    await log.started();
    await terminal.settle();
    let releases = 0;
    for (const [chords, wanted] of Object.entries(LAYOUTS[layout] ?? {})) {
      await press(`${chords} enter`);
      const lines = await log.upTo(/^enter$/);
      const presses = lines.filter((line) => !line.startsWith("keyup "));
      releases += lines.length - presses.length;
      const names = presses.filter((line) => !MODIFIER_KEY.test(line));
      tally.equal(`${layout}: ${chords}`, names, [wanted, "enter"]);
    }
    tally.equal(`${layout}: releases are reported`, releases > 0, keyReleases);
    await press("ctrl+c");
    tally.equal(`${layout}: the status after Ctrl-C`, await terminal.exited(), 130);
  });
}
