// Termcap puts a delay first and takes parameters in turn. Terminfo puts it last and has a stack.
import { quote } from "../encoding.ts";

/** The strings whose % codes ncurses translates. In any other, a percent sign is just that. */
export const WITH_PARAMETERS =
  /^(?:birep|chr|colornm|cpi|csnm|csr|cu[bdfpu]|cvr|cwin|dch|defc|q?dial|dispc|dl|ech|getm|hpa|ich|il|indn|init[cp]|lpi|mc5p|mrcup|m?vpa|pf(?:key|loc|xl?)|pln|rcsd|rep|rin|sclk|scp|scsd?|seta?[bf]|setcolor|sgr1?|slength|slines|smg(?:[blrt]p|lr|tb)|tsl|u\d|wind|wingo)$/;

/** Strings that are data, in which a leading digit is no delay. */
const WITHOUT_DELAY = /^(?:acsc|fln|OTG.)$/;

/** A code, or a run of plain text. */
const TOKEN = /%(?:>..|[+-].|a[-+*/=][cp].|0?[23]|.)?|[^%]+/gs;

/** The value in terminfo's notation of the termcap string that is to become the capability `name`. */
export function translateString(name: string, value: string, warn: (reason: string) => void): string {
  if (WITHOUT_DELAY.test(name)) return value;
  const delay = /^\d[\d.*]*/.exec(value)?.[0] ?? "";
  const body = value.slice(delay.length);
  // Termcap had no flow control to excuse a delay, hence the slash.
  return (WITH_PARAMETERS.test(name) ? translateCodes(body, warn) : body) + (delay && `$<${delay}/>`);
}

function translateCodes(body: string, warn: (reason: string) => void): string {
  const parameters = new Parameters();
  return body.replace(TOKEN, (token) => {
    const translated = token[0] === "%" ? translateCode(token, parameters) : token;
    if (translated === undefined)
      warn(`${quote(token)} is not a termcap parameter code, so it is kept unchanged.`);
    return translated ?? token;
  });
}

function translateCode(token: string, parameters: Parameters): string | undefined {
  const code = token.slice(1);
  const [, first = "", second = "", third = ""] = code;
  switch (code[0]) {
    case "%":
    case "i":
      return token;
    case "d":
    case "s":
      return parameters.take() + token;
    case ".":
      return `${parameters.take()}%c`;
    case "0":
    case "2":
    case "3":
      return code === "0" ? undefined : `${parameters.take()}%0${code.at(-1)}d`;
    case "+":
      return first ? `${parameters.take()}${constant(first)}%+%c` : undefined;
    case "-":
      return first ? `${constant(first)}${parameters.take()}%-%c` : undefined;
    case "r":
      return parameters.swap();
    case "n":
      return parameters.mask(0o140);
    case "m":
      return parameters.mask(0o177);
    case "f":
      return parameters.step(1);
    case "b":
      return parameters.step(-1);
    case ">":
      return second
        ? parameters.change((p) => `${p}%?${p}${constant(first)}%>%t${constant(second)}%+%;`)
        : undefined;
    case "B":
    case "6":
      return parameters.change((p) => `${p}%{10}%/%{16}%*${p}%{10}%m%+`);
    case "D":
    case "8":
      return parameters.change((p) => `${p}${p}%{16}%m%{2}%*%-`);
    case "a": {
      if (!third) return undefined;
      const operand = second === "c" ? constant(third) : parameters.peek(third.charCodeAt(0) - 0x40);
      return parameters.change((p) => (first === "=" ? operand : `${p}${operand}%${first}`));
    }
    default:
      return undefined;
  }
}

function constant(character: string): string {
  return /[!-~]/.test(character) && !",':\\".includes(character)
    ? `%'${character}'`
    : `%{${character.charCodeAt(0)}}`;
}

/** Termcap's cursor over the parameters. Each method returns the terminfo code to write in its place. */
class Parameters {
  #next = 1;
  #swapped = false;
  #mask = "";
  /** Whether arithmetic has been done on the next parameter, whose value is then in the variable `a`. */
  #changed = false;

  /** Pushes a parameter, counting from the next one. */
  peek(distance: number): string {
    if (distance === 0 && this.#changed) return "%ga";
    const place = Math.min(Math.max(this.#next + distance, 1), 9);
    return place > 2 ? `%p${place}` : `%p${this.#swapped ? 3 - place : place}${this.#mask}`;
  }

  take(): string {
    return this.peek(0) + this.step(1);
  }

  step(distance: number): string {
    this.#next += distance;
    this.#changed = false;
    return "";
  }

  swap(): string {
    this.#swapped = true;
    return "";
  }

  /** Inverts some bits of the first two parameters. */
  mask(bits: number): string {
    this.#mask = `%{${bits}}%^`;
    return "";
  }

  change(compute: (push: string) => string): string {
    const code = `${compute(this.peek(0))}%Pa`;
    this.#changed = true;
    return code;
  }
}
