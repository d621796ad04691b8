import { costBars } from './charts.js';
import { el, fill } from './dom.js';
import { largest, moneyScale, sum } from './format.js';
import { mapPictures } from './map-picture.js';
import { STAGES, inWords, lowered } from './palette.js';
import { stepAxis } from './series.js';
import { operationCharts } from './step-charts.js';
import { systemDetails } from './system-details.js';
import { systemMap } from './system-map.js';
import { FAMILY_UNITS, familyOf, technologyColours } from './technologies.js';

/**
 * Adds one year of an energy system to a parent that is in the page: its map, sizes, dispatch, levels and prices.
 * @param {HTMLElement} parent
 * @param {ViewData} data
 * @param {{layout: SystemLayout, year: SystemYear, allYears: SystemYear[]}} system
 * @param {ViewOptions & {afterMap?: Node}} options
 */
export function systemView(parent, data, system, { query, onQuery, tiles, afterMap, choices }) {
  const { layout, year } = system;
  const axis = stepAxis(data, layout);
  const colourOf = technologyColours(layout.technologies);
  const families = /** @type {Family[]} */ (['power', 'hydrogen']).filter((family) =>
    year.operation.some(({ carrier }) => carrier === family),
  );
  const state = systemStateOf(query, data, year, axis.weeks);

  const panel = el('div', { className: 'details', ariaLive: 'polite', tabIndex: 0 });
  const canvas = el('div', { className: 'map', role: 'application', ariaLabel: 'Map of the energy system' });
  const key = el('div', { className: 'key' });
  const places = placeChooser(layout, year, pick);
  const lone = layout.nodes.length === 1;
  const weeks = el('input', { type: 'range', min: '0', max: `${axis.weeks}`, ariaLabel: 'Week of the year' });
  weeks.oninput = () => change({ week: weeks.valueAsNumber === 0 ? null : weeks.valueAsNumber - 1 });
  const whole = el('button', { type: 'button', onclick: () => change({ week: null }) }, axis.whole);
  const [scope, caption] = [el('strong'), el('output')];
  const grid = el('div', { className: 'charts steps' });
  const totals = el('div', { className: 'charts' }, lone && el('section', { className: 'card lone' }, panel));
  const stage = el(
    'div',
    { className: 'stage system card' },
    key,
    el('div', { className: 'map-column' }, canvas),
    el('div', { className: 'panel' }, el('div', { className: 'finder' }, places), !lone && panel),
  );
  stage.addEventListener('keydown', (event) => event.key === 'Escape' && pick({}));
  const bar = el(
    'div',
    { className: 'timeline card weeks' },
    scope,
    axis.weeks > 0 && whole,
    axis.weeks > 0 && weeks,
    caption,
  );
  parent.append(lone ? '' : stage, afterMap ?? '', lone ? totals : '', el('div', {}, bar, grid), lone ? '' : totals);

  const drawing = lone ? null : systemMap(canvas, system, { tiles, land: data.land, colourOf, onPick: pick });
  if (drawing) {
    const { buttons, paper } = mapPictures(`${data.summary.scenario}: map of the energy system`, drawing);
    canvas.after(buttons);
    stage.after(paper);
  }
  const switches = families.map((family) =>
    el('button', { type: 'button', onclick: () => change({ family }) }, FAMILY_UNITS[family].label),
  );
  key.append(el('div', { className: 'switches', hidden: switches.length < 2 }, ...switches), drawing?.legend ?? '');
  const costs = technologyCosts(totals, data.summary, year);
  /** @type {import('chart.js').Chart[]} */
  let charts = [];
  show();

  /** @param {Partial<SystemState>} part */
  function pick(part) {
    const link = year.assets.find(({ asset }) => asset === part.link);
    change({ node: '', link: '', ...part, ...(link && { family: familyOf(link.carrier) }) });
  }

  /** @param {Partial<SystemState>} part */
  function change(part) {
    Object.assign(state, part);
    show();
    const { node, link, family, week } = state;
    const entries = Object.entries({ node, link, carrier: family, week: week === null ? '' : `${week + 1}` });
    onQuery(new URLSearchParams(entries.filter(([, value]) => value)));
  }

  function show() {
    drawing?.show(state);
    switches.forEach((button, index) => (button.ariaPressed = `${families[index] === state.family}`));
    places.value = state.link ? `link:${state.link}` : state.node && `node:${state.node}`;
    fill(
      panel,
      systemDetails(data, layout, year, state),
      choices?.({ asset: year.assets.find(({ asset }) => asset === state.link) }, data),
    );

    const index = layout.nodes.findIndex(({ id }) => id === state.node);
    const own = year.nodes[index]?.operation;
    const window = axis.window(state.week);
    const lacking = index >= 0 && !lone ? ' (single nodes are in the tables)' : '';
    fill(scope, own || lone ? layout.nodes[Math.max(0, index)].name : `All nodes${lacking}`);
    const zoomable = axis.weeks > 0 && state.week === null;
    fill(caption, window.caption, zoomable && '. Slide, or click a chart, for one week.');
    weeks.valueAsNumber = state.week === null ? 0 : state.week + 1;
    weeks.ariaValueText = window.caption;
    whole.ariaPressed = `${state.week === null}`;
    /** @param {number} day */
    const onDay = (day) =>
      // Chart.js goes on with the chart after a click, so it must outlast it.
      zoomable && setTimeout(() => change({ week: Math.max(0, Math.min(axis.weeks - 1, Math.floor(day / 7))) }));
    // An empty grid would shorten the page, and so move it.
    grid.style.minHeight = `${grid.offsetHeight}px`;
    charts.forEach((chart) => chart.destroy());
    charts = operationCharts(fill(grid), data, own ?? year.operation, { window, onDay, colourOf });
    grid.style.minHeight = '';
  }

  return {
    map: drawing?.map,
    destroy() {
      [...charts, costs].forEach((chart) => chart?.destroy());
      drawing?.map.remove();
    },
  };
}

/** @type {(query: URLSearchParams, data: ViewData, year: SystemYear, weeks: number) => SystemState} */
function systemStateOf(query, { summary }, year, weeks) {
  const week = Number(query.get('week'));
  const carrier = query.get('carrier') ?? (summary.system?.demand_mwh_per_year ? 'power' : 'hydrogen');
  return {
    node: year.nodes.find(({ node }) => node === query.get('node'))?.node ?? '',
    link: year.assets.find(({ asset, type }) => type === 'link' && asset === query.get('link'))?.asset ?? '',
    family: familyOf(carrier),
    week: Number.isInteger(week) && week >= 1 && week <= weeks ? week - 1 : null,
  };
}

/** @type {(layout: SystemLayout, year: SystemYear, onPick: (pick: Partial<SystemState>) => void) => HTMLSelectElement} */
function placeChooser({ nodes }, { assets }, onPick) {
  /** @param {string} end */
  const name = (end) => nodes.find(({ id }) => id === end)?.name;
  const links = assets.filter(({ type }) => type === 'link');
  const select = el(
    'select',
    { ariaLabel: 'Node or link' },
    el('option', { value: '' }, 'The whole system'),
    el('optgroup', { label: 'Nodes' }, ...nodes.map((node) => el('option', { value: `node:${node.id}` }, node.name))),
    el(
      'optgroup',
      { label: 'Links' },
      ...links.map((link) =>
        el(
          'option',
          { value: `link:${link.asset}` },
          `${name(link.node)} – ${name(link.to)}, ${lowered(inWords(link.technology))}`,
        ),
      ),
    ),
  );
  select.onchange = () =>
    onPick({ [select.value.startsWith('link') ? 'link' : 'node']: select.value.slice('node:'.length) });
  return select;
}

/** @type {(parent: HTMLElement, summary: Summary, year: SystemYear) => import('chart.js').Chart | null} */
function technologyCosts(parent, summary, { assets }) {
  const rationing = {
    technology: 'Rationing',
    stage: 'rationing',
    cost_per_year: summary.cost_per_year_by_stage?.rationing ?? 0,
  };
  const lines = [...assets, rationing].filter((line) => Math.abs(line.cost_per_year) >= 0.5);
  const labels = [
    ...new Set(
      STAGES.flatMap(({ key }) => lines.filter(({ stage }) => stage === key)).map(({ technology }) => technology),
    ),
  ];
  const costs = STAGES.map((stage) => ({
    ...stage,
    values: labels.map((label) =>
      sum(
        lines.filter((line) => line.technology === label && line.stage === stage.key).map((line) => line.cost_per_year),
      ),
    ),
  })).filter(({ values }) => values.some(Boolean));
  const { divisor, unit } =
    summary.cost_per_kg === null
      ? moneyScale(largest(costs.flatMap(({ values }) => values)), `${summary.currency} a year`)
      : { divisor: 1000 * summary.demand_t_per_year, unit: `${summary.currency}/kg` };
  const series = costs.map((stage) => ({ ...stage, values: stage.values.map((value) => value / divisor) }));
  return labels.length > 0
    ? costBars(parent, 'Cost by technology', { labels: labels.map(inWords), series, currency: summary.currency, unit })
    : null;
}
