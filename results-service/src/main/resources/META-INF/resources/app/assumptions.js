import { el } from '../view/dom.js';
import { modeLabel } from '../view/palette.js';
import { field, refusal } from './fields.js';

/** The scenario's key, a label, and a unit in which ¤ is the currency. */
const FIGURES = [
  ['carbon_price_per_t', 'Carbon price', '¤/t CO₂'],
  ['discount_rate', 'Discount rate', '%'],
  ['technology.grid.buy_per_mwh', 'Power bought', '¤/MWh'],
  ['technology.grid.sell_per_mwh', 'Power sold', '¤/MWh'],
  ['technology.solar.lcoe_per_mwh', 'Solar power', '¤/MWh'],
  ['technology.electrolyser.capex_per_kw', 'Electrolyser', '¤/kW'],
  ['modes.pipeline.pipe.capex_per_km', 'Laying a pipe', '¤/km'],
  ['modes.gas_truck.truck.payload_t', 'Gas truck payload', 't'],
];
const MODES = ['pipeline', 'gas_truck', 'liquid_truck'];

/**
 * @param {string} name of the input, for a refusal
 * @param {string} text
 */
export function fractionOfPercent(name, text) {
  if (!/^\d*\.?\d+$/.test(text) || Number(text) >= 100) {
    throw refusal(name, `Write a percentage from 0 to below 100, with a decimal point, not “${text}”.`);
  }
  return Number((Number(text) / 100).toPrecision(12));
}

/**
 * The main assumptions. Only what the user fills in is sent; the rest shows what will hold.
 * @param {Record<string, {value: unknown}>} catalogue
 */
export function assumptions(catalogue) {
  const figures = FIGURES.map(([key, label, unit]) => ({
    key,
    label,
    unit,
    ...field(label, el('input', { inputMode: 'decimal' })),
  }));
  const modes = MODES.map((mode) => {
    const options = [
      el('option', { value: '' }),
      el('option', { value: 'true' }, 'Allowed'),
      el('option', { value: 'false' }, 'Not allowed'),
    ];
    return { key: `modes.${mode}.enabled`, unit: '', ...field(modeLabel(mode), el('select', {}, ...options)) };
  });
  const fields = [...figures, ...modes];
  return {
    fields,
    element: el('div', { className: 'fields' }, ...fields.map(({ element }) => element)),
    /** @returns {string[]} each `key=value` */
    overrides: () =>
      fields.flatMap(({ key, unit, control }) => {
        const text = control.value.trim();
        return text ? [`${key}=${unit === '%' ? fractionOfPercent(`--set ${key}=`, text) : text}`] : [];
      }),
    /** @param {unknown} scenario its parsed file; null when that cannot be read here, as inside a zip */
    showValuesOf(scenario) {
      /** @param {string} key */
      const value = (key) =>
        key.split('.').reduce((/** @type {any} */ node, name) => node?.[name], scenario) ?? catalogue[key]?.value;
      for (const { key, label, unit, control } of figures) {
        const number = Number(value(key)) * (unit === '%' ? 100 : 1);
        control.placeholder =
          scenario && Number.isFinite(number) ? `${Number(number.toPrecision(12))}` : 'As in the scenario';
        control.labels?.[0].replaceChildren(
          `${label}, ${unit.replace('¤', () => (scenario ? value('currency') : 'money'))}`,
        );
      }
      for (const { key, control } of modes) {
        const allowed = `${value(key)}` === 'false' ? 'Not allowed' : 'Allowed';
        control.options[0].text = scenario ? `${allowed} (unchanged)` : 'As in the scenario';
      }
    },
  };
}
