// Serves the pager over SSH. Everything that a client says of itself is untrusted.
import { openScreen, type Screen } from "@tinfo/curses";
import { isTerminalName } from "@tinfo/terminfo-db";
import ssh2, { type Connection, type ServerChannel, type Session } from "ssh2";
import type { Document } from "../pager/document.ts";
import { page } from "../pager/pager.ts";

/** A screen takes memory for each cell, so a client must not choose any size it likes. */
const MAX_SIZE = { lines: 200, columns: 500 };
const MOST_CLIENTS = 100;

/** Of the variables that a client sends, those that describe its terminal. */
const TERMINAL_VARIABLES = ["COLORTERM", "NO_COLOR", "LANG", "LC_ALL", "LC_CTYPE"];

export function createServer(document: Document, hostKey: string, log: (line: string) => void): ssh2.Server {
  const server = new ssh2.Server({ hostKeys: [hostKey] }, (client) => welcome(client, document, log));
  server.maxConnections = MOST_CLIENTS;
  return server;
}

function welcome(client: Connection, document: Document, log: (line: string) => void): void {
  // Anyone who can reach the port may read the document. A real service checks a key here.
  client.on("authentication", (attempt) => attempt.accept());
  client.on("error", (error) => log(`A connection failed: ${JSON.stringify(error.message)}`));

  // ssh2 refuses what has no listener: commands, SFTP, forwarding, and a second session.
  client.once("session", (accept) => serveSession(accept(), document, log));
}

function serveSession(session: Session, document: Document, log: (line: string) => void): void {
  const env: Record<string, string> = {};
  let term: string | undefined;
  let size = sizeOf({ rows: 0, cols: 0 });
  let screen: Screen | undefined;

  session.on("env", (accept, reject, { key, val }) => {
    if (!TERMINAL_VARIABLES.includes(key)) return reject?.();
    env[key] = val;
    accept?.();
  });

  session.on("pty", (accept, _reject, request) => {
    term = (request as typeof request & { term: string }).term;
    size = sizeOf(request);
    accept?.();
  });

  session.on("window-change", (accept, _reject, request) => {
    size = sizeOf(request);
    screen?.resize(size.lines, size.columns);
    if (screen) log(`A window is now ${screen.columns} by ${screen.lines}.`);
    accept?.();
  });

  session.once("shell", async (accept) => {
    const channel = accept();
    if (term === undefined) return refuse(channel, "The pager needs a terminal. Try ssh -t.");
    if (!isTerminalName(term)) return refuse(channel, "Your TERM is not the name of a terminal.");
    try {
      screen = await openScreen({
        output: channel,
        term,
        env,
        ...size,
        mouse: true,
        // No tty stands between us and the client, so nothing rewrites line feeds.
        rawOutput: true,
        maxSize: MAX_SIZE,
        // Believing TERM saves the round trips of asking.
        probe: false,
      });
      // The client may have resized while the screen was opening.
      screen.resize(size.lines, size.columns);
      log(`A reader has come, with ${screen.terminal.entry.name} at ${screen.columns} by ${screen.lines}.`);
      await page(screen, document.title, document.text);
      channel.exit(0);
      channel.end();
      log("A reader has left.");
    } catch (error) {
      log(`A session failed: ${JSON.stringify((error as Error).message)}`);
      screen?.endwin();
      refuse(channel, "The pager cannot draw on your terminal. Try TERM=xterm.");
    }
  });
}

/** A client that does not know its size says 0. */
function sizeOf({ rows, cols }: { rows: number; cols: number }): { lines: number; columns: number } {
  return { lines: rows || 24, columns: cols || 80 };
}

function refuse(channel: ServerChannel, reason: string): void {
  channel.stderr.write(`${reason}\r\n`);
  channel.exit(1);
  channel.end();
}
