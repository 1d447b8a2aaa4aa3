// Times the static site in Chromium: from choosing two tables to seeing their result, with priorities and the seed 1.
// It uses the Playwright that the tests' build holds. See docs/performance.md.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "../tests/StableMatching.Tests/bin/Release/net10.0/.playwright/package/index.mjs";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const [site, applicants, hosts, priority, pauseSeconds = "0"] = process.argv.slice(2);

let downloaded = 0;
const server = createServer(async (request, response) => {
  const { pathname } = new URL(request.url, "http://localhost");
  const path = join(site, pathname === "/" ? "index.html" : pathname);
  const bytes = await readFile(path).catch(() => undefined);
  downloaded += bytes?.length ?? 0;
  response.writeHead(bytes ? 200 : 404, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" });
  response.end(bytes);
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const page = await browser.newPage();

/** Prints and gives the seconds until the step is drawn. Parts that fill in later are not waited for. */
async function timed(label, work) {
  const start = performance.now();
  await work();
  const seconds = (performance.now() - start) / 1000;
  console.log(`${seconds.toFixed(2)} s  ${label}`);
  return seconds;
}

async function act(action, files = []) {
  const sent = await Promise.all(files.map(async (path) => [path.split(/[/\\]/).at(-1), await readFile(path, "utf8")]));
  await page.evaluate(
    async ([action, sent]) => {
      const folder = document.querySelector("script").src;
      const { hold } = await import(new URL("requests.js", folder));
      const { act } = await import(new URL("work.js", folder));
      const ids = await hold(sent.map(([name, text]) => new File([text], name)));
      await new Promise((resolve) => {
        new MutationObserver(resolve).observe(document.getElementById("work"), { childList: true });
        act(action + ids.map((id) => `&upload=${id}`).join(""));
      });
    },
    [action, sent],
  );
}

try {
  await timed("load the site", async () => {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.waitForSelector("body[aria-busy=false]");
  });
  console.log(`${(downloaded / 1e6).toFixed(2)} MB downloaded`);
  await page.waitForTimeout(1000 * pauseSeconds);
  const settings = `set?key=seed&value=1&key=priority&value=${encodeURIComponent(priority)}`;
  const seconds = [
    await timed("state the priorities", () => act(settings)),
    await timed("tell the files apart, read them and show them", () => act("add-files?", [applicants, hosts])),
    await timed("solve, and show the result", () => act("go?step=result")),
  ];
  console.log(`${seconds.reduce((sum, each) => sum + each).toFixed(2)} s  in all`);
  console.log((await page.locator("main").innerText()).replace(/\s+/g, " ").slice(0, 200));
} finally {
  await browser.close();
  server.close();
}
