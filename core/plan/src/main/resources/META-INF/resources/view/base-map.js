import { el } from './dom.js';

// As in land.mjs.
const LAND_UNITS_PER_DEGREE = 500;
// Each is a canvas, from the lowest up. Clicks go to Leaflet's own, which lies between them.
const PANES = { land: 210, candidates: 390, top: 410 };

/**
 * An empty map with a scale. The container has to be in the page.
 * @param {HTMLElement} container
 * @param {{tiles?: Tiles | null, schematic?: boolean, land?: string[]}} options
 */
export function baseMap(container, { tiles, schematic, land }) {
  const map = L.map(container, {
    renderer: L.canvas({ padding: 0.3, tolerance: 4 }),
    preferCanvas: true,
    zoomSnap: 0.1,
    maxZoom: 17,
    // Leaflet's zoom animation outlives a map that is removed, and then throws.
    zoomAnimation: false,
    attributionControl: false,
    scrollWheelZoom: false,
  });
  for (const [name, zIndex] of Object.entries(PANES)) {
    Object.assign(map.createPane(name).style, { zIndex, pointerEvents: 'none' });
  }
  // The wheel scrolls the page until the map is chosen.
  container.addEventListener('focusin', () => map.scrollWheelZoom.enable());
  container.addEventListener('focusout', () => map.scrollWheelZoom.disable());
  if (!schematic) {
    L.control.scale({ imperial: false, position: 'bottomright' }).addTo(map);
    if (tiles) {
      // Leaflet takes the attribution as markup.
      const attribution = el('span', {}, tiles.attribution).innerHTML;
      L.control.attribution({ prefix: false }).addTo(map);
      L.tileLayer(tiles.url, { attribution, className: 'muted-tiles' }).addTo(map);
    } else if (land?.length) {
      landLayer(land).addTo(map);
      container.classList.add('coastal');
    }
  }
  // While it is printed, the map is hidden and has no size.
  const resizes = new ResizeObserver(() => container.clientWidth > 0 && map.invalidateSize());
  resizes.observe(container);
  map.on('unload', () => resizes.disconnect());
  return map;
}

/**
 * @param {L.Map} map
 * @param {[number, number][]} positions
 * @param {number} maxZoom
 */
export function fitAll(map, positions, maxZoom, marginPx = 24) {
  const bounds = L.latLngBounds(positions);
  const sidePx = Math.max(marginPx, Math.min(55, map.getSize().x / 16));
  map.fitBounds(bounds, { padding: [sidePx, marginPx], maxZoom, animate: false });
  return bounds;
}

/**
 * Coasts and borders, under all else.
 * @param {string[]} outlines
 */
export function landLayer(outlines) {
  const rings = outlines.map((outline) => [
    decodeLine(outline.split(' ')[1].split(',').map(Number), LAND_UNITS_PER_DEGREE),
  ]);
  const style = { color: '#aab4bd', weight: 1, fillColor: '#fbfaf6', fillOpacity: 1, fillRule: 'nonzero' };
  return L.polygon(rings, { .../** @type {L.PathOptions} */ (style), pane: 'land', interactive: false });
}

/**
 * The legend, whose entries are also the layer switches.
 * @param {L.Map} map
 * @param {LegendEntry[]} entries
 */
export function legend(map, entries) {
  const rows = entries.map(({ label, symbol: mark, layer, scale, off }) => {
    const box = el('input', { type: 'checkbox', checked: !off });
    box.onchange = () => (box.checked ? layer.addTo(map) : layer.remove());
    if (!off) {
      layer.addTo(map);
    }
    return el('li', {}, el('label', {}, box, el('span', { className: 'mark' }, mark), label), scale);
  });
  return el('ul', { className: 'legend', ariaLabel: 'Legend and layers' }, ...rows);
}

/**
 * Samples of a symbol's sizes, for the legend.
 * @param {[Node, string][]} samples
 */
export function sizeScale(samples) {
  return el('div', { className: 'size-scale' }, ...samples.map(([mark, text]) => el('span', {}, mark, text)));
}

/**
 * A round figure near the largest, and a smaller one.
 * @param {number} most
 */
export function roundSamples(most) {
  const power = 10 ** Math.floor(Math.log10(most));
  const top = power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
  return most > 0 ? [top / 5, top] : [];
}

/**
 * @param {number[]} deltas
 * @returns {L.LatLngTuple[]}
 */
export function decodeLine(deltas, unitsPerDegree = 1e5) {
  /** @type {L.LatLngTuple[]} */
  const points = [];
  for (let i = 0, lat = 0, lon = 0; i < deltas.length; i += 2) {
    lat += deltas[i];
    lon += deltas[i + 1];
    points.push([lat / unitsPerDegree, lon / unitsPerDegree]);
  }
  return points;
}

/**
 * Joins lines end to end. Long lines draw much faster than their many pieces, and keep the rhythm of their dashes.
 * @param {L.LatLngTuple[][]} lines none is empty
 */
export function chained(lines) {
  /** @param {L.LatLngTuple} point */
  const key = ([lat, lon]) => Math.round(lat * 1e5) * 4e7 + Math.round(lon * 1e5);
  /** @type {Map<number, L.LatLngTuple[][]>} */
  const byEnd = new Map();
  for (const line of lines) {
    for (const end of [key(line[0]), key(line[line.length - 1])]) {
      byEnd.set(end, [...(byEnd.get(end) ?? []), line]);
    }
  }
  const unused = new Set(lines);
  /** @param {L.LatLngTuple[]} chain */
  const extend = (chain) => {
    for (;;) {
      const end = key(chain[chain.length - 1]);
      const next = byEnd.get(end)?.find((line) => unused.has(line));
      if (!next) {
        return chain;
      }
      unused.delete(next);
      (key(next[0]) === end ? next : [...next].reverse()).slice(1).forEach((point) => chain.push(point));
    }
  };
  return lines.flatMap((line) => (unused.delete(line) ? [extend(extend([...line]).reverse())] : []));
}
