#!/usr/bin/env node
import { main } from "./main.ts";
import { processIo } from "./process-io.ts";
import { closeTerminalStreams } from "./stty.ts";

if (!process.getBuiltinModule) {
  console.error(`tinfo needs Node 20.19, or 22.12 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}
process.exitCode = await main(process.argv.slice(2), processIo);
// In `tinfo probe | tinfo tic -`, the modes that this process started with may be the raw ones of the other.
process.once("exit", closeTerminalStreams);
