import { el, table } from './dom.js';
import { counted, listed } from './format.js';
import { USUAL_MODES, conditionerLabel, inWords, lowered, modeLabel } from './palette.js';

/** By the last part of a scenario's key: a label, and a unit in which ¤ is the currency. */
const FIGURE_NAMES = new Map(
  Object.entries({
    discount_rate: ['Discount rate', '%'],
    carbon_price_per_t: ['Carbon price', '¤/t CO₂'],
    buy_per_mwh: ['Power bought', '¤/MWh'],
    sell_per_mwh: ['Power sold', '¤/MWh'],
    lcoe_per_mwh: ['Levelised cost', '¤/MWh'],
    capital_share: ['Capital share of that', '%'],
    mw_per_solar_mw: ['Size, of the solar farm’s', '%'],
    life_years: ['Life', 'years'],
    om_share: ['Maintenance a year', '%'],
    kwh_per_kg: ['Power used', 'kWh/kg'],
    co2_t_per_mwh: ['Emissions', 't CO₂/MWh'],
    co2_kg_per_kg: ['Emissions', 'kg CO₂/kg'],
    co2_kg_per_km: ['Emissions', 'kg CO₂/km'],
    capex: ['Investment', '¤'],
    capex_if_built: ['Fixed investment', '¤'],
    capex_on_curve: ['Investment, by size', '¤'],
    capex_per_km_per_m2: ['Investment, by cross-section', '¤/km per m²'],
    capex_per_peak_kg_per_day: ['Investment', '¤ per kg/day at peak'],
    trailer_capex_per_kg: ['Trailer', '¤/kg'],
    km_per_hour: ['Speed', 'km/h'],
    driver_per_hour: ['Driver', '¤/h'],
    hours_per_day: ['Working time', 'h/day'],
    loss: ['Loss', '%'],
    loss_per_day: ['Loss a day', '%'],
    efficiency_in: ['Efficiency, in', '%'],
    efficiency_out: ['Efficiency, out', '%'],
    min_t_per_day: ['Least size', 't/day'],
    max_t_per_day: ['Largest size', 't/day'],
    t_per_day_per_m2: ['Capacity', 't/day per m²'],
    max_bar: ['Highest pressure', 'bar'],
    min_bar: ['Least pressure', 'bar'],
    max_m_per_s: ['Speed limit', 'm/s'],
    roughness_mm: ['Roughness', 'mm'],
    max_per_100_km: ['Most', 'per 100 km'],
    payload_t: ['Payload', 't'],
    handling_hours: ['Handling a trip', 'h'],
    max_co2_t_per_year: ['Cap on CO₂', 't a year'],
    min_clean_share: ['Least clean share', '%'],
    min_storage_t: ['Least storage', 't'],
    max_new_solar_mw_per_year: ['Most new solar', 'MW a year'],
    max_new_pipeline_km_per_year: ['Most new pipeline', 'km a year'],
  }),
);
const PRICES = new Map(
  Object.entries({
    capex: 'Investment',
    annuity: 'Yearly payment',
    yearly_cost: 'Upkeep a year',
    running_cost: 'Mean running cost',
    cost: 'Cost',
  }),
);
const PRICED_UNITS = new Map(
  Object.entries({ kw: 'kW', kwh: 'kWh', mwh: 'MWh', kg_per_day: '(kg/day)', kg_per_h: '(kg/h)' }),
);
const SOURCE_OF_OUR_OWN = 'assumption';
const FIVE_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 5 });

/**
 * The figures of this study, and the built-in ones that it leaves as they are.
 * @param {ViewData} data
 */
export function assumedFigures({ assumptions, sites, modes, summary }) {
  const solar = sites.some(({ source }) => source?.endsWith('_electrolysis'));
  /** @type {[RegExp, boolean][]} */
  const inPlay = [
    [/^technology\.(solar|electrolyser|grid\.sell)/, solar],
    [/^technology\.(tractor|driving)/, modes.some(({ piped }) => !piped)],
    [/^(technology|modes)\./, sites.length > 0],
  ];
  const figures = Object.entries(assumptions?.figures ?? {})
    .filter(([key]) => inPlay.every(([pattern, used]) => used || !pattern.test(key)))
    // A cap of nought is a policy, where any other figure of nought is one that was not given.
    .filter(
      ([key, { low, high, built_in: builtIn }]) => builtIn || low !== 0 || high !== 0 || key.startsWith('policy.max'),
    )
    .map(([key, figure]) => ({ ...figure, ...figureName(key, summary.currency), derived: isDerived(key) }));
  /** @param {Assumed} figure */
  const unchanged = ({ low, high, built_in: builtIn }) =>
    !!builtIn && [low, high].every((value) => Math.abs(value - builtIn.value) <= 1e-9 * Math.abs(value));
  return { builtIn: figures.filter(unchanged), own: figures.filter((figure) => !unchanged(figure)) };
}

/** Sums, and the stages of pathways, may hold built-in figures as well as the study's. */
const isDerived = (/** @type {string} */ key) => /running_cost|_types\.[^.]+\.(?!rate\.)[^.]+\./.test(key);

/**
 * @param {string} key of a scenario
 * @param {string} currency
 */
export function figureName(key, currency) {
  const parts = key.split('.');
  const last = parts.pop() ?? '';
  const [, price = '', per = ''] = /^(.+?)_per_(.+)$/.exec(last) ?? [];
  const perUnit = per
    .replace(/kg_per_(day|h)|[a-z]+/g, (unit) => PRICED_UNITS.get(unit) ?? unit)
    .replaceAll('_per_', '/');
  const [label, unit] =
    FIGURE_NAMES.get(last) ?? (PRICES.has(price) ? [PRICES.get(price), `¤/${perUnit}`] : [inWords(last), '']);
  const [section, name, part] = parts;
  const equipment = part === 'conditioning' ? conditionerLabel(name) : part;
  const group =
    section === 'modes'
      ? `${modeLabel(name)}: ${lowered(inWords(equipment ?? 'all'))}`
      : inWords(parts.slice(1).join('.') || (section ?? 'general'));
  return { group, label: label ?? '', unit: (unit ?? '').replace('¤', () => currency) };
}

/** @param {ViewData} data */
export function assumptionsSection(data) {
  if (!data.assumptions) {
    return null;
  }
  const { sources } = data.assumptions;
  const { own, builtIn } = assumedFigures(data);
  const cited = [...new Set(builtIn.flatMap((figure) => figure.built_in?.source ?? []))].filter(
    (source) => source !== SOURCE_OF_OUR_OWN,
  );
  /** @type {(unit: string, ...values: number[]) => string} */
  const written = (unit, ...values) => {
    const numbers = new Set(values.map((value) => FIVE_DIGITS.format(unit === '%' ? 100 * value : value)));
    return `${[...numbers].join(' to ').replaceAll('-', '−')}${unit === '%' ? '' : ' '}${unit}`;
  };
  /** @type {(figures: typeof own, remark: (figure: (typeof own)[0]) => string) => string[][]} */
  const rows = (figures, remark) =>
    [...new Set(figures.map(({ group }) => group))].flatMap((group) =>
      figures
        .filter((figure) => figure.group === group)
        .map((figure, index) => [
          index === 0 ? group : '',
          figure.label,
          written(figure.unit, figure.low, figure.high),
          remark(figure),
        ]),
    );
  const ownRows = rows(own, ({ built_in: standard, unit, derived }) =>
    standard ? `Changed from ${written(unit, standard.value)}` : derived ? 'Derived' : 'Given by this study',
  );
  const builtInRows = rows(builtIn, ({ built_in: { source = '', note = '' } = {} }) =>
    source === SOURCE_OF_OUR_OWN
      ? `Hyplan’s assumption${note && `. ${note}`}`
      : `[${cited.indexOf(source) + 1}] ${note}`,
  );
  const { overrides } = data.summary.settings;
  return el(
    'section',
    { className: 'card chapter assumptions' },
    el('h2', { id: 'assumptions', tabIndex: -1 }, 'The assumptions'),
    data.sites.length > 0 && el('p', {}, studyOutline(data)),
    el('h3', {}, 'Set for this study'),
    own.length > 0
      ? table(['Item', 'Figure', 'Value', 'Origin'], ownRows, 'grouped')
      : el('p', {}, 'Every cost and efficiency is the built-in one.'),
    own.some(({ low, high }) => low !== high) &&
      el('p', { className: 'hint' }, 'A range is over the years, the futures or the sites.'),
    own.some(({ derived }) => derived) &&
      el(
        'p',
        { className: 'hint' },
        'What is derived follows from the study’s figures and, where it gives none, from built-in ones.',
      ),
    overrides.length > 0 &&
      el(
        'details',
        { className: 'unfolds' },
        el('summary', {}, `${counted(overrides.length, 'change')} to the scenario for this run`),
        el('ul', {}, ...overrides.map((change) => el('li', {}, changeInWords(change)))),
      ),
    builtIn.length > 0 &&
      el(
        'details',
        { className: 'unfolds' },
        el('summary', {}, `${counted(builtIn.length, 'built-in figure')}, with sources`),
        table(['Item', 'Figure', 'Value', 'Source'], builtInRows, 'grouped'),
        el('ol', { className: 'sources' }, ...cited.map((source) => el('li', {}, sources[source]))),
      ),
  );
}

/** @param {ViewData} data */
function studyOutline({ sites, modes, steps }) {
  /** @param {string} kind */
  const count = (kind) => sites.filter((site) => site.kind === kind).length;
  /** @param {string[]} names */
  const inProse = (names) => listed(names.map((name) => `${lowered(modeLabel(name))}s`));
  const allowed = modes.map(({ name }) => name);
  const barred = USUAL_MODES.filter((name) => !allowed.includes(name));
  return (
    `The study has ${counted(count('station'), 'station')}, ${counted(count('plant'), 'candidate plant')} and ` +
    `${counted(count('hub'), 'candidate hub')}, and a year of ${counted(steps, 'step')}. ` +
    `It allows ${inProse(allowed)}${barred.length > 0 ? `, but not ${inProse(barred)}` : ''}.`
  );
}

/** @param {string} change a `key=value` */
export function changeInWords(change) {
  const [, key, value] = /^([\w.-]+)=(.*)$/s.exec(change) ?? [];
  if (!key) {
    return change;
  }
  const [, mode] = /^modes\.([^.]*)\.enabled$/.exec(key) ?? [];
  if (mode && ['true', 'false'].includes(value)) {
    return `${modeLabel(mode)}: ${value === 'true' ? 'allowed' : 'not allowed'}`;
  }
  return `${inWords(key.split('.').join(', '))}: ${/^[[{]/.test(value) ? value.replace(/[[\]{}"]/g, '').replace(/([,:])(?! )/g, '$1 ') : value}`;
}
