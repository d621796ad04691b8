import { baseMap, chained, legend } from '../view/base-map.js';
import { el, table } from '../view/dom.js';
import { amount, counted, sum } from '../view/format.js';
import { keyFigure, remarks } from '../view/headline.js';
import { ALERT, CANDIDATE, INK } from '../view/palette.js';
import { symbol } from '../view/symbols.js';
import { json, networkPath } from './api.js';
import { inAppWords } from './app-words.js';
import { built } from './networks-page.js';
import { deleteAction, download, failure, link, loading, problemText } from './parts.js';
import { OPTION_LABELS } from './source-options.js';
import { showWorldLand } from './world-land.js';

/** @typedef {{component: number, lengthKm: number, line: L.LatLngTuple[]}} Edge */

const MOST_ISLANDS = 200;

/** @param {Visit} visit */
export async function networkPage({ show, ids, signal, mayWrite, mayManage, tiles }) {
  const path = networkPath(ids[0]);
  /** @type {StoredNetwork} */
  const first = await json(path, { signal });
  show(first.name, [], loading(first.state === 'building' ? 'Building the network…' : 'Loading the network…'));
  const { id, name, statistics, warnings, problems } = await built(first, signal);
  const remove = mayManage(first) && deleteAction(path, name, 'networks');
  if (!statistics) {
    show(name, [remove], failure('The network could not be built.', problems));
    return;
  }
  const [edges, tree] = await Promise.all(['full', 'tree'].map((reduction) => edgesOf(path, reduction, signal)));
  const cutOff = edges.filter(({ component }) => component > 1);
  const canvas = el('div', { className: 'map', role: 'application', ariaLabel: 'Map of the network' });
  const key = el('div', { className: 'key' });
  const panel = el('div', { className: 'details' });
  show(
    name,
    [
      mayWrite && link(`new?roads=${encodeURIComponent(id)}`, 'Use as roads', 'button primary'),
      mayWrite && link(`new?corridors=${encodeURIComponent(id)}`, 'Use as pipeline corridors', 'button primary'),
      download('GeoJSON', `${path}/geojson?reduction=full`, `${name}.geojson`),
      remove,
    ],
    el(
      'dl',
      { className: 'key-figures' },
      keyFigure('Length', amount(statistics.length_km, 'km'), `In ${counted(statistics.features, 'feature')}`),
      keyFigure(
        'Spanning tree',
        amount(statistics.mst_length_km, 'km'),
        'The least length that keeps all junctions joined',
      ),
      keyFigure(
        'Islands',
        amount(statistics.components - 1),
        `${amount(lengthKm(cutOff), 'km')} cut off from the main part`,
      ),
    ),
    el(
      'div',
      { className: 'remarks' },
      remarks(
        counted(warnings.length, 'warning'),
        warnings.map((warning) => inAppWords(problemText(warning), OPTION_LABELS)),
        'warnings',
      ),
    ),
    el(
      'div',
      { className: 'stage card' },
      key,
      el('div', { className: 'map-column' }, canvas),
      el('div', { className: 'panel islands' }, panel),
    ),
  );

  const map = baseMap(canvas, { tiles });
  signal.addEventListener('abort', () => map.remove());
  map.fitBounds(boundsOf(edges), { padding: [20, 20] });
  if (!tiles) {
    showWorldLand(map);
  }
  const islands = islandsOf(cutOff).slice(0, MOST_ISLANDS);
  // An island of a few metres would not show without its ring.
  const rings = islands.map((island) =>
    L.circleMarker(island[0].line[0], { color: ALERT, weight: 1.5, radius: 8, fill: false, interactive: false }),
  );
  key.append(
    legend(map, [
      { label: 'All lines', symbol: symbol('line', CANDIDATE, 2), layer: shape(edges, CANDIDATE, 2) },
      { label: 'Spanning tree', symbol: symbol('line', INK, 1.5), layer: shape(tree, INK, 1.5) },
      { label: 'Islands', symbol: symbol('line', ALERT, 3), layer: L.layerGroup([shape(cutOff, ALERT, 3), ...rings]) },
    ]),
  );
  const rows = islands.map((island, index) => [
    el(
      'button',
      { type: 'button', className: 'link', onclick: () => map.fitBounds(boundsOf(island).pad(0.5)) },
      `Island ${index + 1}`,
    ),
    lengthKm(island) < 1 ? amount(1000 * lengthKm(island), 'm') : amount(lengthKm(island), 'km'),
  ]);
  const advice = 'Runs leave islands out. To see their gaps, and to try closing them, add the layer to a new study.';
  panel.append(
    el('h2', {}, statistics.components - 1 > MOST_ISLANDS ? `The ${MOST_ISLANDS} longest islands` : 'Islands'),
    el('p', { className: 'hint' }, rows.length > 0 ? advice : 'None: every line is joined to the rest.'),
    table([], rows),
  );
}

/**
 * @param {string} path
 * @param {string} reduction
 * @param {AbortSignal} signal
 * @returns {Promise<Edge[]>}
 */
async function edgesOf(path, reduction, signal) {
  /** @type {GeoJSON.FeatureCollection<GeoJSON.LineString, {component: number, length_km: number}>} */
  const { features } = await json(`${path}/geojson?reduction=${reduction}`, { signal });
  return features.map(({ properties, geometry }) => ({
    component: properties.component,
    lengthKm: properties.length_km,
    line: geometry.coordinates.map(([lon, lat]) => [lat, lon]),
  }));
}

/**
 * @param {Edge[]} edges
 * @returns {Edge[][]} the longest first
 */
function islandsOf(edges) {
  /** @type {Edge[][]} */
  const byComponent = [];
  edges.forEach((edge) => (byComponent[edge.component] ??= []).push(edge));
  return byComponent.filter(Boolean);
}

/** @param {Edge[]} edges */
const lengthKm = (edges) => sum(edges.map((edge) => edge.lengthKm));

/** @param {Edge[]} edges */
const boundsOf = (edges) => L.latLngBounds(edges.flatMap(({ line }) => line));

/** @type {(edges: Edge[], color: string, weight: number) => L.Polyline} */
const shape = (edges, color, weight) =>
  L.polyline(chained(edges.map(({ line }) => line)), { color, weight, interactive: false });
