import { brief } from './brief.js';
import { el } from './dom.js';
import { amount, boundText, costText, gapPercent, money } from './format.js';

const COST_NAMES = new Map([
  ['levelised', 'Levelised cost'],
  ['expected', 'Expected cost'],
  ['risk_weighted', 'Risk-weighted cost'],
]);
const EARLY_ENDS = new Map([
  ['time_limit', 'The time ran out'],
  ['size_limit', 'The model grew too large for memory'],
  ['interrupted', 'The run was stopped'],
]);

/**
 * The result in plain words.
 * @param {ViewData} data
 */
export function headline(data) {
  const { summary } = data;
  return el(
    'section',
    { className: 'headline', ariaLabel: 'Result' },
    ending(summary),
    rationingNotice(summary),
    summary.verified && el('div', { className: 'opening' }, brief(data), keyFigures(summary)),
  );
}

/** @param {Summary} summary */
function keyFigures(summary) {
  const { currency, gap, emissions, years, cost_per_kg: cost } = summary;
  const bound = boundText(summary);
  const last = years?.at(-1);
  const horizon = years && last && `${years[0].year}–${last.year + last.span_years - 1}`;
  const yearly = `${money(summary.cost_per_year ?? 0, currency)} a year`;
  const power = summary.system?.demand_mwh_per_year ? 'For power and hydrogen together' : '';
  return el(
    'dl',
    { className: 'key-figures' },
    keyFigure(
      `${COST_NAMES.get(summary.cost_basis) ?? 'Cost'}${cost === null ? '' : ' of hydrogen'}`,
      costText(cost, summary.cost_per_year, currency),
      cost === null
        ? power
        : horizon
          ? `${yearly}, levelised`
          : `${yearly}, for ${amount(summary.demand_t_per_year, 't')}`,
    ),
    horizon && keyFigure('Net present cost', money(summary.net_present_cost ?? 0, currency), `Of ${horizon}`),
    gap === null || !bound
      ? keyFigure('Distance from the optimum', 'Not proven', 'There is no lower bound')
      : keyFigure(
          'Distance from the optimum',
          `At most ${gapPercent(gap)}`,
          `Lower bound: ${bound}${typeof summary.delivery_gap === 'number' ? `. That is ${gapPercent(summary.delivery_gap)} of the cost after production` : ''}`,
        ),
    !summary.investment && summary.investment_given_per_year
      ? keyFigure(
          'Investment',
          money(summary.investment_given_per_year, `${currency} a year`),
          'The scenario gives it only as yearly payments',
        )
      : keyFigure(
          'Investment',
          money(summary.investment ?? 0, currency),
          summary.investment_given_per_year
            ? `Plus what the scenario gives only as yearly payments: ${money(summary.investment_given_per_year, currency)} a year`
            : horizon
              ? 'In all years, not discounted'
              : 'In all that is newly built',
        ),
    keyFigure(
      horizon ? 'Mean emissions' : summary.futures ? 'Expected emissions' : 'Emissions',
      money(emissions?.co2_t_per_year ?? 0, 't CO₂ a year'),
      typeof emissions?.co2_kg_per_kg === 'number' ? amount(emissions.co2_kg_per_kg, 'kg CO₂ per kg of hydrogen') : '',
    ),
  );
}

/**
 * @param {string} name
 * @param {string} value
 * @param {string} remark
 */
export function keyFigure(name, value, remark) {
  return el('div', {}, el('dt', {}, name), el('dd', { className: 'value' }, value), el('dd', {}, remark));
}

/** @param {Summary} summary */
function rationingNotice(summary) {
  const years = summary.years ??
    summary.futures?.map(({ name, system }) => ({ year: `“${name}”`, system })) ?? [
      { year: 0, system: summary.system },
    ];
  const lines = years.flatMap(({ year, system }) => {
    const { rationed_mwh_per_year: mwh = 0, rationed_t_per_year: tonnes = 0 } = system ?? {};
    const unmet = [mwh > 1e-3 && amount(mwh, 'MWh of power'), tonnes > 1e-3 && amount(tonnes, 't of hydrogen')];
    return unmet.some(Boolean) ? [`${unmet.filter(Boolean).join(' and ')} a year${year ? ` in ${year}` : ''}`] : [];
  });
  return (
    lines.length > 0 &&
    el(
      'div',
      { className: 'notice warning' },
      el('strong', {}, 'Some demand is rationed: '),
      `${lines.join('; ')}. The cost includes its penalty.`,
    )
  );
}

/** @param {Summary} summary */
function ending({ status, verified, shortage, ...summary }) {
  const bound = boundText(summary);
  if (status === 'unproven' && verified) {
    const text =
      'The search ended without proving the gap that was asked for, as it does on representative days, on a rolling horizon and at the limit of the solvers’ precision. The plan is verified in every step.';
    return el('div', { className: 'notice' }, text);
  }
  if (status === 'solved') {
    return null;
  }
  if (status === 'infeasible') {
    const tonnes = amount(shortage?.unmet_t_per_year ?? 0);
    const unmet =
      summary.cost_basis === 'levelised'
        ? `${tonnes} t stay unmet in the first year that falls short, which the limits name. Demands shown are the last year's.`
        : summary.cost_basis !== 'single_year' && summary.cost_basis
          ? `${tonnes} t a year stay unmet in the future that the limits name. Demands shown are the last future's.`
          : `${tonnes} of ${amount(summary.demand_t_per_year, 't')} a year stay unmet.`;
    return el(
      'div',
      { className: 'notice failed' },
      el('strong', {}, 'No plan meets all demand. '),
      shortage
        ? `${unmet} The map of any stations, and the table of shortfalls, show one way to share the shortage.`
        : 'The run ended before it could find which demand falls short.',
      !!shortage?.least_change.length && el('p', {}, 'The least change that meets all demand:'),
      el('ul', {}, ...(shortage?.least_change ?? []).map((change) => el('li', {}, change))),
      remarks('The limits that bind', shortage?.binding_limits ?? [], ''),
    );
  }
  const reason = EARLY_ENDS.get(status) ?? 'The run ended';
  const asked = amount(100 * summary.settings.gap);
  return el(
    'div',
    { className: 'notice warning' },
    el('strong', {}, `${reason} before ${verified ? `a gap of ${asked}% was proven` : 'any plan was found'}. `),
    verified
      ? `This is the best plan so far${summary.system ? '' : ', and it meets all demand'}.`
      : 'Any map shows the candidates only.',
    !verified && bound && ` No plan can cost less than ${bound}. ${summary.bound_scope}`,
  );
}

/**
 * @param {string} title
 * @param {string[]} lines
 * @param {string} className
 */
export function remarks(title, lines, className) {
  return (
    lines.length > 0 &&
    el('details', { className }, el('summary', {}, title), el('ul', {}, ...lines.map((line) => el('li', {}, line))))
  );
}
