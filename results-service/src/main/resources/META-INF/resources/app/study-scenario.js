import { setValueAt } from './assumptions.js';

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
 */
export function madeScenario(parts, rows, storedIds, settings) {
  /** @type {Record<string, any>} */
  const scenario = { version: 2, name: 'Unnamed study' };
  for (const key of ['roads', 'corridors', 'hubs', 'profiles.solar', 'profiles.demand']) {
    const part = parts.find(({ source }) => sourcesAs([source], key.replace('profiles.', '')).length > 0);
    if (part) {
      setValueAt(scenario, key, part.section);
    }
  }
  const modes = { roads: ['gas_truck', 'liquid_truck'], corridors: ['pipeline'] };
  for (const [, users] of Object.entries(modes).filter(([key]) => !scenario[key] && !storedIds[key])) {
    users.forEach((mode) => setValueAt(scenario, `modes.${mode}.enabled`, false));
  }
  settings.forEach(({ key, value }) => setValueAt(scenario, key, value));
  /** @param {string} kind */
  const listed = (kind) => rows.filter(({ site }) => site.kind === kind).map(({ row }) => row);
  return Object.assign(scenario, listed('plant').length > 0 && { plants: listed('plant') }, {
    stations: listed('station'),
  });
}

/**
 * The least scenario that has these profiles read as a run would. Its plant stands where the study's first solar plant
 * does, so that the profile's noon is held against that longitude.
 * @param {StudyPart[]} parts
 * @param {SiteRow[]} rows
 */
export function profileScenario(parts, rows) {
  const profiles = Object.fromEntries(parts.map(({ source, section }) => [source.role(), section]));
  const { id = 'The plant', lon, lat } = rows.find(({ row }) => row.type === 'solar')?.row ?? {};
  const supply = profiles.solar ? { type: 'solar', max_solar_mw: 100 } : { type: 'reformer_ccs', max_t_per_day: 10 };
  return {
    version: 2,
    profiles,
    plants: [{ id, lon, lat, ...supply }],
    stations: [{ id: `${id}’s demand`, demand_t_per_day: 1 }],
    hubs: 'none',
    modes: { pipeline: { enabled: false } },
    roads: { links: [{ from: id, to: `${id}’s demand`, length_km: 10 }] },
  };
}

/** @param {object} scenario */
export function scenarioFile(scenario) {
  return new File(
    [jsyaml.dump(scenario, { flowLevel: 2, noRefs: true, skipInvalid: true, lineWidth: -1 })],
    MADE_SCENARIO,
  );
}
