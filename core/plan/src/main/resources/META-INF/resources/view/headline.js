import { el } from './dom.js';
import { amount, boundPerKg, counted, gapPercent, money, perKg } from './format.js';

const EARLY_ENDS = new Map([
  ['time_limit', 'The time ran out'],
  ['size_limit', 'The model grew too large for memory'],
  ['interrupted', 'The run was stopped'],
]);

/**
 * The result in plain words.
 * @param {Summary} summary
 */
export function headline(summary) {
  const { warnings, settings } = summary;
  return el(
    'section',
    { className: 'headline', ariaLabel: 'Result' },
    ending(summary),
    summary.verified && keyFigures(summary),
    el(
      'div',
      { className: 'remarks' },
      remarks(`${counted(warnings.length, 'warning')} about the input`, warnings, 'warnings'),
      remarks(`${counted(settings.overrides.length, 'value')} changed from the scenario file`, settings.overrides, ''),
    ),
  );
}

/** @param {Summary} summary */
function keyFigures({ currency, gap, lower_bound_per_kg: bound, emissions, ...summary }) {
  const demand = amount(summary.demand_t_per_year, 't');
  return el(
    'dl',
    { className: 'key-figures' },
    keyFigure(
      'Cost of hydrogen',
      perKg(summary.cost_per_kg, currency),
      `${money(summary.cost_per_year ?? 0, currency)} a year, for ${demand}`,
    ),
    gap === null
      ? keyFigure('Distance from the optimum', 'Not proven', 'The optimum may be far cheaper')
      : keyFigure(
          'Distance from the optimum',
          `At most ${gapPercent(gap)}`,
          bound === null ? '' : `No plan on these networks beats ${boundPerKg(bound, currency)}`,
        ),
    keyFigure('Investment', money(summary.investment ?? 0, currency), 'In all that is newly built'),
    keyFigure(
      'Emissions',
      amount(emissions?.co2_t_per_year ?? 0, 't CO₂ a year'),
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
function ending({ status, verified, shortage, lower_bound_per_kg: bound, ...summary }) {
  if (status === 'solved') {
    return null;
  }
  if (status === 'infeasible') {
    return el(
      'div',
      { className: 'notice failed' },
      el('strong', {}, 'No plan meets all demand. '),
      shortage
        ? `${amount(shortage.unmet_t_per_year)} of ${amount(summary.demand_t_per_year, 't')} a year stay unmet. ` +
            'The map shows one way to share the shortage; others may be as good.'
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
    verified ? 'This is the best plan so far, and it meets all demand.' : 'The map shows the candidates only.',
    !verified && bound !== null && ` No plan on these networks beats ${boundPerKg(bound, summary.currency)}.`,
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
