const PLAIN = /^[!-~]+(?: [!-~]+)*$/;

/** What two spellings share when they are one heading: they differ only in case, spacing or how accents are coded. */
export function headingKey(text: string): string {
  return (PLAIN.test(text) ? text : text.normalize("NFC").replace(/\s+/g, " ").trim()).toLowerCase();
}
