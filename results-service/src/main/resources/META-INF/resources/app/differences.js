import { truckCount } from '../view/assets.js';
import { el, table } from '../view/dom.js';
import { amount, fixed, gapPercent, money, perKg } from '../view/format.js';
import { inWords, modeLabel } from '../view/palette.js';
import { yearsOf } from '../view/run-view.js';

export const LETTERS = ['A', 'B'];

/** @typedef {(value: number, currency: string) => string} Writer */
/** @typedef {(plan: ViewData) => number | null | undefined} Figure */

/** An energy system's totals by technology: the summary's key, what they are, and their unit. */
const SYSTEM_TOTALS = [
  ['capacity_mw', 'size', 'MW'],
  ['capacity_t_per_day', 'size', 't/day'],
  ['storage_mwh', 'room', 'MWh'],
  ['storage_t', 'room', 't'],
  ['link_mw_km', 'links', 'MW km'],
  ['link_t_per_day_km', 'links', 't/day km'],
  ['power_mwh_per_year', 'made a year', 'MWh'],
  ['hydrogen_t_per_year', 'made a year', 't'],
];

/**
 * What a plan has in a calendar year: nothing outside a roll-out's horizon, and always the same for a single year.
 * @param {ViewData} plan
 * @param {number} year
 */
export function inYear(plan, year) {
  const index = plan.summary.years?.findIndex((one) => one.year <= year && year < one.year + one.span_years);
  const found = index === undefined ? plan : yearsOf(plan)[index];
  // A year between two investment years sees no investment.
  return found?.summary.year && found.summary.year !== year
    ? { ...found, summary: { ...found.summary, investment: 0 } }
    : found;
}

/**
 * Two plans that are each only near their optimum may differ by less than what is proven.
 * @type {(a: Summary, b: Summary) => string}
 */
export function verdict(a, b) {
  if (a.currency !== b.currency) {
    return `A is in ${a.currency} and B in ${b.currency}, so their costs are not compared.`;
  }
  const perKilo = a.cost_per_kg !== null && b.cost_per_kg !== null;
  const [costA, costB] = [a, b].map((run) => (perKilo ? run.cost_per_kg : run.cost_per_year) ?? NaN);
  const [boundA, boundB] = [a, b].map(
    (run) => (perKilo ? run.lower_bound_per_kg : run.lower_bound_per_year) ?? -Infinity,
  );
  const change = costB - costA;
  const [dear, cheap] = change > 0 ? ['B', 'A'] : LETTERS;
  /** @param {Summary} run */
  const horizon = ({ years }) =>
    years
      ?.flatMap(({ year, span_years: span }) => [year, year + span])
      .filter((_, at, all) => at === 0 || at === all.length - 1)
      .join();
  /** @param {Summary} run */
  const demands = (run) =>
    [run.demand_t_per_year, run.system?.demand_mwh_per_year ?? 0].map((value) => value.toPrecision(6)).join();
  const cautions = [
    horizon(a) !== horizon(b)
      ? 'They cover different years, so this is not like for like.'
      : a.years && 'Costs are levelised over the years.',
    !perKilo && demands(a) !== demands(b) && 'They meet different demands.',
  ];
  const difference = perKilo
    ? `${fixed(Math.abs(change), 3)} ${a.currency}/kg`
    : money(Math.abs(change), `${a.currency} a year`);
  const bound = change > 0 ? boundB : boundA;
  const proof =
    bound > Math.min(costA, costB)
      ? [`That is proven: no plan for ${dear} is as cheap as this one for ${cheap}.`, (change > 0 ? b : a).bound_scope]
      : [
          bound === -Infinity
            ? `${dear} has no lower bound, so the order is not proven.`
            : 'That is within the gaps, so a longer search could reverse the order. Ask for a smaller gap to tell.',
        ];
  const same = Math.abs(change) < (perKilo ? 5e-4 : 0.5);
  const result = same
    ? [`The two plans cost the same${perKilo ? ' per kg, to three decimals' : ' a year'}.`]
    : [`B costs ${difference} ${change > 0 ? 'more' : 'less'} than A.`, ...proof];
  return [...result, ...cautions].filter(Boolean).join(' ');
}

/**
 * No row for a figure that neither plan has.
 * @type {(plans: (ViewData | undefined)[], name: string, of: Figure, write: Writer, comparable?: boolean) => string[][]}
 */
function row(plans, name, of, write, comparable = true) {
  const values = plans.map((plan) => (plan && of(plan)) ?? NaN);
  const [first, second] = plans.map((plan) => plan?.summary.currency ?? '');
  const change = values[1] - values[0];
  const apart =
    !comparable || Number.isNaN(change) || ([money, perKg].some((one) => one === write) && first !== second);
  const written = apart ? '' : write(Math.abs(change), first);
  const signed = !written || written === write(0, first) ? written : `${change > 0 ? '+' : '−'}${written}`;
  const cells = values.map((value, at) => (Number.isNaN(value) ? '–' : write(value, [first, second][at])));
  return values.some((value) => Math.abs(value) > 1e-6) ? [[name, ...cells, signed]] : [];
}

/** @type {(unit: string) => Writer} */
const inUnit = (unit) => (value) => (Math.abs(value) >= 1e6 ? money(value, unit) : amount(value, unit));

/** @param {string[][]} rows */
const compared = (rows) =>
  el('div', { className: 'sideways', tabIndex: 0 }, table(['', ...LETTERS, 'B − A'], rows, 'figures compared'));

/**
 * @param {(ViewData | undefined)[]} plans
 * @param {'costs' | 'all'} extent
 */
export function differences(plans, extent) {
  const runs = plans.flatMap((plan) => plan?.summary ?? []);
  const whole = !runs.some((run) => run.year);
  /** @type {(name: string, of: (run: Summary) => number | null | undefined, write: Writer, comparable?: boolean) => string[][]} */
  const of = (name, figure, write, comparable) => row(plans, name, ({ summary }) => figure(summary), write, comparable);
  /** @type {(totals: (run: Summary) => Record<string, number> | null | undefined) => string[]} */
  const keys = (totals) => [...new Set(runs.flatMap((run) => Object.keys(totals(run) ?? {})))];
  const costs = [
    of('Cost', (run) => run.cost_per_kg, perKg),
    whole ? of('Gap', (run) => run.gap, gapPercent, false) : [],
    of('Cost a year', (run) => run.cost_per_year, money),
    whole ? of('Net present cost', (run) => run.net_present_cost, money) : [],
    of('Investment', (run) => run.investment, money),
    of('Demand a year', (run) => run.demand_t_per_year, inUnit('t')),
    of('CO₂ a year', (run) => run.emissions?.co2_t_per_year, inUnit('t')),
  ];
  const sizes = [
    of('Solar farms', (run) => run.capacities?.solar_mw, inUnit('MW')),
    of('Electrolysers', (run) => run.capacities?.electrolyser_mw, inUnit('MW')),
    of('Stores', (run) => run.capacities?.store_t, inUnit('t')),
    of('Pipelines', (run) => run.capacities?.pipeline_km, inUnit('km')),
    row(plans, 'Trucks', truckCount, inUnit('')),
    ...keys((run) => run.stations_by_mode).map((mode) =>
      of(`${modeLabel(mode)} stations`, (run) => run.stations_by_mode?.[mode] ?? 0, inUnit('')),
    ),
    of('Demand for power a year', (run) => run.system?.demand_mwh_per_year ?? 0, inUnit('MWh')),
    of('Power rationed a year', (run) => run.system?.rationed_mwh_per_year ?? 0, inUnit('MWh')),
    of('Hydrogen rationed a year', (run) => run.system?.rationed_t_per_year ?? 0, inUnit('t')),
    of('Mean price of a MWh', (run) => run.mean_prices?.power_per_mwh, money),
    ...SYSTEM_TOTALS.flatMap(([key, what, unit]) => {
      /** @type {(run: Summary) => Record<string, number> | undefined} */
      const totals = (run) => /** @type {any} */ (run.system)?.[key];
      return keys(totals).map((technology) =>
        of(`${inWords(technology)}, ${what}`, (run) => totals(run)?.[technology] ?? 0, inUnit(unit)),
      );
    }),
  ];
  return compared([...costs, ...(extent === 'all' ? sizes : [])].flat());
}

/**
 * @param {ViewData[]} plans
 * @param {number[]} years
 */
export function yearByYear(plans, years) {
  /** @type {[string, Figure, Writer][]} */
  const figures = [
    plans.every(({ summary }) => summary.cost_per_kg !== null)
      ? ['Cost', ({ summary }) => summary.cost_per_kg, perKg]
      : ['Cost', ({ summary }) => summary.cost_per_year, money],
    ['Investment', ({ summary }) => (summary.year ? summary.investment : undefined), money],
    ['CO₂', ({ summary }) => summary.emissions?.co2_t_per_year, inUnit('t')],
  ];
  return compared(
    figures.flatMap(([name, of, write]) =>
      years.flatMap((year) =>
        row(
          plans.map((plan) => inYear(plan, year)),
          `${name} in ${year}`,
          of,
          write,
        ),
      ),
    ),
  );
}
