import { el, svg } from './dom.js';
import { svgText, textWidthPx } from './symbols.js';

const NAME_PX = 11;
const LINE_PX = 15;
const LONGEST_NAME = 28;
// More would bury the plan, and the search for room would slow each move of the map.
const MOST_NAMES = 45;
const MOST_NAMES_IN_A_CROWD = 14;
const CROWD_CELL_PX = 90;

/** @typedef {{name: string, at: [number, number], sizePx: number, major?: boolean}} Named */

/**
 * Names beside the sites, as many as fit. Without tiles, they are what tells a reader where things are.
 * @param {L.Map} map
 * @param {{plants: Named[], stations: Named[], symbols: Named[], crowded: boolean}} sites each in the order of
 *     their weight; no name covers one of the symbols
 * @param {L.LatLngTuple[][]} pipes which the names of a crowd keep clear of
 * @returns {LegendEntry[]}
 */
export function nameLayers(map, { plants, stations, symbols, crowded }, pipes) {
  const groups = [
    { label: 'Plant names', sites: plants, layer: L.layerGroup(), most: MOST_NAMES },
    {
      label: 'Station names',
      sites: stations,
      layer: L.layerGroup(),
      most: crowded ? MOST_NAMES_IN_A_CROWD : MOST_NAMES,
      ...(crowded && { clearOf: pipes.flat() }),
    },
  ];
  const place = () =>
    placeNames(
      map,
      groups.filter(({ layer }) => map.hasLayer(layer)),
      symbols,
    );
  map.on('moveend', place);
  groups.forEach(({ layer }) => layer.on('add', place));
  return groups
    .filter(({ sites }) => sites.length > 0)
    .map(({ label, layer }) => ({ label, layer, symbol: el('small', { ariaHidden: 'true' }, 'Aa') }));
}

/**
 * Each name that has room gets it: inside the map, and clear of the symbols, the controls and the other names.
 * @param {L.Map} map
 * @param {{sites: Named[], layer: L.LayerGroup, most: number, clearOf?: L.LatLngTuple[]}[]} groups with `clearOf`, a
 *     crowd: its names are spread over the map, and cover none of these points
 * @param {Named[]} symbols
 */
export function placeNames(map, groups, symbols) {
  const inside = L.bounds([2, 2], map.getSize().subtract([2, 2]));
  const origin = map.getContainer().getBoundingClientRect();
  const controls = [
    ...(map.getContainer().parentElement ?? map.getContainer()).querySelectorAll(
      '.leaflet-control, .map-note, .map + .save',
    ),
  ].map((control) => {
    const { left, top, right, bottom } = control.getBoundingClientRect();
    return L.bounds([left - origin.left, top - origin.top], [right - origin.left, bottom - origin.top]);
  });
  const taken = symbols.map(({ at, sizePx }) => {
    const [centre, half] = [map.latLngToContainerPoint(at), L.point(sizePx / 2, sizePx / 2)];
    return L.bounds(centre.subtract(half), centre.add(half));
  });
  taken.push(...controls);
  for (const { sites, layer, most, clearOf } of groups) {
    layer.clearLayers();
    clearOf?.forEach((at) => taken.push(L.bounds([map.latLngToContainerPoint(at)])));
    const cells = new Set();
    const seen = sites.filter(({ at }) => {
      const point = map.latLngToContainerPoint(at);
      const cell = `${point.divideBy(CROWD_CELL_PX).floor()}`;
      return inside.contains(point) && !(clearOf && cells.has(cell)) && cells.add(cell);
    });
    for (const site of seen) {
      if (layer.getLayers().length === most) {
        break;
      }
      const letters = [...site.name];
      const name = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join('')}…` : site.name;
      const weight = site.major ? 600 : 400;
      const size = L.point(Math.ceil(textWidthPx(name, NAME_PX, weight)) + 4, LINE_PX);
      const centre = map.latLngToContainerPoint(site.at);
      /** @param {L.Point} offset */
      const box = (offset) => L.bounds(centre.add(offset), centre.add(offset).add(size));
      const offset = offsetsAround(site.sizePx / 2 + 2, size).find(
        (offset) => inside.contains(box(offset)) && !taken.some((other) => other.intersects(box(offset))),
      );
      if (offset) {
        taken.push(box(offset));
        const html = /** @type {any} */ (haloed(name, size, weight));
        const icon = L.divIcon({ html, className: 'name', iconSize: size, iconAnchor: offset.multiplyBy(-1) });
        L.marker(site.at, { icon, interactive: false, keyboard: false, zIndexOffset: 9000 }).addTo(layer);
      }
    }
  }
}

/** @type {(gapPx: number, size: L.Point) => L.Point[]} the best first */
function offsetsAround(gapPx, { x: width, y: height }) {
  const [right, left, below, above] = [gapPx, -gapPx - width, gapPx, -gapPx - height];
  return [
    L.point(right, -height / 2),
    L.point(left, -height / 2),
    ...[-width / 2, 0, -width].flatMap((x) => [L.point(x, below), L.point(x, above)]),
  ];
}

/** @type {(name: string, size: L.Point, weight: number) => SVGElement} */
function haloed(name, size, weight) {
  const text = svgText(name, { x: 2, y: NAME_PX }, NAME_PX, weight);
  const halo = { stroke: '#fff', 'stroke-width': 2.5, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
  return svg('svg', { width: size.x, height: size.y }, svg('g', halo, text));
}
