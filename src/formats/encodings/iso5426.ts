// ISO 5426 is UNIMARC's counterpart of MARC-8's Latin set: an accent is a byte of its own, before its letter.

/** The characters of the bytes from 0xA0 on, with ~ for none. */
const UPPER_HALF = [
  "~¡„£$¥†§′‘“«♭©℗®",
  "ʻʼ‚~~~‡·″’”»♯ʹʺ¿",
  "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c",
  "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d~\u0360~~",
  "~ÆĐ~~~Ĳ~ŁØŒ~Þ~~~",
  "~æđð~ıĳ~łøœßþ~~~",
].join("");

/** Decodes ISO 5426. The marks around words that do not file stay as they are, U+0088 and U+0089. */
export function decodeIso5426(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(/[\xa0-\xff]/g, (byte) => UPPER_HALF[byte.charCodeAt(0) - 0xa0].replace("~", "\ufffd"))
    .replace(/(\p{M}{1,4})([^\p{M}\p{Cc}])/gu, "$2$1")
    .normalize("NFC");
}
