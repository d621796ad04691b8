import { el } from '../view/dom.js';
import { choiceField, field, numberField, numberIn } from './fields.js';

/** @typedef {'lines' | 'layer' | 'table' | 'profile'} Form */

/**
 * How one file is read: each key of a scenario with its label, the kinds of file that it is for, whether it is among
 * the first to be shown, and its choices or an example.
 * @type {[string, string, Form[], boolean, string | [string, string][]][]}
 */
const OPTIONS = [
  ['snap_m', 'Close gaps of up to, m', ['lines'], true, '0.5'],
  ['max_spur_km', 'Farthest site, km', ['lines'], true, '100'],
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
  ['no_data', 'Means no data', ['profile'], false, '-999'],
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
const NUMBERS = ['snap_m', 'max_spur_km', 'scale', 'year'];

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
    /** @param {Form} form */
    showFor: (form) => fields.forEach(({ element, forms }) => (element.hidden = !forms.includes(form))),
    /** @param {string[]} columns */
    offer(columns) {
      for (const { control } of fields.filter(({ key }) => key === 'column' || key === 'attribute')) {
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
