import { z } from "zod";
import { AUTHORITY_SETTINGS } from "./subjects/authorities.ts";
import { BOOK_SETTINGS } from "./subjects/book.ts";
import { CHECK_SETTINGS } from "./subjects/checks.ts";
import { CLASSING_SETTINGS } from "./subjects/classing.ts";
import { STYLE_SETTINGS } from "./subjects/house-style.ts";
import { INDEX_SETTINGS } from "./subjects/indexes.ts";
import { PUBLICATION_SETTINGS } from "./subjects/publication.ts";
import { READ_SETTINGS } from "./subjects/reading.ts";

/** Every setting, whether it comes from devindex.yaml, a flag or a program. */
export const SETTINGS_SCHEMA = z
  .strictObject({
    ...PUBLICATION_SETTINGS,
    ...READ_SETTINGS,
    ...CLASSING_SETTINGS,
    ...AUTHORITY_SETTINGS,
    ...CHECK_SETTINGS,
    ...STYLE_SETTINGS,
    ...INDEX_SETTINGS,
    ...BOOK_SETTINGS,
  })
  .partial();
