// Makes the maps' coasts and borders from the package world-atlas, so that a build needs no Node.js.
// Usage, after `npm ci`: node core/plan/land.mjs [--check]
import { readFileSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { gunzipSync, gzipSync } from 'node:zlib';

const TARGET = new URL('src/main/resources/META-INF/resources/view/land.bin', import.meta.url);
const UNITS_PER_DEGREE = 500;

const { arcs, objects, transform } = JSON.parse(
  readFileSync(new URL(import.meta.resolve('world-atlas/countries-10m.json')), 'utf8'),
);
const courses = arcs.map((arc) => {
  let [x, y] = [0, 0];
  return arc.map(([dx, dy]) => [(x += dx), (y += dy)].map((at, i) => at * transform.scale[i] + transform.translate[i]));
});

/** West, south, east and north in degrees; then latitudes and longitudes in turn, each from the last. */
function outline(ring) {
  const points = ring.flatMap((arc) => (arc < 0 ? courses[~arc].toReversed() : courses[arc]).slice(1));
  // The atlas is on a sphere, where a ring may jump from 180° east to 180° west.
  let last = points[0][0];
  let lons = points.map(([lon]) => (last = lon + 360 * Math.round((last - lon) / 360)));
  const turns = Math.round((Math.min(...lons) + Math.max(...lons)) / 720);
  lons = lons.map((lon) => lon - 360 * turns);
  const lats = points.map(([, lat]) => lat);
  const step = (values, i) =>
    Math.round(values[i] * UNITS_PER_DEGREE) - Math.round((values[i - 1] ?? 0) * UNITS_PER_DEGREE);
  const box = [
    ...[lons, lats].map((values) => Math.floor(Math.min(...values))),
    ...[lons, lats].map((values) => Math.ceil(Math.max(...values))),
  ];
  return `${box} ${points.flatMap((_, i) => [step(lats, i), step(lons, i)])}`;
}

const text = objects.countries.geometries
  .filter(({ properties }) => properties.name !== 'Antarctica')
  .flatMap(({ type, arcs }) => (type === 'Polygon' ? [arcs] : arcs))
  .map(([outer]) => outline(outer))
  .join('\n');
if (!process.argv.includes('--check')) {
  writeFileSync(TARGET, gzipSync(text, { level: 9 }));
} else if (gunzipSync(readFileSync(TARGET)).toString() !== text) {
  throw new Error('land.bin differs from the package world-atlas. Run node core/plan/land.mjs.');
}
