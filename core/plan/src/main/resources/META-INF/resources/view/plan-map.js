import { baseMap, fitAll, legend } from './base-map.js';
import { el } from './dom.js';
import { counted } from './format.js';
import { linkLayers } from './link-layers.js';
import { nameLayers } from './name-layers.js';
import { INK } from './palette.js';
import { siteLayers } from './site-layers.js';
import { supplyPath } from './supply-path.js';

const RING_PX = 12;

/**
 * Draws a plan into a container that is in the page.
 * @param {HTMLElement} container
 * @param {ViewData} data
 * @param {{tiles?: Tiles | null, onPick: (pick: Picked) => void}} options
 */
export function planMap(container, data, { tiles, onPick }) {
  const map = baseMap(container, { tiles, schematic: data.schematic, land: data.land });
  const positions = data.sites.flatMap((site) => (site.at ? [site.at] : []));
  const showAll = () => fitAll(map, positions, 13);
  showAll();
  const unlocated = data.sites.length - positions.length;
  if (data.schematic || unlocated > 0) {
    const text = data.schematic
      ? 'A diagram, not a map: the sites lack coordinates, so positions and distances mean nothing.'
      : `Not drawn, for lack of coordinates: ${counted(unlocated, 'site')}, and the links that end there.`;
    container.append(el('p', { className: 'map-note' }, text));
  }

  const links = linkLayers(data, onPick);
  const sites = siteLayers(map, data, onPick);
  const key = legend(map, [
    ...sites.entries,
    ...links.entries,
    ...links.candidateEntries,
    ...sites.candidateEntries,
    ...nameLayers(map, sites.names, links.pipeCourses),
  ]);
  const glow = L.polyline([], {
    color: '#ffe680',
    weight: 13,
    opacity: 0.9,
    interactive: false,
    pane: 'candidates',
  }).addTo(map);
  // Stations come first in the legend, but lie over the routes that lead to them.
  map.eachLayer((layer) => layer instanceof L.CircleMarker && layer.bringToFront());
  const ring = L.circleMarker([0, 0], { color: INK, weight: 2, radius: RING_PX, fill: false, interactive: false });

  return {
    map,
    legend: key,
    showAll,
    /** @param {ViewState} state */
    show(state) {
      const lit = litBy(data, state.pick);
      links.show(state.frame, lit);
      sites.show(state, lit);
      glow.setLatLngs(lit ? links.courses(lit) : []);
      // A pipe of a few hundred metres cannot be seen on a region's map.
      const box = glow.getBounds();
      if (!state.pick.site && box.isValid() && diagonalPx(map, box) < 2 * RING_PX) {
        ring.setLatLng(box.getCenter()).addTo(map);
      } else {
        ring.remove();
      }
    },
  };
}

/** @type {(map: L.Map, box: L.LatLngBounds) => number} */
function diagonalPx(map, box) {
  return map.project(box.getNorthWest()).distanceTo(map.project(box.getSouthEast()));
}

/**
 * @param {ViewData} data
 * @param {Picked} pick
 * @returns {SupplyPath | null}
 */
function litBy(data, { site, pipe, routes }) {
  if (site) {
    return site.kind === 'station' && site.mode ? supplyPath(data, site) : null;
  }
  if (!pipe && !routes) {
    return null;
  }
  const ends = (pipe ? [pipe] : (routes ?? [])).flatMap((link) => [link.from, link.to]);
  return { sites: data.sites.filter(({ id }) => ends.includes(id)), pipes: pipe ? [pipe] : [], routes: routes ?? [] };
}
