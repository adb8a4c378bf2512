// The editor's whole path in Chromium, and what must hold when others work on the publication too.
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { annotator } from "../fixtures/annotate.ts";
import { devindex, folderWith } from "../fixtures/cli.ts";
import { pdfText } from "../fixtures/pdf.ts";
import { scratchFolder } from "../fixtures/records.ts";
import { marcFile, zoteroCsv } from "./exports.ts";
import { CHROMIUM, runDesk } from "./running-desk.mjs";

const isWanted = process.env.DEVINDEX_FULL_TESTS && (CHROMIUM || process.env.DEVINDEX_REQUIRE_TOOLS);
const SAME_DAY = { SOURCE_DATE_EPOCH: "400000000" };
const PATIENCE_MS = 45_000;
const SLOW_ANSWER_MS = 1000;
const MOST_TABS = 80;

describe.skipIf(!isWanted)(`the desk${isWanted ? "" : " (skipped: it needs DEVINDEX_FULL_TESTS and chromium)"}`, () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await (await import("playwright-core")).chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(() => browser?.close());

  async function started(folder) {
    const desk = await runDesk(folder, SAME_DAY);
    onTestFinished(() => desk.stop());
    return desk;
  }

  /** An editor without a mouse. */
  async function editorAt(desk) {
    const page = await browser.newPage({ locale: "en", viewport: { width: 1280, height: 800 } });
    onTestFinished(() => page.close());
    page.setDefaultTimeout(PATIENCE_MS);
    const complaints = [];
    page.on("pageerror", ({ message }) => complaints.push(message));
    page.on("dialog", (dialog) => complaints.push(dialog.message()));
    page.on("console", (message) => /Content Security/.test(message.text()) && complaints.push(message.text()));
    page.on("request", (sent) => sent.url().startsWith(new URL(desk.link).origin) || complaints.push(sent.url()));
    await page.goto(desk.link);
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));

    const tabTo = async (control) => {
      await control.and(page.locator(":not(:disabled)")).waitFor();
      for (let presses = 0; !(await control.evaluate((one) => one === document.activeElement)); presses++) {
        if (presses === MOST_TABS) throw new Error(`Tab does not reach ${control}`);
        await page.keyboard.press("Tab");
      }
    };
    const press = async (name, role = "button") => {
      await tabTo(page.getByRole(role, { name }).first());
      await page.keyboard.press("Enter");
    };
    const sees = (text) => page.getByText(text).filter({ visible: true }).first().waitFor();
    const isAccessible = async () => {
      const { violations } = await page.evaluate("axe.run()");
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    };
    return {
      ...{ page, complaints, tabTo, press, sees, isAccessible },
      step: (name) => press(new RegExp(`^\\d ${name}`), "link"),
      async type(label, text) {
        await tabTo(page.getByLabel(label, { exact: true }));
        await page.keyboard.type(text);
      },
      async drop(files) {
        const chooser = page.waitForEvent("filechooser");
        await press("Choose files");
        const given = Object.entries(files).map(([name, bytes]) => ({
          name,
          mimeType: "",
          buffer: Buffer.from(bytes),
        }));
        await (await chooser).setFiles(given);
      },
      async download(name) {
        const download = page.waitForEvent("download");
        await press(new RegExp(`Download .${name}`), "link");
        return (await download).path();
      },
      /** Goes down the queue to the first item with this title. */
      async reach(title) {
        await tabTo(page.getByRole("listbox"));
        await page.keyboard.press("Home");
        const row = page.getByRole("option").filter({ hasText: title }).and(page.locator("div")).first();
        for (let at = Number(await row.getAttribute("aria-posinset")); at > 1; at--)
          await page.keyboard.press("ArrowDown");
        await page.locator("[data-item]").getByRole("heading", { name: title }).waitFor();
      },
    };
  }

  /** Publishes at the desk, and from a copy of the folder on the command line. Both must give the same bytes. */
  async function publishBothWays(editor, folder, label) {
    const copy = scratchFolder();
    cpSync(folder, copy, { recursive: true });
    await editor.type("Name of the issue", label);
    await editor.press("Publish…");
    await editor.isAccessible();
    await editor.press("Publish for good");
    const pdf = readFileSync(await editor.download(`issue-${label}.pdf`));
    expect(devindex(["publish", "--issue", label], { cwd: copy }).status).toBe(0);
    expect(pdf.equals(readFileSync(join(copy, "output", `issue-${label}.pdf`)))).toBe(true);
    const register = (root) => readFileSync(join(root, "register", "SHA256SUMS"), "utf8");
    expect(register(folder)).toBe(register(copy));
  }

  test("from an empty folder to a second issue, by keyboard alone", { timeout: 10 * PATIENCE_MS }, async () => {
    const folder = scratchFolder();
    const desk = await started(folder);
    const editor = await editorAt(desk);
    const { page, press, sees, step, isAccessible } = editor;
    const read = (name) => readFileSync(join(folder, name), "utf8");

    await editor.type("Title", "Rural Index");
    await isAccessible();
    await press("Start");
    await editor.drop({ "catalogue.mrc": marcFile(), "zotero.csv": zoteroCsv() });
    await sees("MARC 21 · Records: 2");
    await sees("Zotero · Records: 4");
    expect(readdirSync(join(folder, "records"))).toEqual(["catalogue.mrc", "zotero.csv"]);
    await editor.tabTo(page.getByLabel(/the column .Shelf/));
    await page.keyboard.type("Call");
    await sees("every column is read");
    await sees("Call no.");
    await isAccessible();

    await step("Review");
    await editor.reach("Like names");
    await isAccessible();
    await press(/^Irrigation of rice/);
    await page.getByRole("dialog").getByText("Crop yields rose").first().waitFor();
    await isAccessible();
    await page.keyboard.press("Escape");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await page.keyboard.press("2");
    await sees("Kept apart.");
    await page.keyboard.press("u");
    await page.locator("[data-item]").getByRole("heading", { name: "Like names" }).waitFor();
    await page.keyboard.press("1");
    await sees("Merged in the index.");
    expect(read("authority/persons.csv")).toBe('name,variants\n"Wanjiru, Mary","Wanjiru, M."\n');
    await editor.reach("Word typed twice");
    await page.keyboard.press("1");
    await isAccessible();
    await page.getByRole("textbox", { name: "Title" }).press("ControlOrMeta+a");
    await page.keyboard.type("Primary schools <img src=x onerror=alert(1)> in Senegal\n");
    await sees("Corrected.");
    await editor.reach("Suggested sector");
    await isAccessible();
    await page.keyboard.press("1");
    await sees("Accepted.");
    expect(read("decisions/decisions.txt")).toMatch(/decision: set B230.*decision: set C150/s);
    await page.keyboard.press("/");
    await page.keyboard.type("senegal");
    await page.locator(".fields").getByText("<img src=x").waitFor();
    await press("Show its page");
    await page.locator("canvas[data-page]").waitFor();
    expect(await pdfText(join(folder, "output", "record-page.pdf"))).toContain("onerror");
    await isAccessible();
    await press("Hide its page");
    await isAccessible();

    await step("The book");
    await page.locator("canvas[data-page]").first().waitFor();
    const inked = await page
      .locator("canvas[data-page]")
      .first()
      .evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((level) => level < 100).length / data.length;
      });
    expect(inked).toBeGreaterThan(0.001);
    expect(inked).toBeLessThan(0.2);
    await isAccessible();
    await editor.type("Descriptors", "malaria\n");
    expect(readFileSync(await editor.download("bibliography"), "latin1")).toMatch(/^%PDF/);

    await step("Proofs");
    await press("Make a galley");
    const marked = await annotator(await editor.download("galley.pdf"));
    marked.replace("on «smalholder» farms", "smallholder");
    marked.replace("in «ten» years", "two");
    await editor.drop({ "galley.pdf": readFileSync(await marked.save(join(scratchFolder(), "marked.pdf"))) });
    await sees("Marks to answer: 2");
    await isAccessible();
    // The next mark can be answered as soon as it shows, however slow the desk is to say how things stand.
    await page.route("**/status*", (route) => setTimeout(() => route.continue().catch(() => {}), SLOW_ANSWER_MS));
    for (const left of [1, 0]) {
      await page.keyboard.press((await page.locator("ins").textContent()) === "smallholder" ? "1" : "2");
      await sees(left ? "Marks to answer: 1" : "Every mark is answered.");
    }
    await page.unrouteAll();
    await press("Make the revise");
    await editor.download("revise.pdf");
    await desk.settle();
    expect((await desk.ask("proofs")).items).toEqual([]);
    expect(await desk.ask("search", "smallholder")).toHaveLength(1);
    expect(await desk.ask("search", "doubled ten years")).toHaveLength(1);

    await step("Publish");
    await sees("000001–000006");
    await isAccessible();
    await publishBothWays(editor, folder, "1982-1");

    await step("Records");
    const added = ["EEEE6666", "Mensah, Kofi", "Cocoa prices in Ghana", "cocoa; prices; Ghana", "Prices fell."];
    await editor.drop({ "zotero.csv": zoteroCsv((text) => text.replace("four districts", "five districts"), [added]) });
    await press("Replace it");
    await sees("Zotero · Records: 5");
    expect(existsSync(join(folder, "set-aside", "zotero.csv"))).toBe(true);
    await step("Publish");
    await sees("000007");
    expect([await page.locator("del").textContent(), await page.locator("ins").textContent()]).toEqual([
      "four",
      "five",
    ]);
    await publishBothWays(editor, folder, "1982-2");
    await press("Cumulate the ticked issues");
    await editor.download("cumulation");
    await press("Reprint: 1982-1");
    await editor.download("issue-1982-1.pdf");

    await page.getByLabel("Language of the desk").selectOption("ar");
    await page.locator("html[dir=rtl][lang=ar]").waitFor();
    for (const name of ["التسجيلات", "المراجعة", "الكتاب", "التجارب", "النشر"]) {
      await step(name);
      await page.getByRole("heading", { name, level: 1 }).waitFor();
      await isAccessible();
    }
    expect(editor.complaints).toEqual([]);
  });

  const publication = () => folderWith({ "devindex.yaml": "title: Ours\n", "records/zotero.csv": zoteroCsv() });

  test("a hand edit shows by itself, and so does a desk that has been closed", async () => {
    const folder = publication();
    const desk = await started(folder);
    const { sees } = await editorAt(desk);
    await sees("Zotero · Records: 4");
    writeFileSync(join(folder, "devindex.yaml"), "title: [\n");
    await sees("This is not valid YAML");
    writeFileSync(join(folder, "devindex.yaml"), "title: Typed by hand\n");
    await sees("Typed by hand");
    await desk.stop();
    await sees("The desk is closed.");
  });

  test("the command line's correction is not overwritten, and a killed desk loses none of its own", async () => {
    const folder = publication();
    const desk = await started(folder);
    await desk.settle();
    const [{ id }] = await desk.ask("search", "malaria");
    const { was } = (await desk.ask("record", id)).fields.find(({ tag }) => tag === "B230");
    expect(devindex(["amend", id, "--set", "title=Typed"], { cwd: folder }).status).toBe(0);
    const correction = { do: "correct", record: id, field: "B230", values: ["Clicked"] };
    expect(await desk.act({ ...correction, was })).toMatchObject({ http: 409, code: "changed" });
    expect(await desk.act({ ...correction, was: "Typed" })).toHaveProperty("undo");
    await desk.stop("SIGKILL");
    expect(devindex(["convert", "--to", "worksheet"], { cwd: folder }).stdout).toContain("B230: Clicked");
  });

  test("only what was shown is published, and a published decision cannot be undone", async () => {
    const folder = publication();
    const desk = await started(folder);
    const shown = async (label) => {
      await desk.settle();
      return { job: "publish", label, date: "1982-03-31", state: (await desk.ask("plan")).state };
    };
    const outdated = await shown("A");
    const [{ id }] = await desk.ask("search", "malaria");
    const deletion = await desk.act({ do: "delete", record: id, standing: "fresh" });
    expect((await desk.job(outdated)).trouble).toMatchObject({ code: "changed" });
    expect((await desk.job({ job: "reprint", label: "A" })).trouble.message).toContain("A");
    expect(existsSync(join(folder, "register"))).toBe(false);

    expect((await desk.job(await shown("A"))).result.products).toMatchObject([{ file: join("output", "issue-A.pdf") }]);
    expect((await desk.job(await shown("A"))).trouble).toMatchObject({ code: "labelTaken" });
    expect(await desk.undo(deletion)).toMatchObject({ code: "published" });
  });

  test("a change that comes while the pages are being set stops the publication", async () => {
    const folder = publication();
    const before = process.cwd();
    process.chdir(folder);
    onTestFinished(() => process.chdir(before));
    const { runJob } = await import("../../pipeline/desk/work/jobs.ts");
    const { sourcesOf, stateOfFiles } = await import("../../pipeline/desk/own-files.ts");
    const { loadSettings } = await import("../../pipeline/settings.ts");
    const state = stateOfFiles(sourcesOf(await loadSettings("devindex.yaml")));
    const progress = { stage: async () => {}, advance: () => appendFileSync("records/zotero.csv", "\n") };
    const request = { job: "publish", label: "A", date: "1982-03-31", state };
    await expect(runJob("devindex.yaml", request, progress)).rejects.toThrow("changed");
    expect([existsSync("register"), readdirSync("output")]).toEqual([false, []]);
  });

  test("a preview gives way to the next job, and a record's page follows its correction", async () => {
    const folder = publication();
    const desk = await started(folder);
    await desk.settle();
    const [{ id }] = await desk.ask("search", "malaria");
    const pageOf = async (record) => {
      const { products } = (await desk.job({ job: "page", record })).result;
      return products[0] && pdfText(join(folder, products[0].file));
    };
    await desk.call("/job", {}, JSON.stringify({ job: "book" }));
    expect(await pageOf(id)).not.toContain("Typed");
    expect(readdirSync(join(folder, "output"))).toEqual(["record-page.pdf"]);
    expect(devindex(["amend", id, "--set", "title=Typed"], { cwd: folder }).status).toBe(0);
    expect(await pageOf(id)).toContain("Typed");
    expect(devindex(["amend", id, "--suppress", "X"], { cwd: folder }).status).toBe(0);
    expect(await pageOf(id)).toBeUndefined();
  });

  test("long work can be cancelled, and the next job runs", async () => {
    const folder = publication();
    const desk = await started(folder);
    await desk.call("/job", {}, JSON.stringify({ job: "galley" }));
    expect(await desk.job({ job: "revise" })).toMatchObject({ code: "busy" });
    await desk.call("/cancel", {}, "");
    expect((await desk.call("/status")).jobs.galley.trouble).toMatchObject({ code: "cancelled" });
    rmSync(join(folder, "output", "galley.pdf"), { force: true });
    expect((await desk.job({ job: "book" })).result.products[0].pages).toBeGreaterThan(1);
    expect(readdirSync(join(folder, "output"))).toEqual(["next-issue.pdf"]);
  });
});
