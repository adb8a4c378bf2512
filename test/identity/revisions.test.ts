import { expect, test } from "vitest";
import { revisionOf } from "../../src/profiles/revisions.ts";

test.each([
  ["00000nam", "19820301120000.0", { corrected: false, changed: "19820301120000" }],
  ["00000cam", "00000000000000.0", { corrected: true, changed: undefined }],
])("a MARC leader %s with %s in 005", (leader, value, revision) => {
  expect(revisionOf({ leader, fields: [{ tag: "5", value }] })).toEqual(revision);
});
