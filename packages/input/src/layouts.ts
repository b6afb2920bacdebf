// Where the letters of other alphabets are on their standard keyboards, for terminals that do not tell a key's place.

const US = "qwertyuiop[]asdfghjkl;'zxcvbnm,./`\\";

/** In the order of `US`. A space is a key with nothing to add. Where two layouts have a letter, the first counts. */
const LAYOUTS = [
  // Russian, and what Ukrainian and Belarusian change.
  "йцукенгшщзхъфывапролджэячсмитьбю ё",
  "           ї і        є           ґ",
  "        ў",
  // Greek, Hebrew, Arabic, Georgian and Thai.
  " ςερτυθιοπ  ασδφγηξκλ  ζχψωβνμ",
  "  קראטוןםפ  שדגכעיחלךף זסבהנמצתץ",
  "ضصثقفغعهخحجدشسيبلاتنمكطئءؤرﻻىةوزظذ",
  "ქწერტყუიოპ  ასდფგჰჯკლ  ზხცვბნმ",
  "ๆไำพะัีรนยบลฟหกดเ้่าสวงผปแอิืทมใฝ ฃ",
];

/** Whether a character is beyond the reach of Latin keyboards, which keep their own letters under Ctrl. */
export function isNonLatin(character: string): boolean {
  return character > "\xff" && !/\p{sc=Latin}/u.test(character);
}

/** The key of a US keyboard in the usual place of a letter that is not Latin. */
export function usualBase(letter: string): string | undefined {
  const small = letter.toLowerCase();
  return US[LAYOUTS.find((layout) => layout.includes(small))?.indexOf(small) ?? -1];
}
