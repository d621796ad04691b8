import { roundSamples, sizeScale } from './base-map.js';
import { el, symbol } from './dom.js';
import { amount, largest, sum } from './format.js';
import { ALERT, CANDIDATE, INK, SOURCES, modeColour, modeLabel } from './palette.js';
import { isUsed } from './supply-path.js';

/** @typedef {{site: Site, sizePx: number, mark: HTMLElement, marker: L.Marker}} Drawn */

/**
 * Plants as squares, hubs as diamonds and stations as dots.
 * @param {ViewData} data
 * @param {(pick: Picked) => void} onPick
 */
export function siteLayers(data, onPick) {
  const located = data.sites.filter((site) => site.at);
  const stations = located.filter((site) => site.kind === 'station');
  const plants = located.filter((site) => site.kind === 'plant' && isUsed(data, site));
  const hubs = located.filter((site) => site.kind === 'hub' && isUsed(data, site));
  const unused = located.filter((site) => site.kind !== 'station' && !isUsed(data, site));
  const crowded = stations.length > 100;
  const mostOutput = largest(plants.map(peakOutput));
  const mostStored = largest(hubs.map(storeSize));
  const mostUnmet = largest(stations.map((site) => site.unmet?.t_per_year ?? 0));
  const mostDemand = largest(stations.map((site) => site.t_per_year ?? 0));
  /** @param {number} tPerDay */
  const plantPx = (tPerDay) => scaledPx(tPerDay, mostOutput, 10, 30);
  /** @param {Site} site */
  const stationPx = (site) => (crowded ? 6 : scaledPx(site.t_per_year ?? 0, mostDemand, 8, 18));

  /** @type {Drawn[]} */
  const drawn = [];
  /** @type {(label: string, sites: Site[], shape: string, colour: string, px: (site: Site) => number) => LegendEntry[]} */
  const entry = (label, sites, shape, colour, px) => {
    const own = sites.map((site) => siteMarker(site, symbol(shape, colour, px(site)), px(site), onPick));
    // Small goes on top of large, so that each can be clicked; but a crowd of stations would bury the plants.
    own.forEach(({ site, sizePx, marker }) =>
      marker.setZIndexOffset(crowded && site.kind === 'station' ? 0 : 5000 - 100 * Math.round(sizePx)),
    );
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
      entry(`${modeLabel(name)} stations`, by(stations, name), 'dot', modeColour(data, name), stationPx),
    ),
    ...entry('Stations', by(stations, undefined), 'dot', INK, stationPx),
    ...entry(
      'Unmet demand, by size',
      stations.filter((site) => site.unmet?.t_per_year),
      'dot ringed',
      ALERT,
      (site) => scaledPx(site.unmet?.t_per_year ?? 0, mostUnmet, 7, crowded ? 10 : 18),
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

  return {
    crowded,
    entries,
    candidateEntries,
    // The last symbol of a plant is its largest.
    plants: (verified ? plants : unused.filter((site) => site.kind === 'plant')).flatMap((plant) =>
      drawn.filter(({ site }) => site === plant).slice(-1),
    ),
    stations: drawn.filter(({ site }) => site.kind === 'station'),
    /** @type {(state: ViewState, lit: SupplyPath | null) => void} */
    show({ frame, pick }, lit) {
      for (const { site, mark } of drawn) {
        mark.classList.toggle('picked', site === pick.site);
        mark.classList.toggle('faded', !!lit && site !== pick.site && !lit.sites.includes(site));
        mark.style.setProperty('--full', `${100 * fullness(site, frame)}%`);
      }
    },
  };
}

/**
 * @param {Site} site
 * @param {HTMLElement} mark
 * @param {number} sizePx
 * @param {(pick: Picked) => void} onPick
 * @returns {Drawn}
 */
function siteMarker(site, mark, sizePx, onPick) {
  mark.dataset.site = site.id;
  const marker = L.marker(site.at ?? [0, 0], {
    icon: L.divIcon({ html: mark, className: 'site', iconSize: [sizePx, sizePx] }),
    // Hundreds of tab stops would trap the keyboard, which has the list of sites instead.
    keyboard: false,
  })
    .bindTooltip(() => el('span', {}, site.name), { direction: 'top', offset: [0, -sizePx / 2] })
    .on('click', () => onPick({ site }));
  return { site, sizePx, mark, marker };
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
