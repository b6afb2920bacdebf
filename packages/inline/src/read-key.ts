import type { KeyEvent, ReadOptions } from "@tinfo/curses";
import { parseAnsi } from "@tinfo/vid";
import { checkOptions, checkOutput } from "./errors.ts";
import { Keyboard, type KeyboardOptions } from "./keyboard.ts";
import { live } from "./live/live.ts";
import { Printer } from "./live/printer.ts";
import { Region } from "./live/region.ts";
import type { Stream } from "./terminal.ts";

export interface ReadKeyOptions extends ReadOptions, KeyboardOptions {
  /** A question to show. The key that answers it is shown after it, and ends the line. */
  readonly prompt?: string | undefined;
  /** Where the question goes. By default standard output, or standard error if that is piped. */
  readonly output?: Stream | undefined;
}

/** The next key, with the tty left as it was. `undefined` at the timeout, and when the input has ended. */
export async function readKey(options: ReadKeyOptions = {}): Promise<KeyEvent | undefined> {
  checkOptions(options, '{ prompt: "Continue? " }');
  const { prompt, output = process.stdout.isTTY ? process.stdout : process.stderr } = options;
  checkOutput(output);
  let endQuestion: ((answer: string) => void) | undefined;
  let key: KeyEvent | undefined;
  try {
    key = await Keyboard.for(options).read(options, (screen) => {
      if (prompt === undefined) return;
      endQuestion = ask(String(prompt), output);
      // With both streams redirected, whoever is to answer would see no question.
      const isOnDevTty = !options.input && screen.terminal.fd !== 1;
      if (isOnDevTty && !options.output && !output.isTTY) {
        screen.print(parseAnsi(String(prompt)));
      }
    });
    return key;
  } finally {
    endQuestion?.(key?.text ?? "");
  }
}

/** Shows a question, beneath whatever is live. Returns what ends it. */
function ask(prompt: string, output: Stream): (answer: string) => void {
  if (!Region.on(output)?.isAnimated) {
    const printer = new Printer(output);
    printer.print(prompt, "");
    return (answer) => printer.print(answer);
  }
  const line = live({ output, frameRate: Number.POSITIVE_INFINITY });
  line.update(prompt);
  return (answer) => {
    line.update(prompt + answer);
    line.done();
  };
}
