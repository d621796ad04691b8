// Measures a report's size, how soon it is drawn, and its frame times while the map is dragged.
// Usage, after `npm ci`: node benchmarks/report/measure.mjs DIR/report.html
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import process from 'node:process';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const LOADS = 5;
const [file] = process.argv.slice(2);
console.log(`Size: ${(statSync(file).size / 1e6).toFixed(2)} MB`);

const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1].toFixed(0);

const drawnMillis = [];
const processorMillis = [];
let page;
for (let load = 0; load < LOADS; load++) {
  await page?.close();
  // A new page has a cache of its own, so every load is a cold one.
  page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(() => {
    const frame = () => new Promise(requestAnimationFrame);
    window.drawn = new Promise((loaded) => addEventListener('load', loaded))
      .then(frame)
      .then(frame)
      .then(() => performance.now());
  });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  await page.goto(pathToFileURL(file).href);
  drawnMillis.push(await page.evaluate(() => window.drawn));
  const { metrics } = await devtools.send('Performance.getMetrics');
  processorMillis.push(1000 * metrics.find(({ name }) => name === 'ProcessTime').value);
}
console.log(`Drawn after: median ${quantile(drawnMillis, 0.5)} ms, at most ${quantile(drawnMillis, 1)} ms`);
console.log(`Processor time of the page until then: median ${quantile(processorMillis, 0.5)} ms`);

const box = await page.locator('.map').boundingBox();
await page.evaluate(() => {
  window.frameTimes = [];
  const tick = (now) => window.frameTimes.push(now) && requestAnimationFrame(tick);
  requestAnimationFrame(tick);
});
for (const shift of [150, -150, 150, -150]) {
  await page.mouse.move(box.x + box.width / 2, box.y + 60);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2 + shift, box.y + 60 + shift / 3, { steps: 40 });
  await page.mouse.up();
}
const times = await page.evaluate(() => window.frameTimes);
const frames = times.slice(1).map((time, index) => time - times[index]);
console.log(`Frames while dragging: median ${quantile(frames, 0.5)} ms, 95% within ${quantile(frames, 0.95)} ms`);
await browser.close();
