import { chartPicture } from './chart-picture.js';
import { el, table } from './dom.js';
import { amount, fixed, largest, moneyScale } from './format.js';
import { INK } from './palette.js';
import { onPaper, saveButtons } from './pictures.js';
import { FONT_FAMILY, textWidthPx } from './symbols.js';

/** @typedef {import('chart.js').ChartConfiguration<any, any>} Configuration */
/** @typedef {{label: string, colour: string, values: number[]}} Bars */

Object.assign(Chart.defaults, { animation: false, maintainAspectRatio: false, color: INK, locale: 'en' });
Chart.defaults.font.family = FONT_FAMILY;
Chart.defaults.borderColor = '#e6e9ec';
Chart.defaults.plugins.legend.position = 'bottom';
Chart.defaults.plugins.legend.labels.boxWidth = 12;
// Values that differ only by the solver's noise would fill an axis with digits.
Chart.register({
  id: 'leastSpan',
  afterDataLimits(_, { scale }) {
    const missing = Math.max(0.01, 0.01 * Math.abs(scale.max)) - (scale.max - scale.min);
    if (scale.type === 'linear' && missing > 0) {
      const low = Math.abs(scale.min) < 1e-6 ? 0 : scale.min - missing / 2;
      Object.assign(scale, { min: low, max: low + scale.max - scale.min + missing });
    }
  },
});

const PAPER_CHART_PX = { width: 440, wide: 900, height: 250 };

/**
 * Adds a chart to a parent that is in the page, with its figures as a table for those who cannot see or hover.
 * @param {HTMLElement} parent
 * @param {string} title
 * @param {Configuration} configuration
 * @param {() => HTMLElement} figures
 */
export function chartCard(parent, title, configuration, figures) {
  const canvas = el('canvas', { role: 'img', ariaLabel: title });
  const rows = el('div', { className: 'scrolling', tabIndex: 0 });
  const asTable = el(
    'details',
    { ontoggle: () => rows.replaceChildren(figures()) },
    el('summary', {}, 'As a table'),
    rows,
  );
  const frame = el('div', { className: 'chart' }, canvas);
  const paper = onPaper(() => {
    const { width, wide, height } = PAPER_CHART_PX;
    chart.resize(
      card.classList.contains('wide') ? wide : width,
      Math.max(height, parseFloat(frame.style.minHeight) || 0),
    );
    const whole = chartPicture(chart);
    chart.resize();
    return whole;
  });
  const heading = el(
    'header',
    {},
    el('h2', {}, title),
    saveButtons(title, () => chartPicture(chart)),
  );
  const card = el('section', { className: 'card' }, heading, frame, paper, asTable);
  parent.append(card);
  const chart = new Chart(canvas, configuration);
  return chart;
}

/**
 * Horizontal bars of costs per kg, stacked, each with its total at its end.
 * @param {HTMLElement} parent
 * @param {string} title
 * @param {{labels: string[], series: Bars[], currency: string, legend?: boolean, unit?: string}} content
 */
export function costBars(parent, title, { labels, series, currency, legend = true, unit = `${currency}/kg` }) {
  const totals = labels.map((_, row) => series.reduce((total, { values }) => total + values[row], 0));
  /** @type {import('chart.js').Plugin} */
  const totalsAtEnds = {
    id: 'totals',
    afterDatasetsDraw({ ctx, scales }) {
      Object.assign(ctx, {
        fillStyle: INK,
        textBaseline: 'middle',
        textAlign: 'left',
        font: `12px ${FONT_FAMILY}`,
      });
      totals.forEach((total, row) => {
        const end = series.reduce((sofar, { values }) => sofar + Math.max(0, values[row]), 0);
        ctx.fillText(fixed(total, 2), scales.x.getPixelForValue(end) + 5, scales.y.getPixelForValue(row));
      });
    },
  };
  const configuration = {
    type: 'bar',
    data: {
      labels,
      datasets: series.map(({ label, colour, values }) => ({
        label,
        data: values,
        backgroundColor: colour,
        maxBarThickness: 34,
      })),
    },
    options: {
      indexAxis: 'y',
      layout: { padding: { right: 10 + largest(totals.map((total) => textWidthPx(fixed(total, 2), 12))) } },
      scales: {
        x: { stacked: true, title: { display: true, text: unit } },
        y: {
          stacked: true,
          grid: { display: false },
          ticks: { autoSkip: false, callback: (/** @type {number} */ row) => labels[row].split(/, (?=\d)/) },
        },
      },
      plugins: {
        // Hiding a series would leave totals that no longer match the bars.
        legend: { display: legend, onClick: null },
        tooltip: {
          callbacks: { label: (/** @type {any} */ bar) => `${bar.dataset.label}: ${fixed(bar.raw, 3)} ${unit}` },
        },
      },
    },
    plugins: [totalsAtEnds],
  };
  const stacked = labels.some((_, row) => series.filter(({ values }) => values[row] !== 0).length > 1);
  const columns = [...(stacked ? series : []), { label: 'Total', values: totals }];
  const chart = chartCard(parent, title, configuration, () =>
    table(
      [unit, ...columns.map(({ label }) => label)],
      labels.map((label, row) => [label, ...columns.map(({ values }) => fixed(values[row], 3))]),
    ),
  );
  chart.canvas.parentElement?.style.setProperty('min-height', `${70 + 17 * labels.length}px`);
  return chart;
}

/**
 * The best plan and the lower bound over the time of the search.
 * @param {HTMLElement} parent
 * @param {string} currency
 * @param {Progress[]} history
 */
export function convergenceChart(parent, currency, history, levelised = false) {
  const yearly = history.every((state) => (state.cost_per_kg ?? state.lower_bound_per_kg) === null);
  const most = largest(history.map((state) => state.cost_per_year ?? state.lower_bound_per_year ?? 0));
  const { divisor, unit } = yearly ? moneyScale(most, `${currency} a year`) : { divisor: 1, unit: `${currency}/kg` };
  /** @type {(perYear: number | null) => number | null} */
  const scaled = (perYear) => (perYear === null ? null : perYear / divisor);
  const line = { stepped: true, borderWidth: 2, pointRadius: 2, data: [] };
  const configuration = {
    type: 'line',
    data: {
      datasets: [
        { ...line, label: 'Best plan', borderColor: INK, backgroundColor: INK },
        { ...line, label: 'Lower bound', borderColor: '#7d8791', backgroundColor: '#fff', borderDash: [5, 3] },
      ],
    },
    options: {
      scales: {
        x: { type: 'linear', min: 0, title: { display: true, text: 'Solving time, s' } },
        y: { grace: '10%', title: { display: true, text: unit } },
      },
    },
  };
  let shown = history;
  const chart = chartCard(parent, `Plan against bound${levelised ? ', levelised' : ''}`, configuration, () =>
    table(
      ['Time', `Best plan, ${unit}`, `Lower bound, ${unit}`],
      shown.map(({ seconds, cost_per_kg: cost, lower_bound_per_kg: bound }) => [
        amount(seconds, 's'),
        ...[cost, bound].map((value) => (value === null ? '–' : fixed(value, 4))),
      ]),
    ),
  );
  /** @param {Progress[]} states */
  const show = (states) => {
    shown = yearly
      ? states.map((state) => ({
          ...state,
          cost_per_kg: scaled(state.cost_per_year),
          lower_bound_per_kg: scaled(state.lower_bound_per_year),
        }))
      : states;
    chart.data.datasets[0].data = shown.map((state) => ({ x: state.seconds, y: state.cost_per_kg }));
    chart.data.datasets[1].data = shown.map((state) => ({ x: state.seconds, y: state.lower_bound_per_kg }));
    chart.update();
  };
  show(history);
  return { chart, show };
}
