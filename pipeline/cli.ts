#!/usr/bin/env node
import { tuneEngine } from "./cli/engine.ts";
import { runProgram } from "./cli/program.ts";

tuneEngine();
await runProgram(process.argv.slice(2));
