// What we make of termcap text where ncurses makes something else. The fields are those that the source files state.
import { type Departure, inEntries, rewriting, ZERO_PADDING } from "./departures.ts";

const LOST_RESULT = "ncurses' translation of %>, %B and %D throws their result away, or misplaces it";
const END_ENHANCEMENT = "AT&T's EE is sgr0, as captoinfo(1) says; ncurses makes it dim";
const CUT_CODE = "ncurses cuts k10 to k1, and so overwrites another key";
const SHORT_NAME = "a two-letter name stays where it is the only name";

export const READING_DEPARTURES: Departure[] = [
  ZERO_PADDING,
  // By termcap(5), each changes the value that is sent next. ncurses works that out, and then pushes the parameter anew.
  rewriting(
    LOST_RESULT,
    [/(%p\d)\1%\?(.*?%;)\1/g, "$1%?$1$2%Pa%ga"],
    [/((%p\d)%\{10\}%m%\+)([^%]*)\2/g, "$1%Pa$3%ga"],
    [/(%p\d)\1%\{2\}%\*%-\1/g, "$1$1%{16}%m%{2}%*%-%Pa%ga"],
    [/%B%r/g, "%r%B"],
  ),
  inEntries(/^(?:54(?:10|2[05])|b610|pc6300plus|s4|PC7300)$/, END_ENHANCEMENT, "sgr0=\\E[m me=\\E[m"),
  inEntries(/^pc6300plus$/, END_ENHANCEMENT, "", "dim mh"),
  inEntries(/^(?:s4|PC7300)$/, END_ENHANCEMENT, "dim=\\E[2m"),
  inEntries(/^(?:pc6300plus|s4|PC7300)$/, CUT_CODE, String.raw`kf1=\EOc k1=\EOc k10=\EOu`),
  inEntries(/^dtterm$/, CUT_CODE, String.raw`kf12=\E[24~ F2=\E[24~ F20=\E[34~`),
  inEntries(
    /^8675$/,
    CUT_CODE,
    String.raw`kf1=^F k1=^F k10=\Ed k11=^W k12=\ER k13=\EE k14=\EI k15=\Ei k16=\Eg`,
  ),
  inEntries(
    /^8686$/,
    CUT_CODE,
    String.raw`kf1=^B\Ep^C k1=^B\Ep^C k10=\Ej k11=\EW k12=^B\E{^C k13=^B\E|^C k14=^B\E}^C k15=^B\E~^C k16=^B\E^?^C`,
  ),
  rewriting(SHORT_NAME, [/^atari st$/g, "ST|atari st"], [/^the file of atari st$/g, "-> nothing"]),
  {
    reason: SHORT_NAME,
    intended: ({ entry, theirs }) =>
      entry === "ST" && theirs === "-> nothing" ? ["the file of ST|atari st"] : [],
  },
];
