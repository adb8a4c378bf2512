// The build replaces this module with a bundle of what it names, so that an installation needs neither package.
export { createAdaptorServer } from "@hono/node-server";
export { type Context, Hono, type MiddlewareHandler } from "hono";
