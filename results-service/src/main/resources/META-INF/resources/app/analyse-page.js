import { el } from '../view/dom.js';
import { json, runPath } from './api.js';
import { settingAtFault } from './app-words.js';
import { fraction, grid } from './assumptions.js';
import { atField, choiceField, field, fileField, form, numberField, numberIn, refuseAny } from './fields.js';
import { card, link, problemText, state } from './parts.js';
import { runName } from './runs-page.js';
import { followRun } from './start-run.js';
import { scenarioAmong, upload } from './study-files.js';

/**
 * A field, and what it adds to the request.
 * @typedef {Field & {key: string, element: HTMLElement, values: (mistakes: Mistake[]) => [string, string][]}} Question
 */

/**
 * Asks for an analysis of a run's plan.
 * @param {Visit} visit
 */
export async function analysePage({ show, ids: [id], signal, mayWrite }) {
  /** @type {Run} */
  const run = await json(runPath(id), { signal });
  const { summary } = run;
  const [title, back] = [`Analyse “${runName(run)}”`, link(runPath(id), 'Back to the run', 'button')];
  if (!mayWrite || !summary?.verified) {
    const reason = mayWrite ? 'The run has no plan.' : 'Starting an analysis takes the planner role.';
    show(title, [back], state('This cannot be analysed', reason));
    return;
  }
  /** @type {Listing<{site: string, name?: string}>} */
  const stations = await json(`${runPath(id)}/stations?limit=10000`, { signal });

  /** @type {(kind: string, submit: string, purpose: string, own: Question[], files?: ReturnType<typeof fileField>) => HTMLElement} */
  const analysisForm = (kind, submit, purpose, own, files) => {
    const search = [
      percent('gap', 'Gap of each solve, %', `${Number((100 * summary.settings.gap).toPrecision(12))}`),
      number('time_limit_seconds', 'Time limit of each solve, s', 'Automatic'),
    ];
    const questions = [...own, ...search];
    const send = async () => {
      /** @type {Mistake[]} */
      const mistakes = [];
      const values = questions.flatMap((question) => question.values(mistakes));
      refuseAny(mistakes);
      const sent = files?.files() ?? [];
      const body = upload(sent, [['kind', kind], ['scenario', scenarioAmong(sent)?.name ?? ''], ...values]);
      run.tags.forEach((tag) => body.append('tag', tag));
      await followRun(await json(`${runPath(id)}/analyses`, { method: 'POST', body }), signal);
    };
    /** @type {(problem: Problem) => [Field | undefined, string]} */
    const blame = (problem) => {
      const mistake = settingAtFault(problem, questions, true);
      return mistake
        ? atField(mistake)
        : [
            undefined,
            problemText(problem)
              .replace(/^(--set |set: )/, '')
              .replace('with the fields file and scenario', 'and its data'),
          ];
    };
    return form(
      { submit, busy: 'Checking…', fields: questions, send, blame },
      el('p', {}, purpose),
      grid(own),
      files?.element ?? el('div'),
      el('details', { className: 'more' }, el('summary', {}, 'The search'), grid(search)),
    );
  };

  const explain = analysisForm(
    'explain',
    'Explain the plan',
    'Proves what each mode saves, and shows what each station’s other modes would cost.',
    stations.total > 0 ? [stationChoice(stations.items)] : [],
  );
  const alternatives = analysisForm(
    'alternatives',
    'Find alternatives',
    'Finds other plans that cost little more, and proves which assets all such plans need.',
    [percent('slack', 'May cost more by, %', '2'), number('proofs', 'Most solves for proofs', '24')],
  );
  const stress = analysisForm(
    'stress',
    'Start the stress test',
    'Keeps the design, and operates it under other conditions. Shows the cost, any shortfall, and the regret against planning anew.',
    [
      asChange(percent('demand_scale', 'Hydrogen demand, %', '100', Infinity)),
      asChange(number('carbon_price_per_t', `Carbon price, ${summary.currency}/t CO₂`, 'As planned')),
      asChange(number('technology.grid.buy_per_mwh', `Power bought, ${summary.currency}/MWh`, 'As planned')),
      number('shortfall_per_kg', `Cost of a shortfall, ${summary.currency}/kg`, 'Ten times the mean'),
      otherChanges(),
    ],
    fileField('Files that the changes name', {
      multiple: true,
      hint: 'Such as another year’s weather. To change an energy system’s prices or weather, add the run’s scenario file with its data.',
    }),
  );
  show(
    title,
    [back],
    el(
      'div',
      { className: 'halves' },
      el('div', { className: 'stack' }, card('Why this plan?', explain), card('What else would do?', alternatives)),
      card('What if things change?', stress),
    ),
  );
}

/**
 * @param {string} key
 * @param {string} label
 * @param {string} byDefault
 * @param {(typed: number) => number} inApiUnits
 * @returns {Question}
 */
function number(key, label, byDefault, most = Infinity, inApiUnits = (typed) => typed) {
  const at = numberField(label, byDefault);
  return {
    ...at,
    key,
    values(mistakes) {
      const typed = numberIn(at, mistakes, 0, most);
      return typed === undefined ? [] : [[key, `${inApiUnits(typed)}`]];
    },
  };
}

/** @type {(key: string, label: string, byDefault: string, most?: number) => Question} */
const percent = (key, label, byDefault, most = 99) => number(key, label, byDefault, most, fraction);

/** @type {(question: Question) => Question} for a key of the scenario */
const asChange = (question) => ({
  ...question,
  values: (mistakes) => question.values(mistakes).map(([key, value]) => ['set', `${key}=${value}`]),
});

/** @returns {Question} */
function otherChanges() {
  const at = field('Other changes', el('textarea', { rows: 3 }), 'One key=value of the scenario on each line');
  return { ...at, key: 'set', values: () => at.control.value.split('\n').map((line) => ['set', line.trim()]) };
}

/**
 * @param {{site: string, name?: string}[]} stations
 * @returns {Question}
 */
function stationChoice(stations) {
  /** @type {[string, string][]} */
  const choices = stations.map(({ site, name }) => [site, name ?? site]);
  choices.sort(([, one], [, other]) => one.localeCompare(other));
  const at = choiceField('Also force other modes on', [['', 'No station'], ...choices]);
  return { ...at, key: 'station', values: () => [['station', at.control.value]] };
}
