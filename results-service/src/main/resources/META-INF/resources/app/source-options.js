import { el } from '../view/dom.js';
import { choiceField, field, numberField, numberIn } from './fields.js';

/** @typedef {'lines' | 'layer' | 'table' | 'profile' | 'priced' | 'gas'} Form */

/**
 * How one file is read: each key of a scenario with its label, the kinds of file that it is for, whether it is among
 * the first to be shown, and its choices or an example.
 * @type {[string, string, Form[], boolean, string | [string, string][]][]}
 */
const OPTIONS = [
  ['snap_m', 'Close gaps of up to, m', ['lines'], true, '0.5'],
  ['max_spur_km', 'Farthest site, km', ['lines'], true, '100'],
  ['cost_factor', 'Cost factor for pipes', ['priced'], true, '1'],
  ['diameter_column', 'Column of diameters', ['gas'], true, [['', 'Choose…']]],
  [
    'diameter_unit',
    'Diameters are in',
    ['gas'],
    true,
    [
      ['', 'Choose…'],
      ['mm', 'mm'],
      ['cm', 'cm'],
      ['m', 'm'],
      ['inch', 'inches'],
    ],
  ],
  ['conversion_capex_per_km', 'Cost of converting, per km', ['gas'], true, ''],
  ['default_diameter', 'Diameter where none is given', ['gas'], true, ''],
  [
    'join_crossings',
    'Lines that cross',
    ['lines'],
    false,
    [
      ['', 'Are bridges'],
      ['true', 'Are joined'],
    ],
  ],
  ['column', 'Column', ['profile'], true, [['', 'Find it']]],
  ['scale', 'Multiply by', ['profile'], true, '1'],
  ['zone', 'Time zone', ['profile'], false, 'Europe/Rome'],
  ['year', 'Year to take', ['profile'], false, 'The only one'],
  ['unit', 'Unit', ['profile'], false, 'As the file says'],
  [
    'stamps',
    'Time stamps',
    ['profile'],
    false,
    [
      ['', 'As the file says'],
      ['start', 'Start of the hour'],
      ['end', 'End of the hour'],
    ],
  ],
  [
    'order',
    'Order of the values',
    ['profile'],
    false,
    [
      ['', 'By their stamps'],
      ['rows', 'By their rows'],
    ],
  ],
  [
    'fill_gaps',
    'Fill gaps',
    ['profile'],
    false,
    [
      ['', 'No'],
      ['linear', 'Linear'],
      ['previous_day', 'Previous day'],
      ['zero', 'Zero'],
    ],
  ],
  ['no_data', 'Means no data', ['profile', 'gas'], false, '-999'],
  ['attribute', 'Keep only where', ['lines', 'layer', 'table', 'profile'], false, [['', 'Keep all']]],
  ['filter', 'Is one of', ['lines', 'layer', 'table', 'profile'], false, 'Values, with commas'],
  ['layer', 'Layer', ['lines', 'layer'], false, 'The only one'],
  ['crs', 'Coordinate system', ['lines', 'layer'], false, 'EPSG:32632'],
  ['sheet', 'Sheet', ['table', 'profile'], false, 'The only one'],
  ['encoding', 'Encoding', ['table', 'profile'], false, 'windows-1252'],
  [
    'decimal_mark',
    'Decimal mark',
    ['table', 'profile'],
    false,
    [
      ['', 'Find it'],
      ['point', 'Point'],
      ['comma', 'Comma'],
    ],
  ],
];
const NUMBERS = [
  'snap_m',
  'max_spur_km',
  'scale',
  'year',
  'cost_factor',
  'conversion_capex_per_km',
  'default_diameter',
];

export const OPTION_LABELS = new Map(OPTIONS.map(([key, label]) => [key, label]));

/** @param {() => void} onChange */
export function sourceOptions(onChange) {
  const fields = OPTIONS.map(([key, label, forms, first, content]) => {
    const one = Array.isArray(content)
      ? choiceField(label, content)
      : NUMBERS.includes(key)
        ? numberField(label, content)
        : field(label, el('input', { placeholder: content }));
    one.control.onchange = onChange;
    return { key, forms, first, ...one };
  });
  /** @param {boolean} first */
  const grid = (first) =>
    el('div', { className: 'fields' }, ...fields.filter((one) => one.first === first).map(({ element }) => element));
  /** @param {string} key */
  const byKey = (key) => fields.find((one) => one.key === key && !one.element.hidden);

  return {
    fields,
    byKey,
    first: grid(true),
    more: el('details', { className: 'more' }, el('summary', {}, 'More ways to read it'), grid(false)),
    /** @param {Form[]} shown */
    showFor(shown) {
      fields.forEach(({ element, forms }) => (element.hidden = !forms.some((form) => shown.includes(form))));
      // Gas pipelines join whatever they cross.
      fields
        .filter(({ key }) => key === 'join_crossings' && shown.includes('gas'))
        .forEach(({ element }) => (element.hidden = true));
    },
    /** @param {string[]} columns */
    offer(columns) {
      for (const { control } of fields.filter(({ key }) => ['column', 'attribute', 'diameter_column'].includes(key))) {
        const [none, value] = [control.children[0], control.value];
        control.replaceChildren(
          none,
          ...columns.map((name) => el('option', { value: name, selected: name === value }, name)),
        );
      }
    },
    /**
     * As a scenario has them.
     * @param {Mistake[]} mistakes
     * @returns {Record<string, any>}
     */
    values(mistakes) {
      const { attribute, filter, ...rest } = Object.fromEntries(
        fields
          .filter(({ element, control }) => !element.hidden && control.value.trim())
          .map((one) => [one.key, NUMBERS.includes(one.key) ? numberIn(one, mistakes) : one.control.value.trim()]),
      );
      const missing = !attribute !== !filter && byKey(attribute ? 'filter' : 'attribute');
      if (missing) {
        mistakes.push({
          at: missing,
          message: attribute ? 'Give the values to keep, with commas between them.' : 'Choose a column.',
          missing: true,
        });
      }
      return attribute && filter ? { ...rest, filter: { [attribute]: `${filter}`.split(/\s*,\s*/) } } : rest;
    },
  };
}
