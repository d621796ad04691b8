import { assetsSection, yearsSection } from './assets.js';
import { assumptionsSection } from './assumptions.js';
import { convergenceChart } from './charts.js';
import { cleanView } from './clean-view.js';
import { el, fill, table } from './dom.js';
import { financeView } from './finance-view.js';
import { amount } from './format.js';
import { futureCharts, futurePicker } from './futures-view.js';
import { headline } from './headline.js';
import { limitsSection } from './limits.js';
import { inWords } from './palette.js';
import { planView } from './plan-view.js';
import { rolloutCharts, yearSlider } from './rollout-view.js';
import { systemView } from './system-view.js';

const POLICY_LABELS = new Map([
  ['co2_cap', 'Cap on CO₂'],
  ['clean_share', 'Clean share'],
  ['min_storage', 'Minimum storage'],
  ['min_size', 'Minimum size'],
  ['build_limit', 'Build limit'],
  ['min_utilisation', 'Minimum utilisation'],
  ['on_site', 'On-site production'],
]);

/**
 * Adds the whole view of a run to a parent that is in the page: its supply chain and its energy system, year by year.
 * @param {HTMLElement} parent
 * @param {ViewData} data
 * @param {ViewOptions} options the query holds what is shown, so that the address can
 */
export function runView(parent, data, { query, onQuery, tiles, choices }) {
  const { summary, system_layout: layout } = data;
  const years = summary.years ?? [];
  const futures = summary.futures ?? [];
  // A future takes a year's place.
  const period = futures.length > 0 ? 'future' : 'year';
  const periods = [...years.map(({ year }) => `${year}`), ...futures.map(({ name }) => name)];
  const byYear = yearsOf(data);
  const allYears = byYear.flatMap(({ system }) => (system ? [system] : []));
  // The year and each part of the view keep their own keys in the query.
  /** @type {Record<string, URLSearchParams>} */
  let queries = {};
  /** @type {{map?: L.Map, destroy: () => void}[]} */
  let parts = [];
  let shown = -1;

  const [overYears, body, returns] = [el('div', { className: 'charts' }), el('div'), el('div')];
  const slider =
    years.length > 0
      ? yearSlider(data, years, onYear)
      : futures.length > 0
        ? futurePicker(summary, futures, onYear)
        : null;
  parent.append(
    headline(data),
    years.length > 0 ? yearsSection(byYear) : '',
    overYears,
    el('div', {}, ...(slider?.elements ?? []), body),
    returns,
    assumptionsSection(data) ?? '',
    limitsSection(data),
  );
  const charts =
    years.length > 0
      ? rolloutCharts(overYears, data, years, onYear)
      : futures.length > 0
        ? futureCharts(overYears, summary, futures, onYear)
        : [];
  const siteNames = new Map(data.sites.map(({ id, name }) => [id, name]));
  const finance =
    summary.finance && data.finance
      ? [financeView(returns, summary.finance, data.finance, { currency: summary.currency, siteNames })]
      : [];
  follow(query);

  /** @param {URLSearchParams} next */
  function follow(next) {
    /** @param {string[]} keys */
    const only = (...keys) => new URLSearchParams([...next].filter(([key]) => keys.includes(key)));
    queries = { year: only(period), chain: only('show', 'step'), system: only('node', 'link', 'carrier', 'week') };
    const index = periods.indexOf(next.get(period) ?? '');
    show(index < 0 ? byYear.length - 1 : index);
  }

  /** @param {number} index */
  function onYear(index) {
    if (index !== shown) {
      show(index);
      keep('year')(new URLSearchParams({ [period]: periods[index] }));
    }
  }

  /** @type {(part: string) => (next: URLSearchParams) => void} */
  function keep(part) {
    return (next) => {
      queries[part] = next;
      onQuery(new URLSearchParams(Object.values(queries).flatMap((own) => [...own])));
    };
  }

  /** @param {number} index */
  function show(index) {
    const year = byYear[(shown = index)];
    const views = parts.map(({ map }) => map && { centre: map.getCenter(), zoom: map.getZoom() });
    // An empty body would shorten the page, and so move it.
    body.style.minHeight = `${body.offsetHeight}px`;
    parts.forEach((part) => part.destroy());
    parts = [];
    slider?.show(index);
    fill(body);
    const afterMap = assetsSection(year);
    if (data.sites.length > 0) {
      parts.push(planView(body, year, { query: queries.chain, onQuery: keep('chain'), tiles, afterMap, choices }));
    }
    if (layout && year.system) {
      const system = { layout, year: year.system, allYears };
      parts.push(
        systemView(body, year, system, {
          query: queries.system,
          onQuery: keep('system'),
          tiles,
          choices,
          afterMap: afterMap?.isConnected ? undefined : afterMap,
        }),
      );
    }
    // These fill up the last row of charts.
    const grid = /** @type {HTMLElement} */ ([...body.querySelectorAll('.charts:not(.steps)')].at(-1) ?? body);
    grid.append(year.summary.binding_policies?.length ? bindingPolicies(year.summary) : '');
    if (data.convergence.some((state) => state.cost_per_year ?? state.lower_bound_per_year)) {
      parts.push(convergenceChart(grid, summary.currency, data.convergence, years.length > 0).chart);
    }
    if (data.footprints?.[index].plants.length) {
      parts.push(cleanView(body, year.summary, data.footprints[index]));
    }
    body.style.minHeight = '';
    views.forEach((view, at) => view && parts[at].map?.setView(view.centre, view.zoom, { animate: false }));
  }

  return { follow, destroy: () => [...parts, ...charts, ...finance].forEach((part) => part.destroy()) };
}

/**
 * A run as one view's data for each of its investment years or futures.
 * @param {ViewData} data
 * @returns {ViewData[]}
 */
export function yearsOf(data) {
  return [...(data.rollout?.earlier_years ?? data.other_futures ?? []), {}].map((part, index) => ({
    ...data,
    ...part,
    summary: { ...data.summary, ...(data.summary.years ?? data.summary.futures)?.[index] },
  }));
}

/** @param {Summary} summary */
function bindingPolicies({ binding_policies: policies, currency }) {
  const rows = (policies ?? []).map(({ limit, subject, marginal_cost_per_year: cost, per_unit: unit }) => [
    [POLICY_LABELS.get(limit) ?? inWords(limit), subject && inWords(subject)].filter(Boolean).join(': '),
    amount(cost, `${currency} a year per ${unit}`),
  ]);
  return el(
    'section',
    { className: 'card policies' },
    el('h2', {}, 'Policies that bind'),
    el(
      'div',
      { className: 'scrolling', tabIndex: 0 },
      table(['Limit', 'Cost of making it stricter, at the margin'], rows),
    ),
  );
}
