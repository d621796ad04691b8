import { chartCard } from './charts.js';
import { el, fill, table } from './dom.js';
import { amount, largest, listed, money, moneyScale, perKg } from './format.js';

/** @type {(probability: number) => string} */
const chance = (probability) => `${amount(100 * probability)}%`;

/**
 * What the cost of a plan with futures stands for, and what planning for them was worth.
 * @param {Summary} summary
 */
export function futureSentences({ futures, risk, appraisal, currency }) {
  if (!futures || !risk) {
    return [];
  }
  /** @type {(value: number) => string} */
  const yearly = (value) => money(value, `${currency} a year`);
  /** @type {(value: Enclosed) => string} */
  const range = ({ estimate_per_year: estimate, at_least_per_year: least, at_most_per_year: most }) => {
    const [low, high] = [least ?? 0, most].map((end) => end !== null && money(end, ''));
    return `${yearly(estimate ?? 0)}${low === high ? '' : high ? ` (proven: ${low} to ${high})` : ` (proven: at least ${low})`}`;
  };
  const [cheapest, dearest] = [0, -1].map((end) =>
    [...futures].sort((a, b) => a.cost_per_year - b.cost_per_year).at(end),
  );
  const {
    mean_design_fails_in: fails = [],
    value_of_stochastic_solution: saving,
    value_of_perfect_information: foresight,
  } = appraisal ?? {};
  return [
    cheapest &&
      dearest &&
      `One design serves them all, at ${yearly(cheapest.cost_per_year)} in “${cheapest.name}” and up to ${money(dearest.cost_per_year, '')} in “${dearest.name}”.`,
    risk.weight > 0 &&
      `The cost above puts a weight of ${chance(risk.weight)} on the worst ${chance(risk.worst_share)} of outcomes; the expected cost is ${yearly(risk.expected_cost_per_year)}.`,
    fails.length > 0
      ? `A design for the mean of the futures could not serve ${listed(
          fails.map((name) => `“${name}”`),
          4,
        )}.`
      : typeof saving?.estimate_per_year === 'number' &&
        `Against a design for the mean of the futures, it saves ${range(saving)}.`,
    typeof foresight?.estimate_per_year === 'number'
      ? `Knowing the future before building would save ${range(foresight)}.`
      : 'The run ended before it found what knowing the future would save.',
  ].flatMap((sentence) => sentence || []);
}

/**
 * The figures of each future, and its cost beside that of two other designs.
 * @param {HTMLElement} parent
 * @param {Summary} summary
 * @param {SummaryFuture[]} futures
 * @param {(index: number) => void} onFuture
 */
export function futureCharts(parent, { appraisal, currency }, futures, onFuture) {
  /** @type {(key: 'cost_with_mean_design' | 'cost_with_perfect_information') => (number | null)[]} */
  const yardstick = (key) => futures.map((_, at) => appraisal?.futures[at][key].estimate_per_year ?? null);
  const series = [
    { label: 'This design', colour: '#0072b2', values: futures.map((future) => future.cost_per_year) },
    { label: 'A design for the mean', colour: '#e69f00', values: yardstick('cost_with_mean_design') },
    { label: 'A design for that future alone', colour: '#9aa4ae', values: yardstick('cost_with_perfect_information') },
  ].filter(({ values }) => values.some((value) => value !== null));
  const { divisor, unit } = moneyScale(
    largest(series.flatMap(({ values }) => values.map((value) => Math.abs(value ?? 0)))),
    `${currency} a year`,
  );
  const fails = (/** @type {number} */ at) => appraisal?.mean_design_fails_in.includes(futures[at].name);
  const datasets = series.map(({ label, colour, values }) => ({
    label,
    data: values.map((value) => (value === null ? null : value / divisor)),
    backgroundColor: colour,
    maxBarThickness: 50,
  }));
  const labels = futures.map(({ name, probability }, at) => [
    name,
    chance(probability),
    ...(fails(at) ? ['mean’s design fails'] : []),
  ]);
  const options = {
    interaction: { mode: 'index', intersect: false },
    onClick: (/** @type {any} */ _, /** @type {any[]} */ [bar]) => bar && onFuture(bar.index),
    scales: { x: { grid: { display: false } }, y: { title: { display: true, text: unit } } },
    plugins: {
      tooltip: { callbacks: { label: (/** @type {any} */ bar) => `${bar.dataset.label}: ${amount(bar.raw, unit)}` } },
    },
  };
  const chart = chartCard(parent, 'Cost in each future', { type: 'bar', data: { labels, datasets }, options }, () =>
    table(
      [unit, ...datasets.map(({ label }) => label)],
      futures.map(({ name }, at) => [
        name,
        ...datasets.map(({ data }) => (data[at] === null ? (fails(at) ? 'Fails' : '–') : amount(data[at]))),
      ]),
    ),
  );
  parent.classList.add('by-future');
  parent.append(futuresTable(futures, currency));
  return [chart];
}

/** @type {(futures: SummaryFuture[], currency: string) => HTMLElement} */
function futuresTable(futures, currency) {
  /** @type {[string, (future: SummaryFuture) => number | null | undefined, (value: number) => string][]} */
  const all = [
    ['Probability', (future) => future.probability, chance],
    ['Demand, t', (future) => future.demand_t_per_year, amount],
    [`Cost, ${currency}`, (future) => future.cost_per_year, (value) => money(value, '')],
    [`${currency}/kg`, (future) => future.cost_per_kg, (value) => amount(value)],
    [`Shortfall, ${currency}`, (future) => future.cost_per_year_by_stage?.rationing, (value) => money(value, '')],
    ['CO₂, t', (future) => future.emissions?.co2_t_per_year, (value) => money(value, '')],
  ];
  const columns = all.filter(([, of]) => futures.some((future) => Math.abs(of(future) ?? 0) > 1e-3));
  const rows = futures.map((future) => [future.name, ...columns.map(([, of, write]) => write(of(future) ?? 0))]);
  return el(
    'section',
    { className: 'card' },
    el('h2', {}, 'A year in each future'),
    el('div', { className: 'scrolling', tabIndex: 0 }, table(['Future', ...columns.map(([name]) => name)], rows)),
  );
}

/**
 * Chooses the future whose operation the maps and charts show.
 * @param {Summary} summary
 * @param {SummaryFuture[]} futures
 * @param {(index: number) => void} onFuture
 */
export function futurePicker({ currency }, futures, onFuture) {
  const choice = el('select', { ariaLabel: 'Future' }, ...futures.map(({ name }) => el('option', {}, name)));
  choice.onchange = () => onFuture(choice.selectedIndex);
  const figures = el('output');
  return {
    elements: [el('div', { className: 'timeline card years' }, el('strong', {}, 'Shown below'), choice, figures)],
    /** @param {number} index */
    show(index) {
      const { name, probability, cost_per_kg: cost, cost_per_year: yearly } = futures[index];
      choice.selectedIndex = index;
      fill(
        figures,
        `The future “${name}”, ${chance(probability)} likely: `,
        cost !== null && `${perKg(cost, currency)}, `,
        `${money(yearly, currency)} a year`,
      );
    },
  };
}
