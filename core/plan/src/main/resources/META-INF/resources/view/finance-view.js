import { chartCard } from './charts.js';
import { el, table } from './dom.js';
import { amount, counted, fixed, largest, listed, money, moneyScale, perKg, sum } from './format.js';
import { keyFigure } from './headline.js';
import { INK, inWords, itemLabel, lowered, modeLabel } from './palette.js';

const CASH_FLOW_BARS = [
  { label: 'Sales', colour: '#117733', keys: ['sales'] },
  { label: 'Subsidies, credits and grants', colour: '#44AA99', keys: ['subsidies', 'credits', 'grants'] },
  { label: 'Residual value', colour: '#88CCEE', keys: ['residual_value'] },
  { label: 'Running costs', colour: '#DDCC77', keys: ['running_costs'] },
  { label: 'Investment', colour: '#332288', keys: ['investment'] },
  { label: 'Debt and interest', colour: '#AA4499', keys: ['borrowed', 'interest', 'repaid'] },
  { label: 'Tax', colour: '#CC6677', keys: ['tax'] },
];
const MOST_ASSET_RETURNS = 100;

/** @param {number} rate */
const ratePercent = (rate) => `${fixed(100 * rate, 1)}%`;

/** @param {number[]} roots */
const irrText = (roots) => (roots.length === 1 ? ratePercent(roots[0]) : roots.length === 0 ? 'None' : 'Not unique');

/**
 * Adds a plan's returns and cash flows to a parent that is in the page.
 * @param {HTMLElement} parent
 * @param {FinanceSummary} finance
 * @param {FinanceDetails} details
 * @param {{currency: string, siteNames?: Map<string, string>}} context
 */
export function financeView(parent, finance, { terms, cash_flows: flows, assets }, { currency, siteNames }) {
  const grid = el('div', { className: 'charts' });
  const futures = Object.entries(finance.npv_by_future).map(([name, npv]) => `${money(npv, currency)} in “${name}”`);
  const stated = Object.entries(terms).map(([key, value]) => `${lowered(inWords(key))} ${[value].flat().join(', ')}`);
  parent.append(
    el(
      'section',
      { className: 'card chapter finance' },
      el('h2', {}, 'The money'),
      returnFigures(finance, currency),
      el(
        'p',
        { className: 'hint' },
        stated.length > 0 ? `The terms: ${stated.join('; ')}.` : 'There is no debt, tax or inflation in these figures.',
        futures.length > 0 && ` The cash flows are the expected ones. The NPV is ${listed(futures)}.`,
        ' The plan itself is the cheapest at its own discount rate, before tax and grants.',
      ),
      grid,
      assets.length > 0 && assetReturns(assets, currency, siteNames),
    ),
  );
  return cashFlowChart(grid, flows, currency);
}

/** @type {(finance: FinanceSummary, currency: string) => HTMLElement} */
function returnFigures(finance, currency) {
  const { irr_roots: roots, payback_years: payback, min_debt_cover: cover, price_year: priceYear } = finance;
  const yearly = `${money(finance.break_even_per_year ?? 0, currency)} a year`;
  const inMoney = priceYear === 1 ? '' : `, in the money of ${priceYear}`;
  const horizon = counted(finance.years, 'year');
  return el(
    'dl',
    { className: 'key-figures' },
    finance.break_even_per_kg === null
      ? keyFigure('Break-even sales', yearly, `For all that is delivered${inMoney}`)
      : keyFigure('Break-even price', perKg(finance.break_even_per_kg, currency), `Sales of ${yearly}${inMoney}`),
    keyFigure(
      'Net present value',
      money(finance.npv, currency),
      finance.at_break_even
        ? 'No price is given, so the sales break even'
        : `In year ${finance.npv_year}, of ${horizon} at ${ratePercent(finance.return_on_equity)}`,
    ),
    keyFigure(
      'Internal rate of return',
      irrText(roots),
      roots.length === 0
        ? 'No rate makes the net present value 0'
        : roots.length > 1
          ? `The net present value is 0 at ${listed(roots.map(ratePercent))}`
          : cover === null
            ? `The owners require ${ratePercent(finance.return_on_equity)}`
            : `On equity. Without debt: ${lowered(irrText(finance.project_irr_roots))}`,
    ),
    keyFigure(
      'Payback',
      payback === null ? `Not in ${horizon}` : `${fixed(payback, 1)} years`,
      cover === null ? 'From the start of operation' : `Debt cover in the worst year: ${fixed(cover, 2)}`,
    ),
  );
}

/** @type {(parent: HTMLElement, flows: Record<string, number>[], currency: string) => import('chart.js').Chart} */
function cashFlowChart(parent, flows, currency) {
  const { divisor, unit } = moneyScale(largest(flows.map((year) => Math.max(year.sales, -year.investment))), currency);
  const bars = CASH_FLOW_BARS.map(({ label, colour, keys }) => ({
    label,
    backgroundColor: colour,
    data: flows.map((year) => sum(keys.map((key) => year[key])) / divisor),
  })).filter(({ data }) => data.some((value) => Math.abs(value) > 1e-6));
  const equity = flows.map((year) => year.equity_cash_flow / divisor);
  const cumulative = { label: 'The owners’ total so far', data: equity.map((_, at) => sum(equity.slice(0, at + 1))) };
  const line = { type: 'line', stack: 'total', order: -1, borderColor: INK, backgroundColor: INK, pointRadius: 2 };
  const configuration = {
    type: 'bar',
    data: { labels: flows.map(({ year }) => `${year}`), datasets: [...bars, { ...cumulative, ...line }] },
    options: {
      interaction: { mode: 'index' },
      scales: {
        x: { stacked: true, grid: { display: false }, title: { display: true, text: 'Year' } },
        y: { stacked: true, title: { display: true, text: `${unit} of each year` } },
      },
    },
  };
  const columns = [...bars, { label: 'To the owners', data: equity }, cumulative];
  const chart = chartCard(parent, 'Cash flows', configuration, () =>
    table(
      [unit, ...columns.map(({ label }) => label)],
      flows.map(({ year }, at) => [`${year}`, ...columns.map(({ data }) => fixed(data[at], divisor > 1 ? 2 : 0))]),
    ),
  );
  chart.canvas.closest('.card')?.classList.add('wide');
  return chart;
}

/** @type {(assets: AssetReturns[], currency: string, siteNames?: Map<string, string>) => HTMLElement} */
function assetReturns(assets, currency, siteNames) {
  const byKg = assets[0].break_even_per_kg !== null;
  const rows = [...assets]
    .sort((a, b) => b.investment - a.investment)
    .slice(0, MOST_ASSET_RETURNS)
    .map(({ asset, technology, site, mode, irr, irr_status: status, payback_years: payback, ...figures }) => [
      itemLabel(technology),
      [siteNames?.get(site) ?? site, /^edge(\d+)\./.exec(asset)?.[1].replace(/^/, 'Edge '), mode && modeLabel(mode)]
        .filter(Boolean)
        .join(', '),
      money(figures.investment, ''),
      byKg ? fixed(figures.break_even_per_kg ?? 0, 3) : money(figures.break_even_per_year ?? 0, ''),
      money(figures.npv, ''),
      irr === null ? (status === 'none' ? 'None' : 'Not unique') : ratePercent(irr),
      payback === null ? (figures.investment > 0 ? 'Never' : '–') : amount(payback),
    ]);
  const breakEven = `Break-even, ${currency}${byKg ? '/kg' : ' a year'}`;
  const header = ['Asset', 'Where', `Invested, ${currency}`, breakEven, `NPV, ${currency}`, 'IRR', 'Payback, years'];
  return el(
    'details',
    {},
    el(
      'summary',
      {},
      assets.length > rows.length ? `The ${rows.length} largest of ${assets.length} assets` : 'Each asset',
    ),
    el(
      'p',
      { className: 'hint' },
      'Each asset is paid its cost in the plan, and a share of the chain’s margin in proportion to its annuity. Its break-even is its part of the price. Investments include replacements.',
    ),
    el('div', { className: 'sideways', tabIndex: 0 }, table(header, rows, 'figures worded')),
  );
}
