// Measures a large site in Chromium, from the disk: node .ci/measure-site.js SITE
// docs/site.md has the figures and says what each one times.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const QUERIES = ["concurrenthashmap", "tostring", "util/zip", "hmpt", "swing paint", "qqq", "aeiotn", "ratniert"];
const site = process.argv[2];
const addressOf = (page) => pathToFileURL(join(site, page)).href;
const median = (times) => times.toSorted((one, other) => one - other)[times.length >> 1];
const show = (what, times) =>
  console.log(`${what}: median ${median(times).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms`);

/** Runs in the page: the time from each keystroke until its results are laid out. */
async function typeQueries(queries) {
  const input = document.querySelector("[role=combobox]");
  const times = [];
  for (const query of queries) {
    for (let length = 1; length <= query.length; length++) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      const start = performance.now();
      input.value = query.slice(0, length);
      input.dispatchEvent(new Event("input"));
      await new Promise((resolve) => {
        const channel = new MessageChannel();
        channel.port1.onmessage = resolve;
        channel.port2.postMessage(0);
      });
      input.parentElement.getBoundingClientRect();
      times.push(performance.now() - start);
    }
  }
  return times;
}

async function measureSearch(page) {
  await page.goto(addressOf("index.html"));
  const start = performance.now();
  await page.keyboard.press("/");
  await page.getByText("Enter to open").waitFor();
  show("First use of search", [performance.now() - start]);
  show("A keystroke", await page.evaluate(typeQueries, QUERIES));
}

async function measureFile(browser, file) {
  const times = [];
  for (let run = 0; run < 5; run++) {
    const page = await browser.newPage();
    await page.goto(addressOf(file.page));
    await page.keyboard.press("p");
    const painted = () =>
      new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));
    times.push(await page.evaluate(painted));
    await page.close();
  }
  show(`Opening ${file.path} and reaching its last gap`, times);
}

const { files } = JSON.parse(readFileSync(join(site, "summary.json"), "utf8"));
console.log(`${files.length} files; the overview is ${(statSync(join(site, "index.html")).size / 1000).toFixed(0)} KB`);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
await measureSearch(await browser.newPage());
const lastGap = (file) => file.uncoveredLines.at(-1) ?? 0;
await measureFile(browser, files.toSorted((one, other) => lastGap(other) - lastGap(one))[0]);
await browser.close();
