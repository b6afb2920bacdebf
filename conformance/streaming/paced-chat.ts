// The chat example, with a model that obeys each new line of $HOME/orders: a list of ["say", piece], ["touch", file] or ["end"].
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { chat } from "../../examples/chat/chat.ts";
import { readIfThere } from "../harness/terminals/processes.ts";

let obeyed = 0;

await chat(async function* (): AsyncIterable<string> {
  for (; ; await sleep(10)) {
    for (const line of readIfThere(`${process.env.HOME}/orders`).split("\n").slice(obeyed, -1)) {
      obeyed++;
      for (const [order, piece] of JSON.parse(line)) {
        if (order === "end") return;
        if (order === "touch") writeFileSync(`${process.env.HOME}/${piece}`, "");
        else yield piece;
        await sleep(1);
      }
    }
  }
});
