// Questions to a program that we have started, over a socket in the terminal's private folder.
import { createServer, type Socket } from "node:net";
import { join } from "node:path";
import type { Launch } from "./driver.ts";
import { until } from "./processes.ts";

/** Listens for one connection. The program is given `path`, and may start at once. */
export function listen(launch: Launch, name: string): { path: string; accepted(): Promise<Socket> } {
  const path = join(launch.folder, name);
  let socket: Socket | undefined;
  const server = createServer((connection) => {
    // The program is killed in the end, perhaps with bytes unread.
    socket = connection.on("error", (): void => {}).unref();
    server.close();
  });
  server.listen(path).unref();
  const accepted = (): Promise<Socket> =>
    until(`a connection to ${path}`, () => socket ?? launch.processes.assertAlive() ?? false);
  return { path, accepted };
}

/** Sends a line, and gives the bytes that come before `terminator`. Questions are answered in their order. */
export function questioner(socket: Socket, terminator: string): (line: string) => Promise<Buffer> {
  let unread = Buffer.alloc(0);
  const waiting: ((answer: Buffer) => void)[] = [];
  socket.on("data", (bytes: Buffer): void => {
    unread = Buffer.concat([unread, bytes]);
    for (let end = unread.indexOf(terminator); end >= 0; end = unread.indexOf(terminator)) {
      waiting.shift()?.(unread.subarray(0, end));
      unread = unread.subarray(end + terminator.length);
    }
  });
  return (line) => {
    let answer: Buffer | undefined;
    waiting.push((bytes) => {
      answer = bytes;
    });
    socket.write(`${line}\n`);
    return until(`the answer to ${line}`, () => answer);
  };
}
