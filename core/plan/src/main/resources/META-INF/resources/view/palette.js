// The names and colours of every view. Modes and sources are from Okabe and Ito's colour-blind-safe set, and stages
// from Paul Tol's muted one, so that a stage is never taken for a mode.

export const INK = '#1c2630';
export const CANDIDATE = '#b9c0c7';
export const SEA = '#e3edf3';
export const ALERT = '#b2182b';

export const STAGES = [
  { key: 'power', label: 'Power system', colour: '#44AA99', rare: true },
  { key: 'production', label: 'Production', colour: '#332288' },
  { key: 'conditioning', label: 'Conditioning', colour: '#88CCEE' },
  { key: 'storage', label: 'Storage', colour: '#999933' },
  { key: 'transport', label: 'Transport', colour: '#882255' },
  { key: 'station', label: 'Station', colour: '#DDCC77' },
  { key: 'rationing', label: 'Rationing', colour: '#CC6677', rare: true },
];

/**
 * Without the stages of an energy system that none of these plans has.
 * @param {Summary[]} summaries
 */
export function stagesOf(...summaries) {
  return STAGES.filter(({ key, rare }) => !rare || summaries.some((run) => run.cost_per_year_by_stage?.[key]));
}

export const SOURCES = [
  { key: 'reformer', label: 'Reformer', colour: '#59636e' },
  { key: 'solar_electrolysis', label: 'Electrolysis', colour: '#F0E442' },
  { key: 'node', label: 'Node-fed', colour: '#44AA99' },
  { key: 'import', label: 'Import', colour: '#882255' },
  { key: 'wind_electrolysis', label: 'Wind', colour: '#88CCEE' },
  { key: 'solar_wind_electrolysis', label: 'Solar and wind', colour: '#999933' },
  { key: 'grid_electrolysis', label: 'Grid electrolysis', colour: '#b8a9d9' },
];
export const BOUGHT_POWER = '#b8a9d9';

const BUILT_IN_MODES = new Map([
  ['pipeline', { label: 'Pipeline', colour: '#0072B2', shape: 'dot' }],
  ['gas_truck', { label: 'Gas truck', colour: '#D55E00', shape: 'triangle' }],
  ['liquid_truck', { label: 'Liquid truck', colour: '#009E73', shape: 'wedge' }],
]);
export const USUAL_MODES = [...BUILT_IN_MODES.keys()];
const OWN_MODE_COLOURS = ['#CC79A7', '#56B4E9', '#E69F00', '#000000'];

const LABELS = new Map(
  Object.entries({
    reforming_carbon: 'Carbon price on reforming',
    solar: 'Solar farm',
    wind: 'Wind farm',
    site_wind: 'Wind farm',
    site_buffer: 'Buffer',
    site_import: 'Imports',
    site_reformer: 'Reformer',
    site_conditioning: 'Running the conditioning',
    site_reconversion: 'Reconversion',
    site_station: 'Running the stations',
    conditioner: 'Compressor or liquefier',
    conditioner_power: 'Conditioning power',
    fleet: 'Truck fleet',
    trips: 'Truck trips',
  }),
);

/** @param {string} key of an asset or a cost item */
export function itemLabel(key) {
  return LABELS.get(key) ?? inWords(key);
}

/**
 * An id of a technology, a mode or a carrier as people write it. A dot sets a pathway apart from its stage.
 * @param {string} id
 */
export function inWords(id) {
  const words = id
    .replace(/(?<=truck)\.truck$|(?<=pipeline)\.pipe$/, '')
    .replace(/(?<=\p{L})\.(?=\p{L})/gu, ': ')
    .replaceAll('_', ' ')
    .replace(/\b(ccs|lohc|smr|pem|pv)\b/g, (letters) => letters.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/**
 * For the middle of a sentence, where an abbreviation keeps its capitals.
 * @param {string} label
 */
export const lowered = (label) => label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

/** @param {string} mode */
export function conditionerLabel(mode) {
  return mode === 'liquid_truck' ? 'Liquefier' : BUILT_IN_MODES.has(mode) ? 'Compressor' : 'Conditioning';
}

/** @param {string} mode */
export function modeLabel(mode) {
  return BUILT_IN_MODES.get(mode)?.label ?? inWords(mode);
}

/**
 * Shapes tell the stations apart where colours cannot.
 * @param {string} mode
 */
export function modeShape(mode) {
  return BUILT_IN_MODES.get(mode)?.shape ?? 'swatch';
}

/**
 * @param {ViewData} data
 * @param {string | undefined} mode
 */
export function modeColour(data, mode) {
  if (mode === undefined) {
    return CANDIDATE;
  }
  const own = data.modes.filter(({ name }) => !BUILT_IN_MODES.has(name)).findIndex(({ name }) => name === mode);
  return BUILT_IN_MODES.get(mode)?.colour ?? OWN_MODE_COLOURS[own % OWN_MODE_COLOURS.length];
}

/** @param {string} mode */
export function namedModeColour(mode) {
  return BUILT_IN_MODES.get(mode)?.colour;
}
