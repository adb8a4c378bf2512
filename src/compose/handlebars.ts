import { createRequire } from "node:module";
import type Library from "handlebars";

/** Handlebars from its single-file build, which loads in half the time and adds no hook to `require`. */
export const Handlebars: typeof Library = createRequire(import.meta.url)("handlebars/dist/handlebars.js");
