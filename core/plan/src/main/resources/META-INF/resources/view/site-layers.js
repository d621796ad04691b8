import { roundSamples, sizeScale } from './base-map.js';
import { el } from './dom.js';
import { amount, largest, sum } from './format.js';
import { ALERT, CANDIDATE, INK, SOURCES, modeColour, modeLabel, modeShape } from './palette.js';
import { isUsed } from './supply-path.js';
import { paintSymbol, symbol } from './symbols.js';

/** @typedef {{site: Site, sizePx: number, marker: L.Layer, paint: (look: Look) => void}} Drawn */
/** @typedef {{picked: boolean, faded: boolean, full: number}} Look */

const FEW_STATIONS = 100;

/**
 * Plants as squares, hubs as diamonds, and stations in the shape of their mode or, in a crowd, as dots.
 * @param {L.Map} map which shows the whole plan
 * @param {ViewData} data
 * @param {(pick: Picked) => void} onPick
 */
export function siteLayers(map, data, onPick) {
  const located = data.sites.filter((site) => site.at);
  const stations = located.filter((site) => site.kind === 'station');
  const plants = located.filter((site) => site.kind === 'plant' && isUsed(data, site));
  const hubs = located.filter((site) => site.kind === 'hub' && isUsed(data, site));
  const unused = located.filter((site) => site.kind !== 'station' && !isUsed(data, site));
  const crowded = stations.length > FEW_STATIONS;
  const overview = map.getZoom();
  const mostOutput = largest(plants.map(peakOutput));
  const mostStored = largest(hubs.map(storeSize));
  const mostUnmet = largest(stations.map((site) => site.unmet?.t_per_year ?? 0));
  const mostDemand = largest(stations.map((site) => site.t_per_year ?? 0));
  // Together, the dots of a crowd cover a small share of the map, on a phone too.
  const roomPx = Math.sqrt((map.getSize().x * map.getSize().y) / stations.length);
  const meanDemand = sum(stations.map((site) => site.t_per_year ?? 0)) / stations.length;
  /** @param {number} tPerDay */
  const plantPx = (tPerDay) => scaledPx(tPerDay, mostOutput, 10, 30);
  /** @param {Site} site */
  const stationPx = (site) =>
    crowded
      ? Math.min(14, scaledPx(site.t_per_year ?? 0, meanDemand, 2, Math.min(6, roomPx / 4)))
      : scaledPx(site.t_per_year ?? 0, mostDemand, 10, 18);

  /** @type {Drawn[]} */
  const drawn = [];
  /** @type {(label: string, sites: Site[], shape: string, colour: string, px: (site: Site) => number) => LegendEntry[]} */
  const entry = (label, sites, shape, colour, px) => {
    const own = sites.map((site) =>
      crowded && site.kind === 'station' ? crowdDot(site, colour, px(site)) : siteMarker(site, shape, colour, px(site)),
    );
    for (const { site, marker } of own) {
      marker.bindTooltip(() => el('span', {}, site.name), { direction: 'top', offset: [0, -px(site) / 2] });
      marker.on('click', () => onPick({ site }));
    }
    drawn.push(...own);
    const layer = L.layerGroup(own.map(({ marker }) => marker));
    return own.length > 0 ? [{ label, symbol: symbol(shape, colour), layer }] : [];
  };
  /** @type {(sites: Site[], mode: string | undefined) => Site[]} */
  const by = (sites, mode) => sites.filter((site) => site.mode === mode && !site.unmet?.t_per_year);

  const plantEntries = SOURCES.flatMap(({ key, label, colour }) => {
    const own = plants.filter((site) => site.source === key);
    return entry(`${label} plants`, own, 'square', colour, (site) => plantPx(peakOutput(site)));
  });
  plantEntries.slice(-1).forEach((last) => {
    const samples = roundSamples(mostOutput);
    last.scale = sizeScale(
      samples.map((t) => [symbol('square', '#fff', plantPx(t)), amount(t, t === samples[1] ? 't/day at peak' : '')]),
    );
  });
  const entries = [
    ...plantEntries,
    ...entry(
      'Plants that liquefy',
      plants.filter((site) => site.feeds.includes('liquid_truck')),
      'frame',
      modeColour(data, 'liquid_truck'),
      (site) => plantPx(peakOutput(site)) + 9,
    ),
    ...data.modes.flatMap(({ name }) =>
      entry(`${modeLabel(name)} hubs`, by(hubs, name), 'diamond', modeColour(data, name), (site) =>
        scaledPx(storeSize(site), mostStored, 10, 17),
      ),
    ),
    ...data.modes.flatMap(({ name }) =>
      entry(
        `${modeLabel(name)} stations`,
        by(stations, name),
        crowded ? 'dot' : modeShape(name),
        modeColour(data, name),
        stationPx,
      ),
    ),
    ...entry('Stations', by(stations, undefined), 'dot', INK, stationPx),
    ...entry(
      'Unmet demand, by size',
      stations.filter((site) => site.unmet?.t_per_year),
      crowded ? 'dot' : 'dot ringed',
      ALERT,
      (site) => scaledPx(site.unmet?.t_per_year ?? 0, mostUnmet, crowded ? 4 : 7, crowded ? 10 : 18),
    ),
  ];
  const { verified } = data.summary;
  const candidateEntries = ['plant', 'hub']
    .flatMap((kind) => {
      const own = unused.filter((site) => site.kind === kind);
      const shape = kind === 'plant' ? 'square' : 'diamond';
      return entry(`${verified ? 'Unused' : 'Candidate'} ${kind}s`, own, `${shape} unused`, CANDIDATE, () => 9);
    })
    .map((candidates) => ({ ...candidates, off: verified }));

  const dots = drawn.flatMap(({ marker, sizePx }) => (marker instanceof L.CircleMarker ? [{ marker, sizePx }] : []));
  map.on('zoomend', () => {
    const growthPx = Math.min(3, Math.max(0, map.getZoom() - overview));
    dots.forEach(({ marker, sizePx }) => marker.setRadius(sizePx / 2 + growthPx));
  });
  /** @type {(some: Drawn[]) => import('./name-layers.js').Named[]} */
  const named = (some) =>
    [...some]
      .sort((a, b) => (b.site.t_per_year ?? 0) - (a.site.t_per_year ?? 0))
      .map(({ site, sizePx }) => ({ name: site.name, at: site.at ?? [0, 0], sizePx, major: site.kind === 'plant' }));
  const namedPlants = verified ? plants : unused.filter((site) => site.kind === 'plant');

  return {
    entries,
    candidateEntries,
    names: {
      crowded,
      // The last symbol of a plant is its largest.
      plants: named(namedPlants.flatMap((plant) => drawn.filter(({ site }) => site === plant).slice(-1))),
      stations: named(drawn.filter(({ site }) => site.kind === 'station')),
      symbols: named(
        drawn.filter(({ site }) => (site.kind === 'station' ? !crowded : !verified || !unused.includes(site))),
      ),
    },
    /** @type {(state: ViewState, lit: SupplyPath | null) => void} */
    show({ frame, pick }, lit) {
      for (const { site, paint } of drawn) {
        const picked = site === pick.site;
        paint({ picked, faded: !!lit && !picked && !lit.sites.includes(site), full: fullness(site, frame) });
      }
    },
  };
}

/** @type {(site: Site, shape: string, colour: string, sizePx: number) => Drawn} */
function siteMarker(site, shape, colour, sizePx) {
  const mark = symbol(shape, colour, sizePx);
  mark.dataset.site = site.id;
  const marker = L.marker(site.at ?? [0, 0], {
    icon: L.divIcon({ html: /** @type {any} */ (mark), className: 'site', iconSize: [sizePx, sizePx] }),
    // Hundreds of tab stops would trap the keyboard, which has the list of sites instead.
    keyboard: false,
    // Small goes on top of large, so that each can be clicked.
    zIndexOffset: 5000 - 100 * Math.round(sizePx),
  });
  /** @param {Look} look */
  const paint = ({ picked, faded, full }) => {
    mark.classList.toggle('picked', picked);
    mark.classList.toggle('faded', faded);
    paintSymbol(mark, shape, colour, Math.min(1, full));
  };
  return { site, sizePx, marker, paint };
}

/**
 * It has no rim, as the rims of neighbours would run together.
 * @type {(site: Site, colour: string, sizePx: number) => Drawn}
 */
function crowdDot(site, colour, sizePx) {
  const marker = L.circleMarker(site.at ?? [0, 0], { radius: sizePx / 2, fillColor: colour, color: INK, weight: 0 });
  /** @param {Look} look */
  const paint = ({ picked, faded }) => marker.setStyle({ fillOpacity: faded ? 0.15 : 0.85, weight: picked ? 4 : 0 });
  return { site, sizePx, marker, paint };
}

/**
 * Area follows the value, down to a size that can still be clicked.
 * @type {(value: number, most: number, leastPx: number, mostPx: number) => number}
 */
const scaledPx = (value, most, leastPx, mostPx) => Math.max(leastPx, mostPx * Math.sqrt(value / (most || 1)));

/** @param {Site} site */
const peakOutput = (site) => largest(site.t_per_day ?? []);

/** @param {Site} site */
const storeSize = (site) => sum(site.sizes.filter(({ asset }) => asset === 'store').map(({ size }) => size));

/**
 * @param {Site} site
 * @param {number | null} frame
 */
function fullness(site, frame) {
  if (frame === null || site.kind === 'station') {
    return 1;
  }
  return site.kind === 'plant'
    ? (site.t_per_day?.[frame] ?? 0) / (peakOutput(site) || 1)
    : sum(site.stores.map((store) => store.level_t[frame])) / (storeSize(site) || 1);
}
