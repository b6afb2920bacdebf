// npm run demo [FILE], or COMMAND | npm run demo
import { fstatSync } from "node:fs";
import { openScreen } from "@tinfo/curses";
import { type Document, readDocument, readStandardInput } from "./document.ts";
import { page } from "./pager.ts";

function chooseDocument(path: string | undefined): Promise<Document> {
  if (path) return readDocument(path);
  const isPiped = !fstatSync(process.stdin.fd).isCharacterDevice();
  return isPiped ? readStandardInput() : readDocument(`${import.meta.dirname}/pager.ts`);
}

try {
  const { title, text } = await chooseDocument(process.argv[2]);
  // If standard input is a pipe, the screen takes its keys from the terminal itself.
  await page(await openScreen({ mouse: true }), title, text);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
