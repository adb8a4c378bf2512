import type Library from "handlebars";
// @ts-expect-error: this file has no types of its own
import SingleFile from "handlebars/dist/handlebars.js";

/** Handlebars from its single-file build, which loads in half the time and adds no hook to `require`. */
export const Handlebars: typeof Library = SingleFile;
