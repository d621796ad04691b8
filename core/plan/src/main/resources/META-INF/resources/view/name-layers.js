import { el } from './dom.js';

const LETTER_PX = { plant: 7.3, hub: 6.2, station: 6.2 };
const LINE_PX = 15;
const LONGEST_NAME = 28;
const FEW_STATIONS = 60;

/**
 * Names beside the sites, as many as fit. Without tiles, they are what tells a reader where things are.
 * @param {L.Map} map
 * @param {{site: Site, sizePx: number}[]} plants
 * @param {{site: Site, sizePx: number}[]} stations
 * @returns {LegendEntry[]}
 */
export function nameLayers(map, plants, stations) {
  const groups = [
    { label: 'Plant names', sites: plants, layer: L.layerGroup(), off: false },
    { label: 'Station names', sites: stations, layer: L.layerGroup(), off: stations.length > FEW_STATIONS },
  ];
  const place = () => {
    const taken = plants.map(({ site, sizePx }) => {
      const [centre, half] = [map.project(site.at ?? [0, 0]), L.point(sizePx / 2, sizePx / 2)];
      return L.bounds(centre.subtract(half), centre.add(half));
    });
    for (const { sites, layer } of groups.filter(({ layer }) => map.hasLayer(layer))) {
      layer.clearLayers();
      for (const { site, sizePx } of [...sites].sort((a, b) => b.sizePx - a.sizePx)) {
        const name = site.name.length > LONGEST_NAME ? `${site.name.slice(0, LONGEST_NAME)}…` : site.name;
        const size = L.point(LETTER_PX[site.kind] * name.length, LINE_PX);
        const centre = map.project(site.at ?? [0, 0]);
        const gap = sizePx / 2 + 3;
        const right = L.point(gap, -LINE_PX / 2);
        const below = L.point(-size.x / 2, gap);
        const above = L.point(-size.x / 2, -gap - LINE_PX);
        /** @param {L.Point} offset */
        const box = (offset) => L.bounds(centre.add(offset), centre.add(offset).add(size));
        const offset = [right, below, above].find((offset) => !taken.some((other) => other.overlaps(box(offset))));
        if (offset) {
          taken.push(box(offset));
          const html = el('span', {}, name);
          const icon = L.divIcon({
            html,
            className: `name ${site.kind}`,
            iconSize: size,
            iconAnchor: offset.multiplyBy(-1),
          });
          L.marker(site.at ?? [0, 0], { icon, interactive: false, keyboard: false, zIndexOffset: 9000 }).addTo(layer);
        }
      }
    }
  };
  map.on('zoomend', place);
  groups.forEach(({ layer }) => layer.on('add', place));
  return groups
    .filter(({ sites }) => sites.length > 0)
    .map(({ label, layer, off }) => ({ label, layer, off, symbol: el('small', { ariaHidden: 'true' }, 'Aa') }));
}
