import { el, fill, table } from './dom.js';
import { costText, counted, gapPercent, money } from './format.js';
import { modeLabel, namedModeColour } from './palette.js';
import { sweepCharts, sweepValue } from './sweep-charts.js';
import { technologyColours } from './technologies.js';

const MOST_BARS = 12;

/**
 * Adds a sweep's charts and table to a parent that is in the page.
 * @param {HTMLElement} parent
 * @param {SweepData} data
 */
export function sweepView(parent, { keys, points }) {
  const choices = keys.map((_, axis) => [...new Set(points.map(({ values }) => values[axis]))]);
  const technologies = [
    ...new Set(
      points.flatMap(({ figures }) =>
        Object.keys(figures).flatMap((key) => /^system\.cost_per_year\.(.*)/s.exec(key)?.slice(1) ?? []),
      ),
    ),
  ];
  const along = el('select', { onchange: show }, ...keys.map((key) => el('option', {}, key)));
  const filters = choices.map((values, axis) =>
    el(
      'select',
      { onchange: show, ariaLabel: `Value of ${keys[axis]}` },
      el('option', {}, 'All'),
      ...values.map((value) => el('option', {}, value)),
    ),
  );
  filters.forEach((filter) => (filter.selectedIndex = points.length > MOST_BARS ? 1 : 0));
  const labels = filters.map((filter, axis) => el('label', {}, `${keys[axis]} `, filter));
  const controls = el(
    'div',
    { className: 'timeline card', hidden: keys.length < 2 },
    el('label', {}, 'Along the axis ', along),
    ...labels,
  );
  const [modes, grid] = [el('div'), el('div', { className: 'charts' })];
  const open = points.filter(({ status }) => status !== 'solved');
  const statuses = [...new Set(open.map(({ status }) => status))].map(
    (status) => `${open.filter((point) => point.status === status).length} ${status.replace('_', ' ')}`,
  );
  parent.append(
    open.length > 0
      ? el(
          'p',
          { className: 'notice warning' },
          `Of ${counted(points.length, 'point')}: ${statuses.join(', ')}. See the table.`,
        )
      : '',
    modes,
    controls,
    grid,
    el('section', { className: 'card points' }, el('h2', {}, 'All points'), pointTable(keys, points)),
    el('p', { className: 'hint' }, 'Differences smaller than the gaps prove nothing. All figures are in sweep.csv.'),
  );
  /** @type {import('chart.js').Chart[]} */
  let charts = [];
  show();

  function show() {
    const axis = along.selectedIndex;
    labels.forEach((label, other) => (label.hidden = other === axis));
    /** @type {(...open: number[]) => SweepPoint[]} */
    const chosen = (...open) =>
      points.filter(({ values }) =>
        filters.every(
          ({ selectedIndex: at }, other) =>
            open.includes(other) || at === 0 || values[other] === choices[other][at - 1],
        ),
      );
    const others = keys.map((_, other) => other).filter((other) => other !== axis);
    const free = others.filter((other) => filters[other].selectedIndex === 0 && choices[other].length > 1);
    charts.forEach((chart) => chart.destroy());
    charts = sweepCharts(fill(grid), { points: chosen(axis), keys, along: axis, free }, technologies);
    const mapped = others.length > 0 && points.some(({ main_mode: mode }) => mode);
    fill(modes, mapped && modeMap(chosen(axis, others[0]), keys, choices, [axis, others[0]]));
  }
}

/**
 * The mode of the cheapest plan over two keys. Where further keys are open, it is the cheapest over all their values.
 * @type {(points: SweepPoint[], keys: string[], choices: string[][], axes: number[]) => HTMLElement}
 */
function modeMap(points, keys, choices, [across, down]) {
  const colourOf = technologyColours([...new Set(points.map(({ main_mode: mode }) => mode))]);
  /** @type {(x: string, y: string) => HTMLElement} */
  const cell = (x, y) => {
    /** @param {SweepPoint} point */
    const cost = (point) => point.figures.cost_per_year ?? Number.MAX_VALUE;
    const [best] = points
      .filter(({ values }) => values[across] === x && values[down] === y)
      .sort((a, b) => cost(a) - cost(b));
    const mode = best.main_mode;
    const box = el(
      'div',
      {},
      el('strong', {}, mode ? modeLabel(mode) : best.status.replace('_', ' ')),
      el('br'),
      pointCost(best),
    );
    box.style.setProperty('--colour', mode ? (namedModeColour(mode) ?? colourOf(mode)) : '#fff');
    return box;
  };
  const further = points.length > choices[across].length * choices[down].length;
  return el(
    'section',
    { className: 'card points' },
    el('h2', {}, 'The cheapest plan, and the mode that carries most in it'),
    el(
      'p',
      { className: 'hint' },
      `Across: ${keys[across]}. Down: ${keys[down]}.${further ? ' Each cell is the cheapest over the other keys.' : ''}`,
    ),
    table(
      ['', ...choices[across].map(sweepValue)],
      choices[down].map((y) => [sweepValue(y), ...choices[across].map((x) => cell(x, y))]),
      'mode-map',
    ),
  );
}

/** @param {SweepPoint} point */
function pointCost({ figures, currency, cost_basis: basis }) {
  const cost = costText(figures.cost_per_kg ?? null, figures.cost_per_year ?? null, currency);
  return basis === 'levelised' && figures.cost_per_year !== undefined ? `${cost}, levelised` : cost;
}

/** @type {(keys: string[], points: SweepPoint[]) => HTMLElement} */
function pointTable(keys, points) {
  return table(
    [...keys, 'Status', 'Cost', 'Gap', 'CO₂ a year', 'Plan'],
    points.map((point) => {
      const { gap, 'emissions.co2_t_per_year': co2 } = point.figures;
      return [
        ...point.values,
        el('div', { className: 'reason' }, point.status.replace('_', ' '), point.problem && `: ${point.problem}`),
        pointCost(point),
        gap === undefined ? '–' : gapPercent(gap),
        co2 === undefined ? '–' : money(co2, 't'),
        point.folder && el('a', { href: `${point.folder}/report.html` }, 'Report'),
      ];
    }),
  );
}
