import { chartCard } from './charts.js';
import { table } from './dom.js';
import { amount, largest, moneyScale, sum } from './format.js';
import { INK, SOURCES, STAGES, inWords, modeLabel, namedModeColour } from './palette.js';
import { technologyColours } from './technologies.js';

/** @typedef {{points: SweepPoint[], keys: string[], along: number, free: number[]}} Slice the points to draw, the key along the axis, and the other keys that differ among them */
/** @typedef {(name: string) => {label: string, colour: string}} Naming */

/** @type {(value: string) => string} */
export const sweepValue = (value) => modeLabel(value.replace(/^\[(.*)]$/, '$1'));

/**
 * The charts for which these points have figures. One without a plan leaves a gap, never a zero.
 * @param {HTMLElement} parent
 * @param {Slice} slice
 * @param {string[]} technologies of the whole sweep
 */
export function sweepCharts(parent, slice, technologies) {
  const planned = slice.points.filter(({ figures }) => figures.cost_per_year !== undefined);
  const currencies = new Set(planned.map(({ currency }) => currency));
  const [currency] = currencies;
  const perKg = planned.every(({ figures }) => figures.cost_per_kg !== undefined);
  const levelised = planned.some(({ cost_basis: basis }) => basis === 'levelised');
  const [costs, last] = levelised ? ['Levelised cost', ', last year'] : ['Cost', ''];
  const colourOf = technologyColours(technologies);
  /** @type {Naming} */
  const technology = (name) => ({ label: inWords(name), colour: colourOf(name) });
  /** @type {(known: {key: string, label: string, colour: string}[]) => Naming} */
  const among = (known) => (name) => known.find(({ key }) => key === name) ?? technology(name);
  /** @type {Naming} */
  const mode = (name) => ({ label: modeLabel(name), colour: namedModeColour(name) ?? colourOf(name) });
  const money = currencies.size === 1;
  return [
    money &&
      sweepStacks(
        parent,
        slice,
        `${costs} by stage`,
        perKg ? `${currency}/kg` : `${currency} a year`,
        'cost_per_year_by_stage.',
        among(STAGES),
        perKg,
      ),
    money &&
      sweepLines(
        parent,
        slice,
        costs,
        perKg ? `${currency}/kg` : `${currency} a year`,
        perKg ? 'cost_per_kg' : 'cost_per_year',
      ),
    sweepLines(parent, slice, levelised ? 'Mean emissions' : 'Emissions', 't CO₂ a year', 'emissions.co2_t_per_year'),
    sweepStacks(parent, slice, `Power mix${last}`, 'MWh a year', 'system.power_mwh_per_year.', technology),
    sweepStacks(parent, slice, `Hydrogen mix${last}`, 't a year', 'system.hydrogen_t_per_year.', technology),
    sweepStacks(
      parent,
      slice,
      `Hydrogen from plants${last}`,
      't a year',
      'production_t_per_year_by_source.',
      among(SOURCES),
    ),
    sweepStacks(parent, slice, `Delivered by mode${last}`, 't a year', 'delivered_t_per_year_by_mode.', mode),
    sweepStacks(parent, slice, `Capacity in MW${last}`, 'MW', 'system.capacity_mw.', technology),
    money &&
      sweepLines(parent, slice, `Mean marginal price of power${last}`, `${currency}/MWh`, 'mean_prices.power_per_mwh'),
    money &&
      sweepLines(
        parent,
        slice,
        `Mean marginal price of hydrogen${last}`,
        `${currency}/kg`,
        'mean_prices.hydrogen_per_kg',
      ),
  ].flatMap((chart) => (chart ? [chart] : []));
}

/** @type {(parent: HTMLElement, slice: Slice, title: string, unit: string, prefix: string, naming: Naming, perKg?: boolean) => import('chart.js').Chart | null} */
function sweepStacks(parent, { points, keys, along, free }, title, fullUnit, prefix, naming, perKg) {
  const groups = points.map(({ values }) => free.map((axis) => values[axis]).join('\n'));
  const bars = [...new Set(groups)].flatMap((group) => points.filter((_, index) => groups[index] === group));
  const columns = [...new Set(bars.flatMap(({ figures }) => Object.keys(figures)))].filter(
    (key) => key.startsWith(prefix) && bars.some(({ figures }) => Math.abs(figures[key] ?? 0) > 1e-3),
  );
  if (columns.length === 0) {
    return null;
  }
  /** @type {(point: SweepPoint, key: string) => number} */
  const value = ({ figures }, key) =>
    figures.cost_per_year === undefined
      ? NaN
      : (figures[key] ?? 0) / (perKg ? 1000 * (figures.demand_t_per_year ?? 0) : 1);
  const totals = bars.map((point) => sum(columns.map((key) => value(point, key))));
  const { divisor, unit } = moneyScale(largest(totals.filter(Number.isFinite)), fullUnit);
  const datasets = columns.map((key) => {
    const { label, colour } = naming(key.slice(prefix.length));
    return {
      label,
      backgroundColor: colour,
      maxBarThickness: 60,
      data: bars.map((point) => value(point, key) / divisor),
    };
  });
  const labels = bars.map((point, at) => [
    ...[along, ...free].map((axis) => sweepValue(point.values[axis])),
    ...(Number.isNaN(totals[at]) ? [`(${point.status.replace('_', ' ')})`] : []),
  ]);
  const options = {
    interaction: { mode: 'index', intersect: false },
    scales: {
      x: {
        stacked: true,
        grid: { display: false },
        ticks: { autoSkip: false },
        title: { display: true, text: [along, ...free].map((axis) => keys[axis]) },
      },
      y: { stacked: true, title: { display: true, text: unit } },
    },
    plugins: {
      tooltip: {
        callbacks: { label: (/** @type {any} */ bar) => `${bar.dataset.label}: ${sweepFigure(bar.raw)} ${unit}` },
      },
    },
  };
  return chartCard(parent, title, { type: 'bar', data: { labels, datasets }, options }, () =>
    table(
      [unit, ...datasets.map(({ label }) => label), 'Total'],
      labels.map((label, at) => [
        label.join(', '),
        ...[...datasets.map(({ data }) => data[at]), totals[at] / divisor].map(sweepFigure),
      ]),
    ),
  );
}

/** @type {(parent: HTMLElement, slice: Slice, title: string, unit: string, key: string) => import('chart.js').Chart | null} */
function sweepLines(parent, { points, keys, along, free }, title, fullUnit, key) {
  if (!points.some(({ figures }) => figures[key] !== undefined)) {
    return null;
  }
  const values = [...new Set(points.map((point) => point.values[along]))];
  // Only numbers have values between them, which a line suggests.
  const numeric = values.every((value) => Number.isFinite(Number(value)));
  if (numeric) {
    values.sort((a, b) => Number(a) - Number(b));
  }
  /** @param {SweepPoint} point */
  const nameOf = (point) => free.map((axis) => sweepValue(point.values[axis])).join(', ');
  const names = [...new Set(points.map(nameOf))];
  const colourOf = technologyColours(names);
  const { divisor, unit } = moneyScale(largest(points.map(({ figures }) => figures[key] ?? 0)), fullUnit);
  const rows = names.map((name) =>
    values.map(
      (value) =>
        (points.find((point) => nameOf(point) === name && point.values[along] === value)?.figures[key] ?? NaN) /
        divisor,
    ),
  );
  const datasets = names.map((name, index) => ({
    label: name || title,
    data: numeric ? values.map((value, at) => ({ x: Number(value), y: rows[index][at] })) : rows[index],
    borderColor: name ? colourOf(name) : INK,
    backgroundColor: name ? colourOf(name) : INK,
    borderWidth: numeric ? 2 : 0,
    maxBarThickness: 60,
  }));
  const options = {
    scales: {
      x: { type: numeric ? 'linear' : 'category', title: { display: true, text: keys[along] } },
      y: { beginAtZero: true, title: { display: true, text: unit } },
    },
    plugins: {
      legend: { display: names.length > 1, title: { display: true, text: free.map((axis) => keys[axis]).join(', ') } },
    },
  };
  const data = { labels: numeric ? undefined : values.map(sweepValue), datasets };
  return chartCard(parent, title, { type: numeric ? 'line' : 'bar', data, options }, () =>
    table(
      [unit, ...datasets.map(({ label }) => label)],
      values.map((value, at) => [sweepValue(value), ...rows.map((row) => sweepFigure(row[at]))]),
    ),
  );
}

/** @param {number} value */
function sweepFigure(value) {
  return Number.isFinite(value) ? amount(value) : '–';
}
