// An answer that streams into the scrollback, above an input box that works meanwhile. Both are one live text.
import { formatAnsi, live, wrap } from "@tinfo/inline";
import { probe } from "@tinfo/probe";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { inputModes, openTty } from "@tinfo/tty";
import { drawBox } from "./box.ts";
import { Editor } from "./editor.ts";

/** Gives an answer in pieces, which may be styled. */
export type Model = (question: string) => AsyncIterable<string>;

export async function chat(model: Model): Promise<void> {
  // Shift+Enter differs from Enter only with a keyboard protocol, so ask the terminal whether it has one.
  const claimed = new Terminal(loadEntry(undefined, { fallback: true }));
  const { entry } = await probe(claimed, process.stdout, process.stdin);
  // The modes also make a paste one event, so that its line feeds send nothing. Without `controlKeys`, Ctrl+J is Enter.
  const tty = openTty({ modes: inputModes(entry), controlKeys: true });
  const region = live({ overflow: "scroll" });
  const editor = new Editor();
  /** The latest question, and its answer so far. */
  let exchange = "";
  let answering = new AbortController();

  /** A URL is left whole for the terminal to wrap, so that it is copied as one line. */
  function wrappedExchange(): string {
    const lines = wrap(exchange, tty.size.columns, { breakLongWords: false });
    return exchange === "" ? "" : `${lines.join("\n")}\n\n`;
  }

  function draw(): void {
    const box = drawBox(editor, tty.size);
    region.update(wrappedExchange() + box.text);
    region.setCursor(box.cursor);
  }

  /** Cuts the answer short if it still runs, and leaves it without the box. The live text then starts anew. */
  function endExchange(): void {
    answering.abort();
    region.update(wrappedExchange());
    region.done();
  }

  async function ask(question: string): Promise<void> {
    endExchange();
    answering = new AbortController();
    const { signal } = answering;
    // In a span, a pasted escape character is shown as ^[ and starts no sequence.
    exchange = `${formatAnsi([{ text: `> ${question}`, style: { foreground: "cyan" } }])}\n\n`;
    for await (const piece of model(question)) {
      if (signal.aborted) break;
      exchange += piece;
      draw();
    }
  }

  tty.acquire();
  draw();
  for await (const event of tty) {
    if (event.name === "ctrl+d") break;
    if (event.type === "paste") editor.insert(event.text);
    else if (event.name === "enter" && editor.text.trim() !== "") void ask(editor.submit());
    else if (event.type === "key") editor.press(event);
    draw();
  }
  endExchange();
  await tty.close();
}
