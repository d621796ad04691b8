import { baseMap, decodeLine, fitAll } from './base-map.js';
import { el, fill } from './dom.js';
import { amount, largest, money, sum } from './format.js';
import { placeNames } from './name-layers.js';
import { inWords, lowered } from './palette.js';
import { pieSymbol, symbol } from './symbols.js';
import { FAMILY_UNITS, familyOf } from './technologies.js';

const WIDEST_LINK_PX = 11;
const LARGEST_NODE_PX = 54;

/**
 * Nodes as pies of what they make, and links by their size, for power or for hydrogen.
 * @param {HTMLElement} container in the page
 * @param {{layout: SystemLayout, year: SystemYear, allYears: SystemYear[]}} system symbols keep their scale in all years
 * @param {{tiles?: Tiles | null, land?: string[], colourOf: (technology: string) => string, onPick: (pick: Partial<SystemState>) => void}} options
 */
export function systemMap(container, { layout, year, allYears }, { tiles, land, colourOf, onPick }) {
  const map = baseMap(container, { tiles, schematic: layout.schematic, land });
  const showAll = () =>
    fitAll(
      map,
      layout.nodes.map(({ at }) => at),
      11,
      55,
    );
  showAll();
  if (layout.schematic) {
    const note = 'A diagram, not a map: nodes lack coordinates, so positions and distances mean nothing.';
    container.append(el('p', { className: 'map-note' }, note));
  }
  const layer = L.layerGroup().addTo(map);
  const names = {
    sites: /** @type {import('./name-layers.js').Named[]} */ ([]),
    layer: L.layerGroup().addTo(map),
    most: 100,
  };
  const showNames = () => placeNames(map, [names], names.sites);
  map.on('moveend', showNames);
  const legend = el('div', { className: 'system-legend' });

  /** @param {SystemState} state */
  function show({ family, node: pickedNode, link: pickedLink }) {
    const units = FAMILY_UNITS[family];
    /** @param {SystemYear} one */
    const linksOf = ({ assets }) =>
      assets.filter((asset) => asset.type === 'link' && familyOf(asset.carrier) === family && (asset.size ?? 0) > 1e-6);
    /** @param {NodeYear} node */
    const madeAt = (node) => sum(Object.values(node.made[family]));
    const mostSize = largest(allYears.flatMap(linksOf).map(({ size }) => size ?? 0));
    const mostMade = largest(allYears.flatMap(({ nodes }) => nodes.map(madeAt)));
    /** @param {number} size */
    const width = (size) => Math.max(1.5, (WIDEST_LINK_PX * size) / mostSize);
    const links = linksOf(year);
    // Hydrogen may go the same way by several means, which only colour tells apart.
    /** @param {string} technology */
    const linkColour = (technology) => (family === 'power' ? units.colour : colourOf(technology));

    layer.clearLayers();
    for (const link of links) {
      const course = linkCourse(layout, link, links);
      const kept = (link.existing_size ?? 0) - (link.retired_size ?? 0);
      if (link.asset === pickedLink) {
        L.polyline(course, { color: '#ffe680', weight: width(link.size ?? 0) + 9, interactive: false }).addTo(layer);
      }
      L.polyline(course, { color: linkColour(link.technology), weight: width(link.size ?? 0), lineCap: 'butt' })
        .on('click', () => onPick({ link: link.asset }))
        .addTo(layer);
      if (kept > 0) {
        L.polyline(course, { color: '#a3adb8', weight: width(kept), lineCap: 'butt', interactive: false }).addTo(layer);
      }
    }
    names.sites = layout.nodes.map(({ id, name, at }, index) => {
      const node = year.nodes[index];
      const sizePx = Math.max(12, LARGEST_NODE_PX * Math.sqrt(madeAt(node) / mostMade || 0));
      const pie = pieSymbol(
        Object.entries(node.made[family]).map(([key, made]) => [colourOf(key), made]),
        sizePx,
      );
      pie.classList.toggle('picked', id === pickedNode);
      pie.dataset.node = id;
      const icon = L.divIcon({ html: /** @type {any} */ (pie), className: 'site', iconSize: [sizePx, sizePx] });
      L.marker(at, { icon, keyboard: false })
        .bindTooltip(() => el('span', {}, name))
        .on('click', () => onPick({ node: id }))
        .addTo(layer);
      return { name, at, sizePx, major: true };
    });
    showNames();

    /** @type {(mark: Node, text: string) => HTMLElement} */
    const entry = (mark, text) => el('p', {}, el('span', { className: 'mark' }, mark), text);
    const makers = layout.technologies.filter((name) =>
      year.nodes.some(({ made }) => Object.entries(made[family]).some(([key, value]) => key === name && value > 1e-3)),
    );
    fill(
      legend,
      makers.length > 0 && el('h2', {}, 'Made at each node'),
      ...makers.map((name) => entry(symbol('swatch', colourOf(name)), inWords(name))),
      makers.length > 0 &&
        el('p', { className: 'hint' }, `The largest circle is ${money(mostMade, units.amount)} a year.`),
      links.length > 0 && el('h2', {}, units.link),
      ...[...new Set(links.map(({ technology }) => technology))].map((name) =>
        entry(symbol('line', linkColour(name), 4), `New ${lowered(inWords(name))}`),
      ),
      links.some((link) => link.existing_size) && entry(symbol('line', '#a3adb8', 4), 'Existing'),
      links.length > 0 && el('p', { className: 'hint' }, `The widest line is ${amount(mostSize, units.rate)}.`),
    );
  }
  return { map, legend, showAll, show };
}

/**
 * Straight, unless it has a course, or has to bend away from others between the same nodes.
 * @type {(layout: SystemLayout, link: SystemAsset, links: SystemAsset[]) => L.LatLngTuple[]}
 */
function linkCourse({ nodes, courses }, link, links) {
  const given = courses.find(({ asset }) => asset === link.asset);
  if (given) {
    return decodeLine(given.line);
  }
  const ends = [link.node, link.to];
  const [from, to] = nodes.filter(({ id }) => ends.includes(id)).map(({ at }) => at);
  const alike = links.filter((other) => ends.includes(other.node) && ends.includes(other.to));
  const bend = 0.1 * (alike.indexOf(link) - (alike.length - 1) / 2);
  const [north, east] = [to[0] - from[0], to[1] - from[1]];
  return [from, [from[0] + north / 2 + bend * east, from[1] + east / 2 - bend * north], to];
}
