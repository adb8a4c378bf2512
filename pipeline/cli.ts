#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { runProgram } from "./cli/program.ts";

// Set text is many small objects that die with their page. V8 takes them for long-lived, which doubles peak memory.
setFlagsFromString("--no-allocation-site-pretenuring");

await runProgram(process.argv.slice(2));
