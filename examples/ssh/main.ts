// npm run demo:ssh [FILE [PORT]]
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { readDocument } from "../pager/document.ts";
import { createServer } from "./server.ts";

const [named, port = "0"] = process.argv.slice(2);

try {
  // The one file that is served is read now. No client can name another.
  const document = await readDocument(named || `${import.meta.dirname}/server.ts`);

  // The host key lasts as long as the process, so there is no secret to keep.
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const hostKey = privateKey.export({ type: "sec1", format: "pem" }).toString();

  // Only this machine can connect. Port 0 is any free one.
  const server = createServer(document, hostKey, console.log).listen(Number(port), "127.0.0.1");
  await once(server, "listening");

  const address = server.address() as AddressInfo;
  console.log(`ssh -p ${address.port} -o UserKnownHostsFile=/dev/null -o StrictHostKeyChecking=no 127.0.0.1`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
