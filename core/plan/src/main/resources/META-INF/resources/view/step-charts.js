import { chartCard } from './charts.js';
import { table } from './dom.js';
import { amount } from './format.js';
import { ALERT, INK, inWords } from './palette.js';
import { unpackSeries } from './series.js';
import { FAMILY_UNITS } from './technologies.js';

/** @typedef {import('./series.js').StepWindow} StepWindow */
/** @typedef {{label: string, colour: string, values: number[]}} StepSeries */
/** @typedef {{window: StepWindow, onDay: (day: number) => void}} StepContext */

// In the order of stacking, from the axis outwards.
const BALANCE_ROLES = [
  { role: 'unit' },
  { role: 'store' },
  { role: 'import', label: 'Net import', colour: '#9aa4ae' },
  { role: 'intake', label: 'To plants', colour: '#7d8791' },
  { role: 'losses', label: 'Losses on the way', colour: '#c9ced4' },
  { role: 'rationed', label: 'Rationed', colour: ALERT },
  { role: 'curtailed', label: 'Curtailed', colour: '#e8e4d0' },
];

/**
 * Dispatch, store levels and prices, for each of power and hydrogen that has any.
 * @param {HTMLElement} parent
 * @param {ViewData} data
 * @param {Operation[]} operation
 * @param {StepContext & {colourOf: (technology: string) => string}} context
 */
export function operationCharts(parent, data, operation, context) {
  const { window, colourOf } = context;
  /** @type {(family: Family, role: string) => {technology: string, steps: Float64Array}[]} */
  const seriesOf = (family, role) =>
    operation
      .filter((series) => series.carrier === family && series.role === role)
      .map(({ technology, values }) => ({ technology, steps: unpackSeries(values, data.steps) }));

  return /** @type {Family[]} */ (['power', 'hydrogen']).flatMap((family) => {
    const units = FAMILY_UNITS[family];
    /** @type {(role: string, label: string) => StepSeries[]} */
    const lines = (role, label) =>
      seriesOf(family, role).map(({ steps }) => ({ label, colour: INK, values: window.means(steps) }));
    const areas = BALANCE_ROLES.flatMap(({ role, label, colour }) =>
      seriesOf(family, role)
        .map(({ technology, steps }) => ({
          label: label ?? inWords(technology),
          colour: colour ?? colourOf(technology),
          values: window.means(steps),
          swing: swingOf(steps),
        }))
        // Steady units lie at the bottom, so that the others' shapes can be read.
        .sort((a, b) => a.swing - b.swing),
    );
    const levels = seriesOf(family, 'level').map(({ technology, steps }) => ({
      label: inWords(technology),
      colour: colourOf(technology),
      values: window.atEdges(steps),
    }));
    const price = `${data.summary.currency}/${units.price}`;
    return [
      {
        title: `${units.label}: supply above the axis, use below`,
        unit: units.rate,
        areas,
        lines: lines('demand', 'Demand'),
        wide: true,
      },
      { title: `${units.label} in store`, unit: units.amount, areas: levels, lines: [], levels: true },
      { title: `Marginal price of ${family}`, unit: price, areas: [], lines: lines('price', 'Price') },
    ]
      .filter((chart) => chart.areas.some(({ values }) => values.some(Boolean)) || chart.lines.length > 0)
      .map((chart) => stepChart(parent, context, chart));
  });
}

/** @param {Float64Array} steps */
function swingOf(steps) {
  const change = steps.reduce((total, value, step) => total + Math.abs(value - (steps[step - 1] ?? value)), 0);
  return change / steps.reduce((total, value) => total + Math.abs(value), 0);
}

/**
 * What is positive stacks upwards and what is negative downwards, which Chart.js does not do for areas.
 * @param {StepSeries[]} areas
 */
function stackedBothWays(areas) {
  return [1, -1].flatMap((sign) => {
    /** @type {number[]} */
    let tops = [];
    return areas
      .filter(({ values }) => values.some((value) => sign * value > 0))
      .map((area) => {
        const own = area.values.map((value) => (sign * value > 0 ? value : 0));
        tops = own.map((value, point) => value + (tops[point] ?? 0));
        return { ...area, values: own, tops };
      });
  });
}

/**
 * @param {HTMLElement} parent
 * @param {StepContext} context
 * @param {{title: string, unit: string, areas: StepSeries[], lines: StepSeries[], levels?: boolean, wide?: boolean}} content
 */
function stepChart(parent, { window, onDay }, { title, unit, areas, lines, levels, wide }) {
  const { edges } = window;
  const drawn = [...lines.map((line) => ({ ...line, tops: line.values })), ...stackedBothWays(areas)];
  const datasets = drawn.map(({ label, colour, values, tops }, index) => ({
    label,
    data: edges.map((x, at) => ({ x, y: tops[Math.min(at, tops.length - 1)], own: values[at] })),
    stepped: !levels,
    backgroundColor: colour,
    borderColor: colour,
    borderWidth: index < lines.length ? 1.5 : 0,
    pointRadius: 0,
    pointHoverRadius: 0,
    fill: index >= lines.length && 'origin',
  }));
  const options = {
    interaction: { mode: 'index', intersect: false },
    onClick: (/** @type {any} */ event, /** @type {any} */ _, /** @type {any} */ chart) =>
      onDay(chart.scales.x.getValueForPixel(event.x)),
    scales: {
      x: {
        type: 'linear',
        min: edges[0],
        max: edges[edges.length - 1],
        afterBuildTicks: (/** @type {any} */ axis) => (axis.ticks = window.ticks.map((value) => ({ value }))),
        ticks: { maxRotation: 0, autoSkipPadding: 8, callback: window.tickLabel },
      },
      y: { beginAtZero: true, title: { display: true, text: unit } },
    },
    plugins: {
      legend: {
        display: areas.length > 0,
        // Hiding an area would leave those above it in the air.
        onClick: null,
        labels: {
          filter: (/** @type {any} */ item) =>
            drawn.findIndex(({ label, colour }) => label === item.text && colour === item.fillStyle) ===
            item.datasetIndex,
        },
      },
      tooltip: {
        filter: (/** @type {any} */ point) =>
          point.datasetIndex < lines.length ? Number.isFinite(point.raw.own) : !!point.raw.own,
        callbacks: {
          title: (/** @type {any[]} */ [point]) => point && window.label(point.raw.x),
          label: (/** @type {any} */ point) => `${point.dataset.label}: ${amount(point.raw.own, unit)}`,
        },
      },
    },
  };
  const columns = [...lines, ...areas];
  const chart = chartCard(parent, title, { type: 'line', data: { datasets }, options }, () =>
    table(
      [unit, ...columns.map(({ label }) => label)],
      columns[0].values.map((_, at) => [
        window.label(edges[at]),
        ...columns.map(({ values }) => (Number.isNaN(values[at]) ? '–' : amount(values[at]))),
      ]),
    ),
  );
  parent.lastElementChild?.classList.toggle('wide', !!wide);
  chart.resize();
  return chart;
}
