import { chartCard } from './charts.js';
import { el, fill, table } from './dom.js';
import { amount, counted, largest, money, moneyScale, perKg, sum } from './format.js';
import { STAGES, inWords, modeColour, modeLabel } from './palette.js';
import { technologyColours } from './technologies.js';

/**
 * How a roll-out grows: investment, cost, stations and production by year.
 * @param {HTMLElement} parent
 * @param {ViewData} data
 * @param {SummaryYear[]} years
 * @param {(index: number) => void} onYear
 */
export function rolloutCharts(parent, data, years, onYear) {
  const { stations = [], investment_by_stage: invested = [] } = data.rollout ?? {};
  const { currency } = data.summary;
  /** @type {(title: string, unit: string, byYear: Record<string, number>[]) => YearBars} */
  const byStage = (title, unit, byYear) => ({
    title,
    unit,
    series: STAGES.map((stage) => ({ ...stage, values: byYear.map((costs) => costs[stage.key] ?? 0) })),
  });
  const colourOf = technologyColours(data.system_layout?.technologies ?? []);
  /** @type {(title: string, unit: string, key: 'power_mwh_per_year' | 'hydrogen_t_per_year') => YearBars} */
  const byTechnology = (title, unit, key) => ({
    title,
    unit,
    series: Object.keys(years[0].system?.[key] ?? {}).map((technology) => ({
      label: inWords(technology),
      colour: colourOf(technology),
      values: years.map(({ system }) => system?.[key][technology] ?? 0),
    })),
  });
  const modes = data.modes.map(({ name }) => ({
    label: modeLabel(name),
    colour: modeColour(data, name),
    values: years.map((_, index) => stations.filter((station) => station.modes[index] === name).length),
  }));
  const charts = [
    byStage('Investment by year', currency, invested),
    byStage(
      'Cost by year',
      `${currency} a year`,
      years.map((year) => year.cost_per_year_by_stage ?? {}),
    ),
    { title: 'Stations by mode', unit: 'stations', series: modes },
    byTechnology('Hydrogen made at nodes', 't a year', 'hydrogen_t_per_year'),
    byTechnology('Power made at nodes', 'MWh a year', 'power_mwh_per_year'),
  ];
  return charts
    .map((chart) => ({
      ...chart,
      series: chart.series.filter(({ values }) => values.some((value) => Math.abs(value) > 1e-3)),
    }))
    .filter(({ series }) => series.length > 0)
    .map((chart) => yearBars(parent, years, chart, onYear));
}

/** @typedef {{title: string, unit: string, series: import('./charts.js').Bars[]}} YearBars */

/** @type {(parent: HTMLElement, years: SummaryYear[], content: YearBars, onYear: (index: number) => void) => import('chart.js').Chart} */
function yearBars(parent, years, content, onYear) {
  const totals = years.map((_, index) => sum(content.series.map(({ values }) => values[index])));
  const { divisor, unit } = moneyScale(largest(totals), content.unit);
  const datasets = content.series.map(({ label, colour, values }) => ({
    label,
    data: values.map((value) => value / divisor),
    backgroundColor: colour,
    maxBarThickness: 70,
  }));
  const options = {
    interaction: { mode: 'index', intersect: false },
    onClick: (/** @type {any} */ _, /** @type {any[]} */ [bar]) => bar && onYear(bar.index),
    scales: {
      x: { stacked: true, grid: { display: false } },
      y: { stacked: true, title: { display: true, text: unit }, ticks: unit === 'stations' ? { precision: 0 } : {} },
    },
    plugins: {
      tooltip: { callbacks: { label: (/** @type {any} */ bar) => `${bar.dataset.label}: ${amount(bar.raw, unit)}` } },
    },
  };
  const labels = years.map(({ year }) => `${year}`);
  return chartCard(parent, content.title, { type: 'bar', data: { labels, datasets }, options }, () =>
    table(
      [unit, ...datasets.map(({ label }) => label), 'Total'],
      labels.map((label, at) => [label, ...datasets.map(({ data }) => amount(data[at])), amount(totals[at] / divisor)]),
    ),
  );
}

/**
 * The slider through the investment years, with the figures of the chosen one.
 * @param {ViewData} data
 * @param {SummaryYear[]} years
 * @param {(index: number) => void} onYear
 */
export function yearSlider(data, years, onYear) {
  const { currency } = data.summary;
  const slider = el('input', { type: 'range', min: '0', max: `${years.length - 1}`, ariaLabel: 'Investment year' });
  slider.oninput = () => onYear(slider.valueAsNumber);
  const [name, figures, moves] = [el('strong'), el('output'), el('div', { className: 'remarks' })];
  const ends = [years[0], years[years.length - 1]].map(({ year }) => el('small', {}, `${year}`));
  return {
    elements: [el('div', { className: 'timeline card years' }, name, ends[0], slider, ends[1], figures), moves],
    /** @param {number} index */
    show(index) {
      const { year, span_years: span, cost_per_kg: cost, ...rest } = years[index];
      slider.valueAsNumber = index;
      slider.ariaValueText = `${year}`;
      fill(name, span > 1 ? `${year}–${year + span - 1}` : `${year}`);
      fill(
        figures,
        cost !== null && `${perKg(cost, currency)}, `,
        `${money(rest.cost_per_year, currency)} a year; ${money(rest.investment, currency)} invested in ${year}`,
      );
      const moved = (data.rollout?.stations ?? [])
        .filter(({ modes }) => modes[index - 1] && modes[index] && modes[index - 1] !== modes[index])
        .map((station) =>
          el('li', {}, `${station.name}: ${modeLabel(station.modes[index - 1])} → ${modeLabel(station.modes[index])}`),
        );
      fill(
        moves,
        moved.length > 0 &&
          el(
            'details',
            {},
            el('summary', {}, `A new mode in ${year} for ${counted(moved.length, 'station')}`),
            el('ul', {}, ...moved),
          ),
      );
    },
  };
}
