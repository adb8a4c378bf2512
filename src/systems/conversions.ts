/** What a rule's `as` can name, for the values of particular systems. */
export const SYSTEM_CONVERSIONS: Record<string, (text: string) => string> = {
  "lower-case": (text) => text.toLowerCase(),
};
