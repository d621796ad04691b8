import { el, fill } from '../view/dom.js';
import { amount, listed } from '../view/format.js';
import { valueAt } from './assumptions.js';
import { field, numberField, numberIn } from './fields.js';

/** The scenario's key, a label, and what turns the typed number into the scenario's. */
const CHANGES = /** @type {const} */ ([
  ['demand_scale', 'Demand, % of that given', 100],
  ['technology.grid.buy_per_mwh', 'Power bought, per MWh', 1],
  ['carbon_price_per_t', 'Carbon price, per t CO₂', 1],
]);
const NAME = /^[\p{L}\p{N}][\p{L}\p{N} _-]{0,39}$/u;

/** @type {(value: number, divisor: number) => number} */
const divided = (value, divisor) => Number((value / divisor).toPrecision(12));

/** The futures that one design must serve, and the weight on the worst of them. */
export function futuresForm() {
  /** @type {ReturnType<typeof futureRow>[]} */
  let rows = [];
  /** @type {string[]} the scenario's own */
  let given = [];
  let fixed = false;
  const weight = { ...numberField('Weight on the worst, %', '0'), key: 'risk' };
  const worst = { ...numberField('The worst are the dearest, %', '10'), key: 'risk.worst_share' };
  const shortfall = { ...numberField('Price of a shortfall, per kg', 'None allowed'), key: 'rationing_per_kg' };
  const [hint, list] = [el('p', { className: 'hint' }), el('div')];
  const further = el('div', { className: 'fields' }, weight.element, worst.element, shortfall.element);
  const add = el('button', { type: 'button' }, 'Add a future');
  add.onclick = () => {
    const row = futureRow(() => {
      rows = rows.filter((other) => other !== row);
      draw();
      add.focus();
    });
    rows.push(row);
    draw();
    row.name.control.focus();
  };
  const draw = () => {
    fill(list, ...rows.map((row) => row.element));
    further.hidden = rows.length + given.length === 0;
    add.hidden = fixed;
    hint.textContent =
      given.length > 0
        ? `One design serves the futures ${listed(given)}.${fixed ? '' : ' Any that you add here take their place.'}`
        : 'One design serves all the futures that you add, in a single year. Leave the probabilities empty to make them equally likely.';
  };
  draw();
  return {
    element: el('div', { className: 'futures' }, hint, list, el('p', {}, add), further),
    fields: () => [worst, weight, shortfall, ...rows.flatMap((row) => row.fields)],
    /** @type {(scenario: unknown, isSnapshot?: boolean) => void} */
    showValuesOf(scenario, isSnapshot = false) {
      given = Object.keys(valueAt(scenario, 'futures') ?? {});
      fixed = isSnapshot && given.length > 0;
      weight.control.placeholder = amount(100 * (valueAt(scenario, 'risk.weight') ?? 0));
      worst.control.placeholder = amount(100 * (valueAt(scenario, 'risk.worst_share') ?? 0.1));
      shortfall.element.hidden = isSnapshot;
      shortfall.control.placeholder = `${valueAt(scenario, shortfall.key) ?? 'None allowed'}`;
      draw();
    },
    /** @type {(mistakes: Mistake[]) => Setting[]} */
    settings(mistakes) {
      if (further.hidden) {
        return [];
      }
      const futures = rows.map((row) => row.read(mistakes));
      checkTogether(rows, futures, mistakes);
      const [share, dearest, price] = [
        numberIn(weight, mistakes, 0, 99),
        numberIn(worst, mistakes, 0.1, 100),
        numberIn(shortfall, mistakes, 0),
      ];
      if (dearest !== undefined && !(share ?? Number(weight.control.placeholder))) {
        mistakes.push({
          at: weight,
          message: 'Give a weight above 0, or the worst count for no more than the others.',
        });
      }
      return [
        rows.length > 0 && { key: 'futures', value: Object.fromEntries(futures.map(({ name, own }) => [name, own])) },
        share !== undefined && { key: 'risk.weight', value: divided(share, 100) },
        dearest !== undefined && { key: worst.key, value: divided(dearest, 100) },
        price !== undefined && { key: shortfall.key, value: price },
      ].flatMap((setting) => setting || []);
    },
  };
}

/** @param {() => void} onRemove */
function futureRow(onRemove) {
  const name = { ...field('Name of the future', el('input')), key: 'futures' };
  const probability = { ...numberField('Probability, %'), key: 'futures' };
  const changes = CHANGES.map(([path, label, divisor]) => ({
    ...numberField(label, 'As it is'),
    key: 'futures',
    path,
    divisor,
  }));
  const fields = [name, probability, ...changes];
  const remove = el('button', { type: 'button', className: 'link', onclick: onRemove }, 'Remove this future');
  return {
    name,
    probability,
    fields,
    element: el(
      'div',
      { className: 'future', role: 'group', ariaLabel: 'A future' },
      el('div', { className: 'fields' }, ...fields.map(({ element }) => element)),
      remove,
    ),
    /** @param {Mistake[]} mistakes */
    read(mistakes) {
      const percent = numberIn(probability, mistakes, 0.001, 100);
      const set = changes.flatMap((change) => {
        const value = numberIn(change, mistakes, 0);
        return value === undefined ? [] : [[change.path, divided(value, change.divisor)]];
      });
      return {
        name: name.control.value.trim(),
        percent,
        own: { ...(percent !== undefined && { probability: divided(percent, 100) }), set: Object.fromEntries(set) },
      };
    },
  };
}

/** @type {(rows: ReturnType<typeof futureRow>[], futures: {name: string, percent?: number}[], mistakes: Mistake[]) => void} */
function checkTogether(rows, futures, mistakes) {
  const anyGiven = rows.some(({ probability }) => probability.control.value.trim());
  futures.forEach(({ name }, at) => {
    if (!NAME.test(name)) {
      mistakes.push({ at: rows[at].name, message: 'Give a name of up to 40 letters, digits, spaces, - and _.' });
    } else if (futures.findIndex((other) => other.name === name) < at) {
      mistakes.push({ at: rows[at].name, message: `Another future is called “${name}”.` });
    }
    if (anyGiven && !rows[at].probability.control.value.trim()) {
      mistakes.push({ at: rows[at].probability, message: 'Give the probability of every future, or of none.' });
    }
  });
  const total = futures.reduce((sofar, { percent }) => sofar + (percent ?? NaN), 0);
  if (rows.length > 0 && Math.abs(total - 100) > 1e-4) {
    const message = `The probabilities sum to ${divided(total, 1)}%, not 100%.`;
    mistakes.push({ at: rows[rows.length - 1].probability, message });
  }
}
