import { writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { bibliography } from "../../pipeline/commands/bibliography.ts";
import { reprint } from "../../pipeline/volumes.ts";
import { openRegister } from "../../src/register/register.ts";
import { publication, worksheet } from "../fixtures/publication.ts";
import { issueOf, partText } from "../fixtures/volume.ts";
import { fileWith } from "./classing.ts";

const classedAs = (serial, title, E210) => worksheet(serial, title, { C130: undefined, C150: undefined, E210 });
const RECORDS = [classedAs(1, "Rice", "dewey / 633.18 ## dewey / 370"), classedAs(2, "Schools", "dewey / 372")];

it("a reprint has the headings of its day, whatever has become of the outline", async () => {
  const scheme = fileWith(
    "outline.csv",
    "code,caption,broader,match\n1,Land,,\n1.1,Crops,1,dewey:633\n2,People,,dewey:370\n",
  );
  const { settings, publish } = publication({ scheme });
  const first = await partText((await publish("Q1", RECORDS)).volume, "main");
  expect(first).toEqual(expect.arrayContaining(["1.1 Crops", "2 People", "see also 000001"]));

  writeFileSync(scheme, "code,caption\n1.1,Something else\n");
  const [register, changed] = [openRegister(settings.register), { headingDepth: 1, categories: { 2: "Other" } }];
  const { volume } = await reprint(register.issues[0], register, { ...settings, ...changed });
  expect(await partText(volume, "main", changed)).toEqual(first);
});

it("an issue that stored bare codes is reprinted with them", async () => {
  const volume = issueOf([{ agrisCategories: "E50 A01" }], { arrangeBy: "agris" });
  volume.entries[0].heading = "E50";
  const lines = await partText(volume, "main", { categories: { E50: "Village life" } });
  expect(lines.slice(0, 3)).toEqual(["A01", "see also 000001", "E50 Village life"]);
});

it("a sector from a concordance selects a published record, and is no correction to it", async () => {
  const { settings, publish, next } = publication({ concordances: false });
  await publish("Q1", RECORDS);
  const select = (own) => bibliography({ ...settings, ...own }, { sectors: ["010"], html: true });
  await expect(select({})).rejects.toThrow("No record meets");
  expect((await select({ concordances: true })).tally.used).toBe(1);
  settings.concordances = true;
  expect((await next(RECORDS)).corrections).toEqual([]);
});
