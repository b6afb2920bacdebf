#!/usr/bin/env node
import { main } from "./main.ts";
import { processIo } from "./process-io.ts";
import { closeTerminalStreams } from "./stty.ts";

process.exitCode = await main(process.argv.slice(2), processIo);
// In `tinfo probe | tinfo tic -`, the modes that this process started with may be the raw ones of the other.
process.once("exit", closeTerminalStreams);
