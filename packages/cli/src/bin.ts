#!/usr/bin/env node
import { main } from "./main.ts";
import { processIo } from "./process-io.ts";
import { closeTerminalStreams } from "./terminal.ts";

if (!process.getBuiltinModule) {
  console.error(`tinfo needs Node 20.19, or 22.12 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}
process.exitCode = await main(process.argv.slice(2), processIo);
// `reset` must last. And in `tinfo probe | tinfo tic -`, this process may have started in the other's raw mode.
process.once("exit", closeTerminalStreams);
