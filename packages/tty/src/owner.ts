// A program may have several copies of this package, as dependencies of different libraries. The copy that comes first
// to a terminal owns it, and the others hand their calls to that one.
import type { Output } from "@tinfo/tputs";
import { type Conversation, converseWith } from "./conversation.ts";
import { Handle } from "./handle.ts";
import { type CheckedOptions, checkedOptions } from "./options.ts";
import { belongsToProcess } from "./process/streams.ts";
import { checkInput, checkOutput, type Input } from "./streams.ts";
import type { Tty, TtyOptions } from "./tty.ts";

/** All that copies know of each other. A change that an older copy could not follow needs another key. */
interface Owner {
  open(options: CheckedOptions): Tty;
  converse(output: Output, input: Input): Conversation;
}

const KEY = /* @__PURE__ */ Symbol.for("@tinfo/tty owner 1");

const THIS_COPY: Owner = { open: (options) => new Handle(options), converse: converseWith };

/** Borrows a terminal: the process's own by default, or a remote one such as an SSH channel or xterm.js. */
export function openTty(options: TtyOptions = {}): Tty {
  const checked = checkedOptions(options);
  return ownerOf(checked.output ?? checked.input ?? {}).open(checked);
}

/** Takes a terminal in order to ask it questions, until the conversation's `end`. */
export function converse(output: Output, input: Input): Conversation {
  checkOutput(output);
  checkInput(input);
  return ownerOf(output).converse(output, input);
}

/** A remote terminal's owner is noted on its own stream, so that nothing global is touched. */
function ownerOf(stream: object): Owner {
  const terminal = belongsToProcess(stream) ? process : stream;
  if (Object.hasOwn(terminal, KEY)) return Reflect.get(terminal, KEY);
  Reflect.defineProperty(terminal, KEY, { value: THIS_COPY });
  return THIS_COPY;
}
