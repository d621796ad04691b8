import { chartCard, costBars } from './charts.js';
import { table } from './dom.js';
import { amount, counted, largest, sum } from './format.js';
import { BOUGHT_POWER, INK, SOURCES, STAGES, itemLabel, modeColour, modeLabel, stagesOf } from './palette.js';
import { dateOfDay, firstDay, frameLabel } from './timeline.js';

const MONTH_STARTS = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/**
 * @param {HTMLElement} parent
 * @param {ViewData} data
 */
export function planCharts(parent, data) {
  const { summary } = data;
  /** @type {number | null} */
  let frame = null;
  const traced = data.sites.every((site) => site.kind !== 'station' || site.cost_per_year_by_stage);
  const perKgCharts =
    summary.cost_per_kg === null ? [byMode, productionByMode] : [byStage, byMode, productionByMode, byItem];
  const costs = perKgCharts
    .filter(
      (add) =>
        summary.verified && summary.demand_t_per_year > 0 && (traced || (add !== byMode && add !== productionByMode)),
    )
    .map((add) => add(parent, data));
  const yearly = summary.verified ? [production, storeLevels].flatMap((add) => add(parent, data, () => frame)) : [];
  return {
    /** @param {number | null} next */
    show(next) {
      frame = next;
      yearly.forEach((chart) => chart.draw());
    },
    destroy: () => [...costs, ...yearly].forEach((chart) => chart.destroy()),
  };
}

/** @type {(parent: HTMLElement, data: ViewData) => import('chart.js').Chart} */
function byStage(parent, { summary }) {
  const costs = stagesOf(summary).map(({ key, label }) => ({
    label,
    stage: key,
    cost: summary.cost_per_year_by_stage?.[key] ?? 0,
  }));
  return costBars(parent, 'Cost by stage', { ...colouredByStage(summary, costs), legend: false });
}

/** @type {(parent: HTMLElement, data: ViewData) => import('chart.js').Chart} */
function byItem(parent, { summary, cost_per_year_by_item: items }) {
  const costs = STAGES.flatMap(({ key }) =>
    Object.entries(items)
      .filter(([, { stage, cost_per_year: cost }]) => stage === key && Math.abs(cost) >= 0.5)
      .map(([item, { stage, cost_per_year: cost }]) => ({ label: itemLabel(item), stage, cost }))
      .sort((a, b) => b.cost - a.cost),
  );
  return costBars(parent, 'Cost by item', { ...colouredByStage(summary, costs), legend: false });
}

/**
 * @param {Summary} summary
 * @param {{label: string, stage: string, cost: number}[]} costs
 */
function colouredByStage({ currency, demand_t_per_year: demand }, costs) {
  const series = STAGES.map((stage) => ({
    ...stage,
    values: costs.map((line) => (line.stage === stage.key ? line.cost / (1000 * demand) : 0)),
  }));
  return { labels: costs.map(({ label }) => label), series, currency };
}

/** @param {string} stage */
const isProduction = (stage) => stage === 'production' || stage === 'power';

/** @type {(parent: HTMLElement, data: ViewData) => import('chart.js').Chart} */
function byMode(parent, data) {
  return modeBars(parent, data, 'Delivery cost by mode, without production', (stage) => !isProduction(stage));
}

/**
 * Apart from delivery, as a mode that happens to draw on a cheap plant would otherwise look cheap itself.
 * @type {(parent: HTMLElement, data: ViewData) => import('chart.js').Chart}
 */
function productionByMode(parent, data) {
  return modeBars(parent, data, 'Production cost at the plants that each mode draws on', isProduction);
}

/** @type {(parent: HTMLElement, data: ViewData, title: string, counts: (stage: string) => boolean) => import('chart.js').Chart} */
function modeBars(parent, { summary, sites, modes }, title, counts) {
  const all = sites.filter((site) => site.kind === 'station');
  const groups = [
    ...modes.map(({ name }) => ({ name: modeLabel(name), stations: all.filter((site) => site.mode === name) })),
    { name: 'All', stations: all },
  ]
    .map((group) => ({ ...group, kg: 1000 * sum(group.stations.map((site) => site.t_per_year ?? 0)) }))
    .filter(({ kg }) => kg > 0);
  return costBars(parent, title, {
    labels: groups.map(({ name, stations }) => `${name}, ${counted(stations.length, 'station')}`),
    series: stagesOf(summary)
      .filter(({ key }) => counts(key))
      .map((stage) => ({
        ...stage,
        values: groups.map(
          ({ stations, kg }) => sum(stations.map((site) => site.cost_per_year_by_stage?.[stage.key] ?? 0)) / kg,
        ),
      })),
    currency: summary.currency,
  });
}

/** @typedef {(parent: HTMLElement, data: ViewData, frame: () => number | null) => import('chart.js').Chart[]} YearChart */

/** @type {(data: ViewData, series: (number[] | undefined)[]) => number[]} */
const summed = (data, series) => data.frame_days.map((_, frame) => sum(series.map((values) => values?.[frame] ?? 0)));

/** @type {YearChart} */
function production(parent, data, frame) {
  /** @param {(site: Site) => boolean} wanted */
  const rate = (wanted) =>
    summed(
      data,
      data.sites.filter(wanted).map((site) => site.t_per_day),
    );
  const sources = SOURCES.map((source) => ({ ...source, values: rate((site) => site.source === source.key) }));
  const bought = summed(
    data,
    data.sites.map((site) => site.on_bought_power?.t_per_day),
  );
  const hasWind = data.sites.some((site) => site.source?.includes('wind'));
  const own = rate((site) => !!site.source?.endsWith('_electrolysis')).map((all, at) => Math.max(0, all - bought[at]));
  const areas = [
    ...sources.filter(({ key }) => !key.endsWith('_electrolysis')),
    { label: hasWind ? 'Electrolysis, own farms' : 'Electrolysis, solar', colour: SOURCES[1].colour, values: own },
    { label: 'Electrolysis, grid', colour: BOUGHT_POWER, values: bought },
  ];
  const line = { label: 'Demand', colour: INK, values: rate((site) => site.kind === 'station') };
  // A single step would be one flat block.
  return data.steps < 2
    ? []
    : [yearChart(parent, data, frame, { title: 'Production by source', unit: 't/day', areas, line })];
}

/** @type {YearChart} */
function storeLevels(parent, data, frame) {
  const stores = data.sites.filter((site) => site.kind !== 'station').flatMap((site) => site.stores);
  const title = 'Store levels at plants and hubs';
  if (stores.length === 0 || data.steps < 2) {
    return [];
  }
  const areas = data.modes.map(({ name }) => ({
    label: modeLabel(name),
    colour: modeColour(data, name),
    values: summed(
      data,
      stores.filter(({ mode }) => mode === name).map((store) => store.level_t),
    ),
  }));
  return [yearChart(parent, data, frame, { title, unit: 't', areas, levels: true })];
}

/**
 * Stacked areas over the days of the year. A rate holds for its whole step; a level is that at the step's end.
 * @param {HTMLElement} parent
 * @param {ViewData} data
 * @param {() => number | null} frame
 * @param {{title: string, unit: string, areas: Bars[], line?: Bars, levels?: boolean}} content
 * @typedef {import('./charts.js').Bars} Bars
 */
function yearChart(parent, data, frame, { title, unit, areas, line, levels }) {
  const days = [...data.frame_days, 0].map((_, index) => firstDay(data, index));
  const last = data.frame_days.length - 1;
  const series = [...(line ? [line] : []), ...areas.filter(({ values }) => largest(values) > 0)];
  const firstArea = line ? 1 : 0;
  const datasets = series.map(({ label, colour, values }, index) => ({
    label,
    // The first step follows the last, so the year starts at the level that it ends on.
    data: days.map((x, at) => ({ x, y: values[levels ? (at + last) % (last + 1) : Math.min(at, last)] })),
    stepped: !levels,
    backgroundColor: colour,
    borderColor: colour,
    borderWidth: index < firstArea ? 2 : 0,
    pointRadius: 0,
    stack: index < firstArea ? 'line' : 'areas',
    fill: index < firstArea ? false : index === firstArea ? 'origin' : '-1',
  }));
  /** @type {import('chart.js').Plugin} */
  const cursor = {
    id: 'cursor',
    afterDatasetsDraw({ ctx, scales, chartArea }) {
      const now = frame();
      if (now !== null) {
        const [from, to] = [days[now], days[now + 1]].map((day) => scales.x.getPixelForValue(day));
        ctx.fillStyle = `${INK}55`;
        ctx.fillRect(from, chartArea.top, Math.max(2, to - from), chartArea.height);
      }
    },
  };
  const options = {
    interaction: { mode: 'index', intersect: false },
    scales: {
      x: {
        type: 'linear',
        min: 0,
        max: days[last + 1],
        afterBuildTicks: (/** @type {any} */ axis) => (axis.ticks = MONTH_STARTS.map((value) => ({ value }))),
        ticks: {
          maxRotation: 0,
          autoSkipPadding: 8,
          callback: (/** @type {number} */ day) => dateOfDay(data, day + 1).split(' ')[1],
        },
      },
      y: { stacked: true, min: 0, title: { display: true, text: unit } },
    },
    plugins: {
      tooltip: {
        callbacks: {
          title: (/** @type {any[]} */ [point]) => dateOfDay(data, point.raw.x),
          label: (/** @type {any} */ point) => `${point.dataset.label}: ${amount(point.raw.y, unit)}`,
        },
      },
    },
  };
  return chartCard(parent, title, { type: 'line', data: { datasets }, options, plugins: [cursor] }, () =>
    table(
      [unit, ...series.map(({ label }) => label)],
      data.frame_days.map((_, at) => [frameLabel(data, at), ...series.map(({ values }) => amount(values[at]))]),
    ),
  );
}
