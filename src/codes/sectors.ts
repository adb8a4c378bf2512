/** The sixteen DEVSIS sectors, 010 to 160. Their names are in the words of each language. */
export const SECTORS: readonly string[] = Array.from({ length: 16 }, (_, at) => String((at + 1) * 10).padStart(3, "0"));
