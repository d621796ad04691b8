import { el } from '../view/dom.js';
import { USUAL_MODES, modeLabel } from '../view/palette.js';
import { choiceField, field, numberField, numberIn } from './fields.js';

export const SOLAR_POWER = 'technology.solar.lcoe_per_mwh';
/** The scenario's key, a label, and a unit in which ¤ is the currency. */
const FIGURES = [
  ['carbon_price_per_t', 'Carbon price', '¤/t CO₂'],
  ['discount_rate', 'Discount rate', '%'],
  ['technology.grid.buy_per_mwh', 'Power bought', '¤/MWh'],
  ['technology.grid.sell_per_mwh', 'Power sold', '¤/MWh'],
  [SOLAR_POWER, 'Solar power', '¤/MWh'],
  ['technology.electrolyser.capex_per_kw', 'Electrolyser', '¤/kW'],
  ['technology.reformer.cost_per_kg', 'Reforming', '¤/kg'],
  ['modes.pipeline.pipe.capex_per_km', 'Laying a pipe', '¤/km'],
  ['modes.gas_truck.truck.payload_t', 'Gas truck payload', 't'],
];
const DEFAULT_GAP_PERCENT = 1;

/** @param {number} percent */
export const fraction = (percent) => Number((percent / 100).toPrecision(12));

/** @type {(fields: {element: HTMLElement}[]) => HTMLElement} */
export const grid = (fields) => el('div', { className: 'fields' }, ...fields.map(({ element }) => element));

/** @type {(scenario: unknown, key: string) => any} */
export const valueAt = (scenario, key) =>
  key.split('.').reduce((/** @type {any} */ node, name) => node?.[name], scenario);

/** @type {(scenario: Record<string, any>, key: string, value: unknown) => void} */
export function setValueAt(scenario, key, value) {
  const names = key.split('.');
  const last = names.pop() ?? '';
  names.reduce((node, name) => (node[name] ??= {}), scenario)[last] = value;
}

/**
 * The main assumptions. Only what the user fills in is sent; the rest shows what will hold.
 * @param {string} catalogueYaml
 */
export function assumptions(catalogueYaml) {
  const { figures: first, figures_of_version_2: later } = /** @type {any} */ (jsyaml.load(catalogueYaml));
  const figures = FIGURES.map(([key, label, unit]) => ({ ...numberField(label), key, unit }));
  const modes = USUAL_MODES.map((mode) => ({
    ...choiceField(modeLabel(mode), [
      ['', ''],
      ['true', 'Allowed'],
      ['false', 'Not allowed'],
    ]),
    key: `modes.${mode}.enabled`,
  }));
  const fields = [...figures, ...modes];
  return {
    fields,
    element: el(
      'div',
      {},
      el('p', { className: 'hint' }, 'The grey values hold unless you type over them.'),
      grid(fields),
    ),
    /** @type {(mistakes: Mistake[]) => Setting[]} */
    settings: (mistakes) => [
      ...figures.flatMap((one) => {
        const value = numberIn(one, mistakes, 0, one.unit === '%' ? 99 : Infinity);
        return value === undefined ? [] : [{ key: one.key, value: one.unit === '%' ? fraction(value) : value }];
      }),
      ...modes.flatMap(({ key, control }) => (control.value ? [{ key, value: control.value === 'true' }] : [])),
    ],
    /** @param {unknown} scenario its parsed file; null when that cannot be read here */
    showValuesOf(scenario) {
      // In version 2, solar farms are priced by the kW, unless the user gives a cost per MWh.
      const catalogue =
        `${valueAt(scenario, 'version')}` === '2' ? { ...first, ...later, [SOLAR_POWER]: undefined } : first;
      /** @param {string} key */
      const value = (key) => valueAt(scenario, key) ?? catalogue[key]?.value;
      for (const { key, label, unit, control, element } of figures) {
        const number = Number(value(key)) * (unit === '%' ? 100 : 1);
        control.placeholder = scenario && Number.isFinite(number) ? `${Number(number.toPrecision(12))}` : 'As it is';
        element.firstElementChild?.replaceChildren(
          `${label}, ${unit.replace('¤', () => (scenario ? value('currency') : 'money'))}`,
        );
      }
      for (const { key, control } of modes) {
        control.options[0].text = scenario
          ? `${`${value(key)}` === 'false' ? 'Not allowed' : 'Allowed'}, as it is`
          : 'As it is';
      }
    },
  };
}

/** The investment years, and the demand in each. */
export function demandAndYears() {
  const years = { ...field('Investment years', el('input'), 'Such as 2030, 2040, 2050.'), key: 'rollout' };
  const [element, single] = [grid([]), { ...numberField('Demand, % of that given', '100'), key: 'demand_scale' }];
  /** @type {Map<number, typeof single>} */
  const byYear = new Map();
  /** @type {number[]} */
  let given = [];
  let hasOwnScale = false;
  const typed = () =>
    years.control.value
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(Number);
  const inForce = () =>
    (typed().length > 0 ? typed() : given).filter((year) => Number.isInteger(year) && year >= 1900 && year <= 2200);
  const scales = () =>
    inForce().length > 0
      ? [...new Set(inForce())].map(
          (year) =>
            byYear.get(year) ??
            /** @type {typeof single} */ (
              byYear.set(year, { ...numberField(`Demand in ${year}, %`, '100'), key: 'demand_scale' }).get(year)
            ),
        )
      : [single];
  const draw = () => {
    const wanted = scales().map((one) => one.element);
    // Taking a field out of the page would end the typing in it.
    if (element.children.length !== 1 + wanted.length || wanted.some((one, at) => one !== element.children[1 + at])) {
      [...element.children].slice(1).forEach((child) => child.remove());
      element.append(...wanted);
    }
  };
  element.append(years.element);
  years.control.oninput = draw;
  draw();
  return {
    element,
    fields: () => [years, ...scales()],
    /** @type {(scenario: unknown, fixed?: boolean) => void} */
    showValuesOf(scenario, fixed = false) {
      given = [valueAt(scenario, 'rollout.years') ?? []].flat().map(Number);
      Object.assign(years.control, { placeholder: given.join(', ') || 'A single year', disabled: fixed });
      hasOwnScale = valueAt(scenario, 'demand_scale') !== undefined;
      draw();
      scales().forEach(({ control }) => (control.placeholder = hasOwnScale ? 'As it is' : '100'));
    },
    /** @type {(mistakes: Mistake[]) => Setting[]} */
    settings(mistakes) {
      const wanted = typed();
      if (wanted.some((year, at) => year !== inForce()[at] || year <= wanted[at - 1])) {
        mistakes.push({ at: years, message: `Give rising years from 1900 to 2200, not “${years.control.value}”.` });
      }
      const percents = scales().map((one) => numberIn(one, mistakes, 0));
      const any = percents.some((percent) => percent !== undefined);
      // One year's figure would take the place of all that the scenario has.
      const open = any && hasOwnScale && scales().find(({ control }) => !control.value.trim());
      if (open) {
        mistakes.push({ at: open, message: 'Give the demand of every year, or of none.' });
      }
      const shares = percents.map((percent) => fraction(percent ?? 100));
      const scale =
        inForce().length > 0 ? Object.fromEntries(inForce().map((year, at) => [year, shares[at]])) : shares[0];
      return [
        ...(wanted.length > 0 ? [{ key: 'rollout.years', value: wanted }] : []),
        ...(any ? [{ key: 'demand_scale', value: scale }] : []),
      ];
    },
  };
}

/** The run's name, and when its search stops. */
export function searchSettings(gapPercent = DEFAULT_GAP_PERCENT) {
  const name = { ...field('Name of the run', el('input')), key: 'name' };
  const tags = { ...field('Tags', el('input'), 'Labels to find the run by, separated by commas'), key: 'tag' };
  const gap = { ...numberField('Stop at a gap of, %', `${Number(gapPercent.toPrecision(12))}`), key: 'gap' };
  const delivery = { ...numberField('And at a delivery gap of, %', 'Any'), key: 'delivery_gap' };
  const limit = { ...numberField('Time limit, s', 'None'), key: 'time_limit_seconds' };
  const advice =
    'The gap is how far from the optimum the plan may still be. A smaller one can take far longer to prove. The delivery gap is the same amount, as a share of the cost after production.';
  return {
    name: name.control,
    tags: tags.control,
    deliveryGap: delivery.control,
    fields: [name, tags, gap, delivery, limit],
    element: el('div', {}, grid([name, tags, gap, delivery, limit]), el('p', { className: 'hint' }, advice)),
    /** @param {Mistake[]} mistakes */
    values(mistakes) {
      const deliveryPercent = numberIn(delivery, mistakes, 0, 99);
      return {
        gap: fraction(numberIn(gap, mistakes, 0, 99) ?? gapPercent),
        deliveryGap: deliveryPercent && fraction(deliveryPercent),
        seconds: numberIn(limit, mistakes, 0),
        tags: tags.control.value.split(',').map((tag) => tag.trim()),
      };
    },
  };
}
