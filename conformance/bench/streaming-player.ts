// Streams the answer to its terminal through one library. The argument is a Play, as JSON.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { live } from "@tinfo/inline";
import { wordsOfLine } from "./streaming-answer.ts";

export interface Play {
  readonly player: keyof typeof PLAYERS;
  readonly lines: number;
  /** Else the library draws at its default frame rate. */
  readonly drawsEveryWord: boolean;
  /** Waits a millisecond after each line, which lets timers run. */
  readonly pauses?: boolean;
  /** Lines that are shown before the clock starts. */
  readonly head?: number;
  /** It stops at the end of a line when it has used so much processor time. */
  readonly capSeconds: number;
  readonly paths: { readonly piTui: string; readonly ink: string; readonly result: string };
}

export interface Result {
  readonly lines: number;
  /** Of the processor, from the first word to the last. */
  readonly streamingSeconds: number;
  /** The same, with the library's ending. */
  readonly seconds: number;
}

interface Player {
  /** A piece that starts with a line feed starts a line. */
  add(piece: string): unknown;
  end(): unknown;
}

const PLAYERS = {
  tinfo: () => tinfo("scroll"),
  "tinfo, clipped": () => tinfo("clip"),
  "no library": noLibrary,
  "pi-tui, one Text": () => piTui(false),
  "pi-tui, a Text for each line": () => piTui(true),
  "Ink, one Text": () => ink(false),
  "Ink, finished lines in Static": () => ink(true),
};

const play: Play = JSON.parse(process.argv[2] as string);

async function tinfo(overflow: "scroll" | "clip"): Promise<Player> {
  const region = live({ overflow, frameRate: play.drawsEveryWord ? Number.POSITIVE_INFINITY : undefined });
  let text = "";
  return {
    add(piece: string): void {
      text += piece;
      region.update(text);
    },
    end: region.done,
  };
}

/** The least that any reader of the whole text pays: V8 copies a string that has grown before it reads any of it. */
async function noLibrary(): Promise<Player> {
  let text = "";
  return {
    add(piece: string): void {
      text += piece;
      if (text.endsWith("\0")) throw new Error("This test is only there to read the text.");
    },
    end(): void {},
  };
}

async function piTui(splitsLines: boolean): Promise<Player> {
  const { TUI, Text, ProcessTerminal } = await import(play.paths.piTui);
  const tui = new TUI(new ProcessTerminal());
  let text = "";
  let component = new Text("", 0, 0);
  tui.addChild(component);
  tui.start();
  return {
    add(piece: string): void {
      if (splitsLines && piece.startsWith("\n")) {
        text = piece.slice(1);
        component = new Text("", 0, 0);
        tui.addChild(component);
      } else text += piece;
      component.setText(text);
      // Its frame rate cannot be set, so this calls what its timer would.
      if (play.drawsEveryWord) tui.doRender();
      else tui.requestRender();
    },
    end(): void {
      tui.doRender();
      tui.stop();
    },
  };
}

async function ink(usesStatic: boolean): Promise<Player> {
  const { render, Static, Text } = await import(play.paths.ink);
  const { createElement, Fragment, useState } = createRequire(play.paths.ink)("react");
  let state = { finished: [] as string[], text: "" };
  let setState: (next: typeof state) => void;
  function Answer({ finished, text }: typeof state): unknown {
    const line = (item: string, key: number): unknown => createElement(Text, { key }, item);
    const above = usesStatic && createElement(Static, { items: finished }, line);
    return createElement(Fragment, null, above, createElement(Text, null, text));
  }
  function App(): unknown {
    const [props, setProps] = useState(state);
    setState = setProps;
    return createElement(Answer, props);
  }
  // React joins the changes of state that come together. Only `rerender` makes a frame of each.
  const root = (): unknown => (play.drawsEveryWord ? createElement(Answer, state) : createElement(App));
  const app = render(root(), { incrementalRendering: true });
  return {
    add(piece: string): unknown {
      const { finished, text } = state;
      const startsLine = usesStatic && piece.startsWith("\n");
      state = startsLine
        ? { finished: [...finished, text], text: piece.slice(1) }
        : { finished, text: text + piece };
      if (!play.drawsEveryWord) return setState(state);
      app.rerender(root());
      return app.waitUntilRenderFlush();
    },
    async end(): Promise<void> {
      await app.waitUntilRenderFlush();
      app.unmount();
    },
  };
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const { head = 0 } = play;
const player = await PLAYERS[play.player]();
const answer = Array.from({ length: head + play.lines }, (_, line) =>
  wordsOfLine(line).map((word, index) => (index === 0 && line > 0 ? `\n${word}` : word)),
);
if (head > 0) {
  await player.add(answer.splice(0, head).flat().join(""));
  // Or the frame rate would still be making up for that long frame.
  await sleep(500);
}

const start = processorSeconds();
let lines = 0;
for (const words of answer) {
  for (const word of words) {
    const drawn = player.add(word);
    if (drawn) await drawn;
  }
  lines++;
  if (play.pauses) await sleep(1);
  if (processorSeconds() - start > play.capSeconds) break;
}
const streamingSeconds = processorSeconds() - start;
await player.end();
const result: Result = { lines, streamingSeconds, seconds: processorSeconds() - start };
writeFileSync(play.paths.result, JSON.stringify(result));
process.exit();
