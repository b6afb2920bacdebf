import { show } from "../arguments.ts";
import { CursesError } from "../errors.ts";

/** One conversion of a format, such as `%-8.3f`. */
export interface Directive {
  /** As it was written, and where, for messages. */
  readonly source: string;
  readonly index: number;
  readonly flags: string;
  readonly width: Count | undefined;
  readonly precision: Count | undefined;
  /** The length modifier: `hh`, `l` and so on, or nothing. */
  readonly length: string;
  readonly conversion: string;
  /** Which argument it prints, from 0. */
  readonly argument: number;
}

/** A number written in the format, or the argument that a `*` stands for. */
export type Count = number | { readonly argument: number };

const DIRECTIVE =
  /%(?:([1-9]\d*)\$)?([-+ #0']*)(\d+|\*(?:[1-9]\d*\$)?)?(?:\.(\*(?:[1-9]\d*\$)?|\d*))?(hh|ll|[hlLqjzt])?(.?)/gsu;

const INTEGER_LENGTHS = ["", "hh", "h", "l", "ll", "L", "q", "j", "z", "t"];

/** Splits a format into its plain text and its directives. */
export function parseFormat(format: string): (string | Directive)[] {
  const parts: (string | Directive)[] = [];
  let end = 0;
  let nextArgument = 0;
  let isNumbered: boolean | undefined;

  for (const match of format.matchAll(DIRECTIVE)) {
    const [source, position, flags = "", width, precision, length = "", conversion = ""] = match;
    const place = { source, index: match.index };
    const argument = (number: string | undefined): number => {
      isNumbered ??= Boolean(number);
      if (isNumbered !== Boolean(number)) {
        throw formatError(
          place,
          "mixes numbered and unnumbered arguments. Number all of them, as in %1$d, or none of them",
        );
      }
      return number ? Number(number) - 1 : nextArgument++;
    };
    const count = (text: string | undefined): Count | undefined => {
      if (text === undefined) return undefined;
      return text.startsWith("*") ? { argument: argument(text.slice(1, -1)) } : Number(text);
    };

    parts.push(format.slice(end, match.index));
    end = match.index + source.length;
    if (source === "%%") {
      parts.push("%");
      continue;
    }
    checkConversion(place, length, conversion);
    // In this order, which is that in which C takes the arguments.
    const counts = { width: count(width), precision: count(precision) };
    parts.push({ ...place, flags, ...counts, length, conversion, argument: argument(position) });
  }
  parts.push(format.slice(end));
  return parts;
}

type Place = Pick<Directive, "source" | "index">;

function checkConversion(place: Place, length: string, conversion: string): void {
  const lengths = lengthsOf(conversion);
  if (!lengths)
    throw formatError(place, "is not a conversion that printw supports. Write %% for a percent sign");
  if (!lengths.includes(length)) throw formatError(place, `cannot take the length modifier ${length}`);
}

function lengthsOf(conversion: string): readonly string[] | undefined {
  if (/[diuoxXbB]/.test(conversion)) return INTEGER_LENGTHS;
  if (/[fFeEgGaA]/.test(conversion)) return ["", "l", "L"];
  if (/[cs]/.test(conversion)) return ["", "l"];
  return /[CS]/.test(conversion) ? [""] : undefined;
}

/** An error about one directive. */
export function formatError(
  { source, index }: Place,
  fault: string,
  code: "INVALID_FORMAT" | "TOO_LARGE" = "INVALID_FORMAT",
): CursesError {
  return new CursesError(code, `${show(source)} at index ${index} of the format ${fault}.`);
}
