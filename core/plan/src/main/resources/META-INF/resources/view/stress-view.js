import { analysedMoney, findingCard, outlineMap, reportLink, scrollable, withTip } from './analysis-parts.js';
import { costBars } from './charts.js';
import { el, table } from './dom.js';
import { amount, largest, money, moneyScale, percent } from './format.js';
import { ALERT, CANDIDATE, STAGES } from './palette.js';

/** @type {(parent: HTMLElement, data: StressData, options: AnalysisOptions) => () => void} */
export function stressView(parent, data, options) {
  const { held, replanned, regret, currency } = data;
  const lacks = [
    held.shortfall_t_per_year && amount(held.shortfall_t_per_year, 't'),
    held.shortfall_mwh_per_year && amount(held.shortfall_mwh_per_year, 'MWh'),
  ].filter(Boolean);
  /** @type {(name: string, value: string, ...note: import('./dom.js').Child[]) => HTMLElement} */
  const figure = (name, value, ...note) =>
    el('div', {}, el('dt', {}, name), el('dd', { className: 'value' }, value), el('dd', {}, ...note));
  /** @type {(name: string, run: StressedRun, none: string) => HTMLElement} */
  const runFigure = (name, run, none) =>
    run.cost_per_year === null
      ? figure(
          name,
          'No plan',
          run.status === 'infeasible' ? none : 'None was found',
          run.problem && `: ${run.problem}`,
        )
      : figure(
          name,
          analysedMoney(data, run, 'cost'),
          `${money(run.cost_per_year, currency)} a year. `,
          reportLink(options, run.folder, 'Report'),
        );
  parent.append(
    el(
      'p',
      {},
      `The plan costs ${analysedMoney(data, data.plan, 'cost')}${data.cost_basis === 'levelised' ? ', levelised' : ''}. Changed: ${data.changes.join(', ')}.`,
    ),
    el(
      'dl',
      { className: 'key-figures' },
      runFigure('The design held', held, 'It cannot be operated, even with a shortfall'),
      figure(
        'Shortfall a year',
        held.cost_per_year === null ? '–' : lacks.join(' and ') || 'None',
        lacks.length > 0 && `It counts for ${analysedMoney(data, held, 'shortfall_cost')}`,
      ),
      runFigure('Planned anew', replanned, 'No plan meets all demand'),
      figure(
        'Regret',
        analysedMoney(data, regret, 'found'),
        regret.least_per_year !== null &&
          regret.most_per_year !== null &&
          `Proven between ${analysedMoney(data, regret, 'least', Math.floor)} and ${analysedMoney(data, regret, 'most', Math.ceil)}`,
      ),
    ),
  );
  const bars = [
    { label: 'The plan', run: data.plan },
    { label: 'Held', run: held },
    { label: 'Planned anew', run: replanned },
  ].filter(({ run }) => run.cost_per_year_by_stage);
  const { divisor, unit } = moneyScale(largest(bars.map(({ run }) => run.cost_per_year ?? 0)), `${currency} a year`);
  const chart = costBars(parent.appendChild(el('div', { className: 'charts single' })), 'Cost by stage', {
    labels: bars.map(({ label }) => label),
    series: STAGES.map(({ key, label, colour }) => ({
      label: key === 'rationing' ? 'Shortfall' : label,
      colour,
      values: bars.map(({ run }) => (run.cost_per_year_by_stage?.[key] ?? 0) / divisor),
    })).filter(({ values }) => values.some((value) => value !== 0)),
    currency,
    unit,
  });
  const map = data.shortfalls.length > 0 ? shortfallCard(parent, data, options) : null;
  return () => {
    chart.destroy();
    map?.remove();
  };
}

/** @type {(parent: HTMLElement, data: StressData, options: AnalysisOptions) => L.Map | null} */
function shortfallCard(parent, data, options) {
  const { shortfalls, shortfall_price: price, currency } = data;
  const prices = [
    shortfalls.some(({ unit }) => unit === 't') && amount(price.per_kg, `${currency}/kg`),
    shortfalls.some(({ unit }) => unit !== 't') && amount(price.per_mwh, `${currency}/MWh`),
  ];
  const card = parent.appendChild(
    findingCard(
      'Where demand goes unmet',
      el(
        'p',
        { className: 'hint' },
        `Priced at ${prices.filter(Boolean).join(' and ')}, unless a place has its own price. Where places share a scarce supply, this is one of many ways to share it.`,
      ),
    ),
  );
  const outline = outlineMap(card, data, options);
  for (const { id, name } of data.map.places.filter(({ kind }) => kind !== 'plant')) {
    const at = outline?.places.get(id);
    const share = largest(
      shortfalls.filter(({ place }) => place === id).map((row) => row.unmet_per_year / row.demand_per_year),
    );
    if (outline && at) {
      const style = {
        radius: 3 + 12 * Math.sqrt(share),
        color: '#fff',
        weight: 1,
        fillColor: share > 0 ? ALERT : CANDIDATE,
        fillOpacity: 0.8,
      };
      withTip(
        L.circleMarker(at, style),
        `${name}: ${share > 0 ? `up to ${percent(share)} of a year’s demand is unmet` : 'all demand is met'}`,
      ).addTo(outline.map);
    }
  }
  card.append(
    el('p', { className: 'hint' }, 'A larger red circle is a larger share of that place’s demand.'),
    scrollable(
      table(
        ['Place', 'Unmet a year', 'Of its demand', 'Beyond its own equipment', 'Days short'],
        shortfalls.map((row) => [
          row.name + (row.year === null ? '' : ` in ${row.year}`),
          amount(row.unmet_per_year, row.unit),
          percent(row.unmet_per_year / row.demand_per_year),
          amount(row.beyond_equipment_per_year, row.unit),
          amount(row.short_days),
        ]),
      ),
    ),
  );
  return outline?.map ?? null;
}
