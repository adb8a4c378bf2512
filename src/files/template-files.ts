import { existsSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "./package.ts";

/** A template, words or theme file: the publication's own if it keeps one, else the built-in one. */
export function templateFile(folder: string | undefined, ...names: string[]): string | undefined {
  return [folder && join(folder, ...names), packagePath("templates", ...names)].find(
    (path) => path && existsSync(path),
  );
}

/** Whether a value read from YAML is a mapping. */
export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Lays an editor's file over a built-in one, key by key at every depth. */
export function overlay<Base>(base: Base, own: unknown): Base {
  if (!isMapping(base) || !isMapping(own)) return (own ?? base) as Base;
  const keys = new Set([...Object.keys(base), ...Object.keys(own)]);
  const value = (from: Record<string, unknown>, key: string): unknown =>
    Object.hasOwn(from, key) ? from[key] : undefined;
  return Object.fromEntries([...keys].map((key) => [key, overlay(value(base, key), value(own, key))])) as Base;
}
