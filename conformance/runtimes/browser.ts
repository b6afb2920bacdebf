import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { chromium, type Page } from "playwright-core";

/** No 'unsafe-eval'. xterm.js makes its own style elements. */
const POLICY = "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; img-src data:";
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body><script type="module" src="/page.js"></script>`;

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Runs a script in headless Chromium, and returns the text that it leaves in the element `#result`. */
export function runInBrowser(script: string): Promise<{ version: string; result: string }> {
  return withPage(script, async (page, version) => ({
    version,
    result: (await page.textContent("#result")) ?? "",
  }));
}

/** Runs a script in headless Chromium, for as long as `work` uses its page. An error in the page rejects. */
export async function withPage<T>(
  script: string,
  work: (page: Page, version: string) => Promise<T>,
): Promise<T> {
  const server = createServer((request, response) => {
    const isScript = request.url === "/page.js";
    response.setHeader("Content-Security-Policy", POLICY);
    response.setHeader("Content-Type", `text/${isScript ? "javascript" : "html"}; charset=utf-8`);
    response.end(isScript ? script : PAGE);
  });
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: FLAGS,
    // False adds --no-sandbox, without which Chromium refuses to run as root.
    chromiumSandbox: process.getuid?.() !== 0,
  });
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    const page = await browser.newPage();
    const failure = new Promise<never>((_, reject) => page.on("pageerror", reject));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    return await Promise.race([failure, page.goto(url).then(() => work(page, browser.version()))]);
  } finally {
    await browser.close();
    server.close();
  }
}

function findChromium(): string {
  const candidates = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const path = candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error("There is no chromium on PATH: install Debian's chromium package.");
  return path;
}
