import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { folderWith } from "../fixtures/cli.ts";
import { runDesk } from "./running-desk.mjs";

let [around, folder, desk] = ["", "", undefined];

beforeAll(async () => {
  around = mkdtempSync(join(tmpdir(), "devindex-"));
  folder = join(around, "publication");
  folderWith({ "private.pdf": "private", "publication/devindex.yaml": "title: Ours\n" }, around);
  for (const name of ["records", "output"]) mkdirSync(join(folder, name));
  desk = await runDesk(folder);
});
afterAll(async () => {
  await desk?.stop();
  rmSync(around, { recursive: true, force: true });
});

/** fetch does not let a program choose Host, or announce more than it sends. */
function statusFor(url, headers = {}, method = "GET") {
  return new Promise((resolve, reject) => {
    const sent = request(url, { headers, method, agent: false }, (response) => {
      resolve(response.statusCode);
      sent.destroy();
    });
    sent.on("error", reject).flushHeaders();
  });
}

function link(target, name) {
  symlinkSync(join(around, target), join(folder, name));
  onTestFinished(() => rmSync(join(folder, name)));
}

test("the link is the first line of standard output, and is on the loopback address", () => {
  expect(desk.link).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?key=[\w-]{32}$/);
});

test.each(["/", "/desk.js", "/desk.css", "/pdfjs.js", "/fonts/serif.ttf", "/status", "/words/ar"])(
  "%s needs the key",
  async (path) => {
    const [right, wrong] = [desk.address(path), desk.address(path, { key: "x".repeat(32) })];
    const statuses = await Promise.all([right, wrong, right.origin + path].map((url) => statusFor(url)));
    expect(statuses).toEqual([200, 403, 403]);
  },
);

test("another Host or Origin is refused, even with the key", async () => {
  const { port, origin } = new URL(desk.link);
  const others = [{ host: `other.test:${port}` }, { origin: "http://other.test" }, { origin: "null" }];
  for (const headers of others) {
    expect(await statusFor(desk.link, headers)).toBe(403);
    expect(await statusFor(desk.address("/cancel"), headers, "POST")).toBe(403);
  }
  expect(await statusFor(desk.address("/cancel"), { origin }, "POST")).toBe(200);
});

test("the page may load nothing from elsewhere, and cannot be framed", async () => {
  const policy = (await fetch(desk.link)).headers.get("content-security-policy");
  expect(policy).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
  expect(policy).not.toMatch(/unsafe|http|\*/);
});

test.each(["../up.txt", "..\\up.txt", ".hidden", "", "a\nb.txt", "con.txt", "txt.\u202eexe", "x".repeat(300)])(
  "a file is not stored as %j",
  async (name) => {
    expect(await desk.upload(name, "text")).toMatchObject({ http: 400, code: "fileName" });
    expect([readdirSync(join(folder, "records")), existsSync(join(folder, "up.txt"))]).toEqual([[], false]);
  },
);

test("an upload or a request that is too large is refused, and leaves nothing", async () => {
  const huge = { "content-length": `${2 ** 31}` };
  expect(await statusFor(desk.address("/upload", { to: "records", name: "a.txt" }), huge, "POST")).toBe(413);
  expect(await statusFor(desk.address("/act"), huge, "POST")).toBe(413);
  expect(readdirSync(join(folder, "records"))).toEqual([]);
});

test("only what is in the output folder can be downloaded", async () => {
  link("private.pdf", "output/linked.pdf");
  for (const file of ["../private.pdf", "output/../../private.pdf", join(around, "private.pdf"), "output/linked.pdf"])
    expect(await desk.call("/download", { file })).toMatchObject({ http: 403 });
  expect(await desk.call("/download", { file: "devindex.yaml" })).toMatchObject({ http: 403 });
});

test("a link that leads out of the folder is neither written through nor read", async () => {
  link(".", "proofs");
  expect(await desk.upload("marked.pdf", "text", { to: "proofs" })).toMatchObject({ code: "outside" });
  expect(readdirSync(around).sort()).toEqual(["private.pdf", "publication"]);
  await desk.settle();
  expect((await desk.ask("overview")).trouble).toMatchObject({ code: "outside", file: "proofs" });
});

test("a page cannot name a file, in a setting or otherwise", async () => {
  const requests = [
    { do: "set", setting: "preface", value: "../private.pdf" },
    { do: "set", setting: "theme", value: "../private.yaml" },
    { do: "setAside", file: "../private.pdf", stamp: "" },
    { do: "anything" },
  ];
  for (const action of requests) expect((await desk.act(action)).http).toBeGreaterThanOrEqual(400);
  expect(await desk.job({ job: "bibliography", criteria: { out: ["../x.pdf"] } })).toMatchObject({ http: 400 });
  expect(await desk.ask("columns", "../private.pdf")).toMatchObject({ http: 404 });
  expect(await desk.call("/act", {}, "{")).toMatchObject({ http: 400 });
  expect(readFileSync(join(folder, "devindex.yaml"), "utf8")).toBe("title: Ours\n");
});
