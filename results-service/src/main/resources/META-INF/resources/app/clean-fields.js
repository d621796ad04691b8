import { el } from '../view/dom.js';
import { choiceField, numberField, numberIn } from './fields.js';

/** A rule for clean hydrogen. Only what the user fills in is sent. */
export function cleanRule() {
  /** @type {<F>(field: F, name: string) => F & {key: string, name: string}} */
  const keyed = (field, name) => ({ ...field, key: `clean_hydrogen.${name}`, name });
  const choices = [
    keyed(
      choiceField('Rule', [
        ['', ''],
        ['rfnbo', 'RFNBO'],
        ['45v', '45V'],
      ]),
      'preset',
    ),
    keyed(
      choiceField('Power matched by the', [
        ['', ''],
        ['hour', 'Hour'],
        ['month', 'Month'],
        ['year', 'Year'],
      ]),
      'matching',
    ),
  ];
  const share = keyed(numberField('Least matched share, %'), 'min_matched_share');
  const figures = [
    keyed(numberField('Year of the plan'), 'year'),
    share,
    keyed(numberField('Ceiling, kg CO₂ per kg'), 'max_co2_kg_per_kg'),
    keyed(numberField('Credit per kg'), 'credit_per_kg'),
  ];
  const fields = [...choices, ...figures];
  const advice =
    'This binds the electrolysers, and is no certification. A rule sets the other fields by the year of the plan, or by each investment year.';
  /** @type {any} */
  let shown = null;
  const preset = choices[0].control;
  preset.onchange = () => showValuesOf(shown);
  return {
    fields,
    showValuesOf,
    element: el(
      'details',
      {},
      el('summary', {}, 'Clean hydrogen'),
      el('p', { className: 'hint' }, advice),
      el('div', { className: 'fields' }, ...fields.map(({ element }) => element)),
    ),
    /** @type {(mistakes: Mistake[]) => Setting[]} */
    settings: (mistakes) => [
      ...choices.flatMap(({ key, control }) => (control.value ? [{ key, value: control.value }] : [])),
      ...figures.flatMap((one) => {
        const value = numberIn(one, mistakes, 0, one === share ? 100 : Infinity);
        return value === undefined
          ? []
          : [{ key: one.key, value: one === share ? Number((value / 100).toPrecision(12)) : value }];
      }),
    ],
  };

  /** @param {any} scenario its parsed file or snapshot; null when that cannot be read here */
  function showValuesOf(scenario) {
    shown = scenario;
    const rule = scenario?.clean_hydrogen ?? scenario?.resolved_parameters?.['clean_hydrogen.rule'] ?? {};
    const unset = preset.value || Object.keys(rule).length > 0 ? 'By the rule' : scenario ? 'None' : 'As it is';
    for (const { name, control } of choices) {
      const value = `${rule[name]?.text ?? rule[name]}`.toLowerCase();
      const held = [...control.options].find((option) => option.value === value);
      control.options[0].text = held
        ? `${held.text}, as it is`
        : name !== 'preset'
          ? unset
          : scenario
            ? 'None'
            : 'As it is';
    }
    for (const one of figures) {
      const number = Number(rule[one.name]) * (one === share ? 100 : 1);
      one.control.placeholder = Number.isFinite(number) ? `${Number(number.toPrecision(12))}` : unset;
    }
  }
}
