import { el, fill } from '../view/dom.js';
import { financeView } from '../view/finance-view.js';
import { json, runPath } from './api.js';
import { inAppWords, keyOf } from './app-words.js';
import { choiceField, form, numberField, numberIn, refuseAny } from './fields.js';
import { card, download, link } from './parts.js';
import { runName } from './runs-page.js';

/** A key under `finance`, a label, a unit in which ¤ is the currency, and what holds without it. */
const TERMS = [
  ['price_per_kg', 'Price of hydrogen', '¤/kg', 'Break-even'],
  ['power_price_per_mwh', 'Price of power', '¤/MWh', 'None'],
  ['price_year', 'Price year', '', 'The first'],
  ['start_year', 'First year of operation', '', 'Not dated'],
  ['years', 'Years of operation', '', '20'],
  ['inflation', 'Inflation', '%', '0'],
  ['return_on_equity', 'Required return on equity', '%', 'The discount rate'],
  ['debt_share', 'Debt', '%', '0'],
  ['interest_rate', 'Interest', '%', 'None'],
  ['debt_years', 'Term of the loans', 'years', 'Each asset’s life'],
  ['tax_rate', 'Tax on profit', '%', '0'],
  ['depreciation_years', 'Depreciation', 'years', 'Each asset’s life'],
  ['insurance_share', 'Insurance and property tax', '%', '0'],
  ['grant_share', 'Grant on investments', '%', '0'],
  ['subsidy_per_kg', 'Subsidy', '¤/kg', '0'],
  ['subsidy_years', 'Subsidy paid for', 'years', 'Always'],
];

/**
 * A run's cash flows on other terms. Nothing is solved or stored, so the address holds the question.
 * @param {Visit} visit
 */
export async function financePage({ show, ids: [id], query, signal }) {
  const path = runPath(id);
  /** @type {[Run, any]} */
  const [run, own] = await Promise.all([json(path, { signal }), json(`${path}/finance`, { signal })]);
  const { currency } = own;
  const figures = TERMS.map(([name, label, unit, fallback]) => {
    const stated = Object.keys(own.terms).filter((key) => key.split('.')[0] === name);
    const value = own.terms[name];
    const shown =
      typeof value === 'number' ? `${Number((value * (unit === '%' ? 100 : 1)).toPrecision(12))}` : 'As it is';
    // A rule for clean hydrogen may set these.
    const follows = name === 'years' || (name === 'start_year' && own.finance.start_year > 1);
    const held = follows ? `${own.finance[name]}` : fallback;
    const text = unit ? `${label}, ${unit.replace('¤', () => currency)}` : label;
    return { ...numberField(text, stated.length > 0 ? shown : held), key: `finance.${name}`, name, unit };
  });
  const choices = [
    choice('depreciation', 'Method of depreciation', [
      ['straight_line', 'Straight line'],
      ['macrs', 'MACRS'],
    ]),
    choice('tax_losses', 'Losses', [
      ['carried_forward', 'Are carried forward'],
      ['refunded', 'Lower other taxes'],
    ]),
    choice('residual_value', 'Assets at the end', [
      ['true', 'Are sold'],
      ['false', 'Are worth nothing'],
    ]),
  ];
  const fields = [...figures, ...choices];
  for (const { name, control, element } of fields) {
    control.value = query.get(name) ?? '';
    element.hidden =
      (name === 'power_price_per_mwh' && !run.summary?.system?.demand_mwh_per_year) ||
      (['start_year', 'years'].includes(name) && !!run.summary?.years);
  }
  const answer = el('div', { ariaLive: 'polite' });
  /** @type {{destroy: () => void} | undefined} */
  let chart;
  signal.addEventListener('abort', () => chart?.destroy());

  /** @type {(report: any, asked: string) => void} */
  function draw(report, asked) {
    chart?.destroy();
    fill(
      answer,
      ...report.warnings.map((/** @type {string} */ text) =>
        el('p', { className: 'notice warning' }, inAppWords(text.replace(/^--set .*?, finance\./, ''), labels)),
      ),
    );
    chart = financeView(answer, report.finance, report, { currency });
    const workbook = download('Download the workbook', `${path}/finance.xlsx${asked}`, `${runName(run)} finance.xlsx`);
    answer.append(el('p', {}, workbook));
  }

  async function send() {
    /** @type {Mistake[]} */
    const mistakes = [];
    const settings = [
      ...figures.flatMap((one) => {
        const value = numberIn(one, mistakes, one.name === 'inflation' ? -50 : 0, one.unit === '%' ? 100 : Infinity);
        return value === undefined
          ? []
          : [`${one.key}=${one.unit === '%' ? Number((value / 100).toPrecision(12)) : value}`];
      }),
      ...choices.flatMap(({ key, control }) => (control.value ? [`${key}=${control.value}`] : [])),
    ];
    refuseAny(mistakes);
    const asked = `?${new URLSearchParams(settings.map((setting) => ['set', setting]))}`;
    draw(await json(`${path}/finance${asked}`, { signal }), asked);
    const typed = fields.filter(({ control }) => control.value).map(({ name, control }) => [name, control.value]);
    history.replaceState(null, '', `#/${path}/finance?${new URLSearchParams(typed)}`.replace(/\?$/, ''));
  }

  const labels = new Map(fields.map(({ name, label }) => [name, label]));
  const question = form(
    {
      submit: 'Work it out',
      busy: 'Working it out…',
      fields,
      send,
      blame(problem) {
        const named = (/** @type {string} */ name) => fields.find(({ key }) => key === name);
        return [named(problem.place) ?? named(keyOf(problem)), inAppWords(problem.message, labels)];
      },
    },
    card(
      'The terms',
      el('p', { className: 'hint' }, 'The grey values hold unless you type over them. The plan stays as it is.'),
      el('div', { className: 'fields' }, ...fields.map(({ element }) => element)),
    ),
  );
  show(`The money of “${runName(run)}”`, [link(path, 'Back to the run', 'button')], question, answer);
  if (fields.some(({ control }) => control.value)) {
    question.requestSubmit();
  } else {
    draw(own, '');
  }

  /** @type {(name: string, label: string, options: [string, string][]) => Field & {control: HTMLSelectElement, key: string, name: string}} */
  function choice(name, label, options) {
    const [, words] = options.find(([value]) => value === `${own.terms[name]}`.toLowerCase()) ?? options[0];
    return { ...choiceField(label, [['', `${words}, as it is`], ...options]), key: `finance.${name}`, name };
  }
}
