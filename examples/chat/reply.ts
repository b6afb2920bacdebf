// Stands in for a language model: whatever the question, it gives this answer a word at a time.
import { setTimeout as sleep } from "node:timers/promises";
import { style } from "@tinfo/inline";

const { bold, green, italic, yellow } = style;
const MILLISECONDS_PER_WORD = 30;
const SIGN_IN =
  "https://example.com/oauth/authorize?response_type=code&client_id=tinfo-chat-example" +
  "&redirect_uri=https%3A%2F%2Fexample.com%2Fcallback&scope=read%20write&state=5f2b8c1e9d4a7036b1c8e2f4a";

export const REPLY: string = `${bold("Streaming into the scrollback")}

This answer is taller than most windows. Each row that leaves the top enters the scrollback ${italic("once")}, so you can scroll back and read while the rest arrives.

${bold("Things to try meanwhile")}

${yellow("1.")} Type your next message.
${yellow("2.")} Add a line with Alt+Enter, Shift+Enter or Ctrl+J.
${yellow("3.")} Paste several lines: nothing is sent.
${yellow("4.")} Press Up for what you asked before.
${yellow("5.")} Make the window wider.
${yellow("6.")} Stop with Ctrl+Z, and come back with fg.

${bold("Wide characters")}

Backspace takes a whole grapheme, such as 語 or é.
The cursor is the terminal's own, so an input method opens in the right place.

${bold("Long lines")}

The terminal wraps this address itself, so it is copied as one line:
${style.blueBright(SIGN_IN)}

${bold("The code")}

  ${green('const region = live({ overflow: "scroll" });')}
  ${green("for await (const word of words) {")}
    ${green("answer += word;")}
    ${green("region.update(answer);")}
  ${green("}")}
  ${green("region.done();")}

Only what has changed is sent, and nothing above is erased.`;

export async function* cannedReply(): AsyncIterable<string> {
  for (const word of REPLY.split(/(?<=\S)(?=\s)/)) {
    await sleep(MILLISECONDS_PER_WORD);
    yield word;
  }
}
