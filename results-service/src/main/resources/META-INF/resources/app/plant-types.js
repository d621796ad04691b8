/**
 * @typedef {object} PlantType
 * @property {string} label
 * @property {string} all the words for a file in which every plant has this type
 * @property {string} source as the palette calls it
 * @property {string} sizeKey the scenario's key for its limit
 * @property {string} [secondKey] that of a further figure that the editor asks for
 * @property {string[]} profiles those that it cannot do without
 */

/** @type {Map<string, PlantType>} by the scenario's word */
export const PLANT_TYPES = new Map(
  /** @type {[string, string, string, string, string, string?][]} */ ([
    ['solar', 'Solar, with electrolysis', 'All solar', 'solar_electrolysis', 'max_solar_mw'],
    ['wind', 'Wind, with electrolysis', 'All wind', 'wind_electrolysis', 'max_wind_mw'],
    ['solar_wind', 'Solar and wind', 'All solar and wind', 'solar_wind_electrolysis', 'max_solar_mw', 'max_wind_mw'],
    ['electrolyser', 'Grid electrolyser', 'All on the grid', 'grid_electrolysis', 'max_electrolyser_mw', 'buy_per_mwh'],
    ['import', 'Import', 'All imports', 'import', 'max_t_per_day', 'cost_per_kg'],
    ['reformer_ccs', 'Reformer with carbon capture', 'All reformers with capture', 'reformer', 'max_t_per_day'],
    ['reformer', 'Reformer without capture', 'All reformers without capture', 'reformer', 'max_t_per_day'],
  ]).map(([type, label, all, source, sizeKey, secondKey]) => [
    type,
    { label, all, source, sizeKey, secondKey, profiles: ['solar', 'wind'].filter((name) => type.includes(name)) },
  ]),
);

/** @type {[string, string][]} */
export const DEMAND_KINDS = [
  ['filling_station', 'Filling station'],
  ['industry', 'Industry'],
];

export const SIZE_LABELS = new Map([
  ['max_solar_mw', 'Most solar, MW'],
  ['max_wind_mw', 'Most wind, MW'],
  ['max_electrolyser_mw', 'Largest electrolyser, MW'],
  ['max_t_per_day', 'Most output, t/day'],
  ['buy_per_mwh', 'Own power price, per MWh'],
  ['cost_per_kg', 'Price, per kg'],
  ['demand_t_per_year', 'Demand, t a year'],
  ['demand_t_per_day', 'Demand, t/day'],
]);

/** The figures that may be left empty, and what that means. */
export const OPTIONAL_FIGURES = new Map([
  ['max_wind_mw', 'No limit'],
  ['max_electrolyser_mw', 'No limit'],
  ['buy_per_mwh', 'Price file, or assumption'],
]);
