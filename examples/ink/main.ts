// npx tsx examples/ink/main.ts [live | ink] [COUNT]
// Draws the same Ink program through live(), or by Ink alone. Give it more files than the terminal has rows, and
// compare what each way leaves in the scrollback.
import { render } from "ink";
import { createElement } from "react";
import { App } from "./app.ts";
import { renderLive } from "./render-live.ts";

const [way = "live", count = "40"] = process.argv.slice(2);
const program = createElement(App, { count: Number(count) });

if (way === "ink") await render(program).waitUntilExit();
else await renderLive(program);
