// puppet.ts live | ink | incremental
// An Ink program that takes one step for each key, so that a test can wait for every frame.
//   s  a <Static> line      w  useStdout().write      e  useStderr().write      l  console.log
//   g  one more row         t  twelve more rows       u  a cursor, from now on
//   q  exit()               x  process.exit()         !  an error
// These last for one step:  c  no rows                r  text at the right edge  n  no frame at all
import { Box, render, Static, Text, useApp, useCursor, useInput, useStderr, useStdout } from "ink";
import { createElement, type ReactElement, useEffect, useState } from "react";
import { renderLive } from "../../examples/ink/render-live.ts";

function Puppet(): ReactElement {
  const { exit } = useApp();
  const stdout = useStdout();
  const stderr = useStderr();
  const [keys, setKeys] = useState<string[]>([]);
  const last = keys.at(-1);
  const count = (key: string): number => keys.filter((each) => each === key).length;

  useCursor().setCursorPosition(keys.includes("u") ? { x: 2, y: 0 } : undefined);

  useInput((key) => {
    if (key === "w") stdout.write("written\n\n");
    if (key === "e") stderr.write("warned\n");
    if (key === "l") console.log("logged");
    setKeys((before) => [...before, key]);
  });

  // The last step follows its key at once, so that Ink's limit on the frame rate holds the last frame back.
  useEffect(() => {
    if (last === "q" || last === "x") setKeys((before) => [...before, `after ${last}`]);
    if (last === "after q") exit();
    if (last === "after x") process.exit(0);
  }, [last, exit]);

  if (last === "!") throw new Error("Thrown on purpose");

  const permanent = createElement(Static<string>, { items: numbered("static", count("s")), children: line });
  if (last === "n") return createElement(Box, {}, permanent);

  const rows = last === "c" ? 0 : count("g") + 12 * count("t");
  return createElement(
    Box,
    { flexDirection: "column" },
    permanent,
    numbered("row", rows).map(line),
    createElement(
      Box,
      { justifyContent: last === "r" ? "flex-end" : "flex-start" },
      line(`step ${keys.length}.`),
    ),
  );
}

function numbered(word: string, length: number): string[] {
  return Array.from({ length }, (_, index) => `${word} ${index + 1}`);
}

function line(text: string): ReactElement {
  return createElement(Text, { key: text }, text);
}

const way = process.argv[2];
const program = createElement(Puppet);
// Ink has shown the error already.
if (way === "live") await renderLive(program).catch(() => (process.exitCode = 1));
else await render(program, { incrementalRendering: way === "incremental" }).waitUntilExit();
