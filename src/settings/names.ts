/** The name of a setting or an option that is spelt as its flag is: `arrangeBy` for `arrange-by`. */
export function camelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
