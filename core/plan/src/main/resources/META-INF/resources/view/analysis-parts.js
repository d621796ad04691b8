import { baseMap, decodeLine, fitAll } from './base-map.js';
import { el } from './dom.js';
import { fixed, money } from './format.js';
import { CANDIDATE } from './palette.js';

/**
 * An amount of an analysis, per kg where that means something. Differences between plans need four decimals.
 * @param {AnalysisData} data
 * @param {object} row
 * @param {string} key
 * @param {(value: number) => number} [round] downwards or upwards, for the end of a proven interval
 */
export function analysedMoney({ currency }, row, key, round = Math.round) {
  const figures = /** @type {Record<string, number | null | undefined>} */ (row);
  const [ofKg, ofYear] = [figures[`${key}_per_kg`], figures[`${key}_per_year`]];
  if (typeof ofKg === 'number') {
    return `${fixed(round(Number((ofKg * 1e4).toFixed(4))) / 1e4, 4)} ${currency}/kg`;
  } else if (typeof ofYear !== 'number') {
    return '–';
  }
  const digit = Math.max(1, 10 ** (Math.floor(Math.log10(Math.abs(ofYear) || 1)) - 2));
  return money(round(Number((ofYear / digit).toFixed(2))) * digit, `${currency} a year`);
}

/** @type {(title: string, ...content: import('./dom.js').Child[]) => HTMLElement} */
export const findingCard = (title, ...content) =>
  el('section', { className: 'card finding' }, el('h2', {}, title), ...content);

/** @param {HTMLElement} figures */
export const scrollable = (figures) => el('div', { className: 'scrolling', tabIndex: 0 }, figures);

/** @type {(options: AnalysisOptions, folder: string | null, text: string) => HTMLElement | null} */
export function reportLink({ reportOf }, folder, text) {
  const href = folder && reportOf(folder);
  return href ? el('a', { href }, text) : null;
}

/**
 * Adds a map of the scenario's corridors to a card that is in the page. Null when nothing can be placed.
 * @param {HTMLElement} card
 * @param {AnalysisData} data
 * @param {AnalysisOptions} options
 */
export function outlineMap(card, { map: outline }, { tiles }) {
  const places = new Map(outline.places.flatMap((place) => (place.at ? [[place.id, place.at]] : [])));
  if (places.size === 0) {
    return null;
  }
  const container = el('div', { className: 'map outline', role: 'region', ariaLabel: 'Map' });
  card.append(container);
  const map = baseMap(container, { tiles, schematic: outline.schematic, land: outline.land });
  fitAll(map, [...places.values()], 13);
  if (outline.schematic) {
    container.append(el('p', { className: 'map-note' }, 'A diagram, not a map: positions and distances mean nothing.'));
  }
  const corridors = outline.corridors.map((line) => decodeLine(line));
  L.polyline(corridors, { color: CANDIDATE, weight: 1, interactive: false, pane: 'candidates' }).addTo(map);
  return { map, places, corridors };
}

/**
 * Leaflet takes a string as markup, and an element as it is.
 * @template {L.Layer} T
 * @param {T} layer
 * @param {string} text
 */
export const withTip = (layer, text) => layer.bindTooltip(el('span', {}, text), { sticky: true });
