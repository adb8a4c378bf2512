#!/usr/bin/env node
import { runBundle } from "../src/files/bundle.ts";
import { tuneEngine } from "./cli/engine.ts";

tuneEngine();
await runBundle("program");
