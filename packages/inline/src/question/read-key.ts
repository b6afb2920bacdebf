import type { KeyEvent } from "@tinfo/curses";
import { controllingTerminal, type ReadOptions } from "@tinfo/tty";
import { checkOptions, checkOutput } from "../errors.ts";
import type { Stream } from "../terminal.ts";
import { Keyboard, type KeyboardOptions } from "./keyboard.ts";
import { Prompt } from "./prompt.ts";

export interface ReadKeyOptions extends ReadOptions, KeyboardOptions {
  /** A question to show. The key that answers it is shown after it, and ends the line. */
  readonly prompt?: string | undefined;
  /** Where the question goes. By default standard output, or standard error if that is piped. */
  readonly output?: Stream | undefined;
}

/** The next key, with the tty left as it was. `undefined` at the timeout, and when the input has ended. */
export async function readKey(options: ReadKeyOptions = {}): Promise<KeyEvent | undefined> {
  checkOptions(options, '{ prompt: "Continue? " }');
  const { prompt } = options;
  if (options.output !== undefined) checkOutput(options.output);
  const outputs = prompt === undefined ? [] : outputsFor(options);
  let prompts: Prompt[] = [];
  return Keyboard.for(options).read(options, {
    show(): void {
      prompts = outputs.map((output) => new Prompt(String(prompt), output));
    },
    end(answer: string): void {
      for (const shown of prompts) shown.end(answer);
    },
  });
}

function outputsFor({ input, output }: ReadKeyOptions): Stream[] {
  if (output) return [output];
  const host = globalThis.process;
  const standard = host?.stdout?.isTTY ? host.stdout : host?.stderr;
  checkOutput(standard);
  // With both streams redirected, whoever is to answer would see no question.
  const terminal = input || standard.isTTY ? undefined : controllingTerminal();
  return terminal ? [standard, terminal.output] : [standard];
}
