import { el, fill, table } from '../view/dom.js';
import { costText, gapPercent, money } from '../view/format.js';
import { json, pause, runPath } from './api.js';
import { link, pageOf, pager, state, when } from './parts.js';
import { filterForm, filterIn, ownerLink, tagLinks } from './run-filter.js';

const ENDINGS = new Map([
  ['solved', 'Solved'],
  ['unproven', 'Not proven'],
  ['infeasible', 'Infeasible'],
  ['time_limit', 'Out of time'],
  ['size_limit', 'Out of memory'],
  ['interrupted', 'Stopped'],
]);

/** @param {Run} run */
export const isLive = (run) => run.state === 'queued' || run.state === 'running';

/** @param {Run} run */
export const runName = (run) => run.name || run.id;

/** @param {Visit} visit */
export async function runsPage({ show, query, signal, mayWrite, user }) {
  const filter = filterIn(query);
  /** @type {() => Promise<Listing<Run>>} */
  const load = () => json(`${pageOf('runs', query)}&kind=any&${filter}`, { signal });
  let runs = await load();
  /** @type {Set<string>} kept in the order of ticking */
  const ticked = new Set();
  const compare = el('button', { type: 'button' }, 'Compare two runs');
  compare.onclick = () => (location.hash = `#/compare/${[...ticked].map(encodeURIComponent).join('/')}`);
  const list = el('div');
  const finder = filterForm(filter, user);
  show('Runs', [compare, mayWrite && link('new', 'New study', 'button primary')], finder, list);

  /** @param {Run} run */
  const tick = (run) => {
    const box = el('input', { type: 'checkbox', checked: ticked.has(run.id), ariaLabel: `Compare ${runName(run)}` });
    box.disabled = !run.summary?.verified;
    box.onchange = () => {
      ticked[box.checked ? 'add' : 'delete'](run.id);
      compare.disabled = ticked.size !== 2;
    };
    return box;
  };
  const draw = () => {
    compare.disabled = ticked.size !== 2;
    compare.hidden = runs.total < 2;
    finder.hidden = runs.total === 0 && filter.size === 0;
    const header = ['Run', 'State', 'Cost', 'Gap', 'Investment', 'Owner', 'Requested', 'Compare'];
    const rows = runs.items.map((run) => [...cells(run, filter), tick(run)]);
    fill(
      list,
      runs.total === 0
        ? noRuns(mayWrite, filter.size > 0)
        : el(
            'div',
            { className: 'card sideways' },
            table(header, rows, 'figures list runs'),
            pager('runs', runs, filter),
          ),
    );
  };
  // Redrawing takes the keyboard's place away, so it waits for a change of state.
  const states = () => runs.items.map((run) => `${run.id} ${run.state}`).join();
  for (let drawn; ; runs = await load().catch(() => runs)) {
    if (drawn !== states()) {
      drawn = states();
      draw();
    }
    await pause(runs.items.some(isLive) ? 2000 : 10_000, signal);
  }
}

/** @param {Run} run */
export function stateBadge(run) {
  const { summary } = run;
  const ending = run.state === 'finished' && summary && run.kind === 'plan' ? ENDINGS.get(summary.status) : undefined;
  const word = ending ?? run.state[0].toUpperCase() + run.state.slice(1);
  const good = word === (run.kind === 'plan' ? 'Solved' : 'Finished');
  const tone = isLive(run) ? 'live' : good ? 'good' : summary?.verified ? 'doubtful' : 'bad';
  return el('span', { className: `badge ${tone}` }, word);
}

/**
 * @param {Run} run
 * @param {URLSearchParams} filter
 */
function cells(run, filter) {
  const summary = run.kind === 'plan' ? run.summary : null;
  return [
    el('span', {}, link(runPath(run.id), runName(run)), ...tagLinks(run, filter)),
    stateBadge(run),
    summary
      ? costText(summary.cost_per_kg, summary.cost_per_year, summary.currency) +
        (summary.years ? ', levelised' : summary.futures ? `, ${summary.cost_basis.replace('_', '-')}` : '')
      : '–',
    typeof summary?.gap === 'number' ? gapPercent(summary.gap) : '–',
    typeof summary?.investment === 'number' ? money(summary.investment, summary.currency) : '–',
    ownerLink(run, filter) || '–',
    when(run.requested_at),
  ];
}

/**
 * @param {boolean} mayWrite
 * @param {boolean} filtered
 */
function noRuns(mayWrite, filtered) {
  if (filtered) {
    return state('No run matches', 'An owner or a tag must match in full, with its capitals.');
  }
  return mayWrite
    ? state(
        'No runs yet',
        'A run finds the cheapest way to make hydrogen and bring it to your stations.',
        link('new?example', 'Start from the example', 'button primary'),
        link('new', 'Start from your own files', 'button'),
      )
    : state('No runs yet', 'Runs appear here when a planner starts them.');
}
