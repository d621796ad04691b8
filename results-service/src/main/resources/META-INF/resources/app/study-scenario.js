import { setValueAt } from './assumptions.js';
import { PROFILES } from './source-card.js';

export const MADE_SCENARIO = 'scenario.yaml';

/** @type {(sources: import('./source-card.js').Source[], role: string) => import('./source-card.js').Source[]} */
export const sourcesAs = (sources, role) =>
  sources.filter(
    (source) => source.role() === role || (source.role() === 'both' && ['roads', 'corridors'].includes(role)),
  );

/**
 * The scenario of a study that brings none. Its sites are listed in it, as they stand on the map.
 * @param {StudyPart[]} parts
 * @param {SiteRow[]} rows
 * @param {Record<string, string>} storedIds of the roads and the corridors; empty for none
 * @param {Setting[]} settings
 * @param {DrawnRoutes} drawn
 */
export function madeScenario(parts, rows, storedIds, settings, drawn) {
  /** @type {Record<string, any>} */
  const scenario = { version: 2, name: 'Unnamed study' };
  for (const key of ['roads', 'hubs', ...PROFILES.map((name) => `profiles.${name}`)]) {
    const part = parts.find(({ source }) => sourcesAs([source], key.replace('profiles.', '')).length > 0);
    if (part) {
      setValueAt(scenario, key, key === 'roads' ? { ...part.section, cost_factor: undefined } : part.section);
    }
  }
  const corridors = corridorsOf(parts, !!storedIds.corridors, drawn);
  Object.assign(scenario, corridors && { corridors });
  const modes = { roads: ['gas_truck', 'liquid_truck'], corridors: ['pipeline'] };
  for (const [, users] of Object.entries(modes).filter(([key]) => !scenario[key] && !storedIds[key])) {
    users.forEach((mode) => setValueAt(scenario, `modes.${mode}.enabled`, false));
  }
  settings.forEach(({ key, value }) => setValueAt(scenario, key, value));
  /** @param {string} kind */
  const listed = (kind) =>
    rows
      .filter(({ site }) => site.kind === kind)
      .map(({ row }) =>
        scenario.profiles?.price && row.type === 'electrolyser' && row.buy_per_mwh === undefined
          ? { ...row, price_profile: 'price' }
          : row,
      );
  return Object.assign(scenario, listed('plant').length > 0 && { plants: listed('plant') }, {
    stations: listed('station'),
  });
}

/**
 * What a data set is called under the corridors' layers or areas. A dot would part a key, and a file may be used twice.
 * @type {(source: import('./source-card.js').Source, all: import('./source-card.js').Source[]) => string}
 */
export const partName = (source, all) => `${all.indexOf(source) + 1} ${source.title.replace(/[^\p{L}\p{N}]+/gu, ' ')}`;

/**
 * Undefined if pipes have nowhere to go.
 * @type {(parts: StudyPart[], isStored: boolean, drawn: DrawnRoutes) => object | undefined}
 */
function corridorsOf(parts, isStored, drawn) {
  const sources = parts.map(({ source }) => source);
  /** @param {string} role */
  const used = (role) => parts.filter(({ source }) => sourcesAs([source], role).length > 0);
  /** @type {(some: StudyPart[], rule?: object) => [string, object][]} */
  const named = (some, rule) => some.map(({ source, section }) => [partName(source, sources), { ...section, ...rule }]);
  /** @param {[string, object][]} entries */
  const unlessEmpty = (entries) => (entries.length > 0 ? Object.fromEntries(entries) : undefined);
  const [lines, [gas]] = [used('corridors'), used('gas')];
  const corridors = {
    ...(isStored ? {} : lines[0]?.section),
    layers: unlessEmpty(named(lines.slice(isStored ? 0 : 1))),
    cross_country: drawn.cross_country,
    gas_pipelines: gas?.section,
    areas: unlessEmpty([
      ...named(used('forbidden'), { build: 'forbidden' }),
      ...named(used('dear')),
      ...Object.entries(drawn.areas),
    ]),
  };
  const isStated = Object.values(corridors).some((value) => value !== undefined);
  return lines.length > 0 || gas || drawn.cross_country || (isStored && isStated) ? corridors : undefined;
}

/**
 * The least scenario that has these profiles read as a run would. Its plant stands where the study's first solar plant
 * does, so that the profile's noon is held against that longitude.
 * @param {StudyPart[]} parts
 * @param {SiteRow[]} rows
 */
export function profileScenario(parts, rows) {
  const profiles = Object.fromEntries(parts.map(({ source, section }) => [source.role(), section]));
  const { id = 'The plant', lon, lat } = rows.find(({ row }) => row.max_solar_mw > 0)?.row ?? {};
  const supply = profiles.solar ? { type: 'solar', max_solar_mw: 100 } : { type: 'reformer_ccs', max_t_per_day: 10 };
  const others = [
    ...(profiles.wind ? [{ id: `${id}’s wind`, type: 'wind' }] : []),
    ...(profiles.price ? [{ id: `${id}’s grid`, type: 'electrolyser', price_profile: 'price' }] : []),
  ];
  return {
    version: 2,
    profiles,
    plants: [{ id, lon, lat, ...supply }, ...others],
    stations: [{ id: `${id}’s demand`, demand_t_per_day: 1 }],
    hubs: 'none',
    modes: { pipeline: { enabled: false } },
    roads: { links: [{ id }, ...others].map((plant) => ({ from: plant.id, to: `${id}’s demand`, length_km: 10 })) },
  };
}

/** @param {object} scenario */
export function scenarioFile(scenario) {
  return new File(
    [jsyaml.dump(scenario, { flowLevel: 2, noRefs: true, skipInvalid: true, lineWidth: -1 })],
    MADE_SCENARIO,
  );
}
