import { convergenceChart } from '../view/charts.js';
import { el, fill } from '../view/dom.js';
import { boundText, costText, gapPercent } from '../view/format.js';
import { keyFigure } from '../view/headline.js';
import { printButton, saveFile } from '../view/pictures.js';
import { runView } from '../view/run-view.js';
import { analysesOf, analysisResults } from './analysis-results.js';
import { ApiError, json, pause, readEvents, request, runPath, viewData } from './api.js';
import { decisionButtons } from './decisions.js';
import {
  action,
  deleteAction,
  download,
  downloadMenu,
  errorText,
  failure,
  link,
  loading,
  state,
  when,
} from './parts.js';
import { ownerLink, tagLinks } from './run-filter.js';
import { isLive, runName } from './runs-page.js';
import { zipped } from './study-files.js';

/** @param {Visit} visit */
export async function runPage(visit) {
  const { show, ids, query, signal, mayWrite, mayManage, tiles } = visit;
  const path = runPath(ids[0]);
  /** @type {Run} */
  let run = await json(path, { signal });
  if (isLive(run)) {
    run = await watch(visit, run);
  }
  const name = runName(run);
  const remove = mayManage(run) && deleteAction(path, name, 'runs');
  if (!run.summary) {
    const cancelled = state('Cancelled', 'The run was cancelled before its search began, so it has no result.');
    const failed = failure(`The run failed. ${run.reason ?? ''}`, run.problems);
    show(name, [remove], byline(run), run.state === 'failed' ? failed : cancelled);
    return;
  }
  if (run.kind !== 'plan') {
    return analysisResults(visit, run, remove, byline(run));
  }
  const wait = loading('Loading the plan…');
  const [files, analyses] = await Promise.all([downloads(run, signal), analysesOf(run, signal)]);
  const page = show(
    name,
    [
      mayWrite && link(`${path}/change`, 'Change and run again', 'button primary'),
      mayWrite && !!run.summary.verified && link(`${path}/analyse`, 'Analyse', 'button'),
      run.summary.verified && link(`${path}/finance`, 'Finance', 'button'),
      ...files,
      remove,
    ],
    byline(run),
    analyses,
    wait,
  );
  const data = await viewData(run.id, signal).catch((error) => {
    signal.throwIfAborted();
    wait.replaceWith(failure(errorText(error)));
  });
  if (data) {
    wait.remove();
    /** @param {URLSearchParams} next */
    const onQuery = (next) => history.replaceState(null, '', `#/${path}?${next}`.replace(/\?$/, ''));
    signal.addEventListener(
      'abort',
      runView(page, data, { query, onQuery, tiles, choices: mayWrite ? decisionButtons(run.id) : undefined }).destroy,
    );
  }
}

/** @param {Run} run */
function byline(run) {
  const requested = `Requested ${when(run.requested_at)}${run.owner ? ' by ' : ''}`;
  const analysed = run.analysis_of ? ['An analysis of ', link(runPath(run.analysis_of), 'this run'), '. '] : [];
  return el('p', { className: 'hint byline' }, ...analysed, requested, ownerLink(run), ...tagLinks(run));
}

/**
 * @param {Run} run
 * @param {AbortSignal} signal
 */
async function downloads(run, signal) {
  const path = runPath(run.id);
  /** @type {Listing<{name: string}>} */
  const files = await json(`${path}/files`, { signal });
  const names = files.items.map(({ name }) => name);
  /** @type {(text: string, name: string) => HTMLElement | false} */
  const file = (text, name) =>
    names.includes(name) && download(text, `${path}/files/${name}`, `${runName(run)} ${name}`, 'link');
  const scenario = async () => {
    const snapshot = await (await request(`${path}/files/scenario-snapshot.json`)).blob();
    const folder = await zipped([new File([snapshot], 'scenario.json')], run.summary?.settings.gap ?? 0);
    saveFile(folder, `${runName(run)} scenario.zip`);
  };
  const items = [
    file('Report', 'report.html'),
    file('Workbook', 'plan.xlsx'),
    file('GeoPackage', 'plan.gpkg'),
    file('GeoJSON', 'plan.geojson'),
    action('Scenario, as a folder', scenario, 'link'),
    download('All files', `${path}/plan.zip`, `${runName(run)}.zip`, 'link'),
    ...names.filter((name) => name.endsWith('.csv')).map((name) => file(name, name)),
  ];
  return [printButton(), downloadMenu(items)];
}

/**
 * Shows the search as it goes, through any loss of the connection.
 * @param {Visit} visit
 * @param {Run} run
 * @returns {Promise<Run>} once it has ended
 */
async function watch({ show, signal, mayManage }, run) {
  const path = runPath(run.id);
  const status = el('p', { className: 'notice', role: 'status' });
  const figures = el('dl', { className: 'key-figures' });
  const charts = el(
    'div',
    { className: 'search' },
    run.kind === 'plan' && loading('The chart starts with the first plan or bound.'),
  );
  let stopping = false;
  /** @type {LiveProgress[]} */
  let points = [];
  /** @type {ReturnType<typeof convergenceChart> | undefined} */
  let search;
  const cancel = action('Cancel the run', async () => {
    await request(`${path}/cancel`, { method: 'POST' });
    stopping = true;
    draw();
  });

  function draw() {
    if (run.kind === 'plan') {
      drawSearch();
    } else {
      drawAnalysis();
    }
  }

  function drawAnalysis() {
    const { analysis, gap = null } = points.at(-1) ?? {};
    const doing = run.state === 'queued' ? 'Waiting for a free solver.' : 'Analysing the plan.';
    fill(
      status,
      stopping ? 'Stopping. What has been found so far is kept.' : `${doing} It goes on if you leave this page.`,
    );
    fill(
      figures,
      keyFigure(
        'Solves ended',
        analysis ? `${analysis.solves_ended} of ${analysis.solves_known}` : 'None yet',
        'Their results may call for more',
      ),
      keyFigure(
        'Gap of the latest solve',
        gap === null ? '–' : gapPercent(gap),
        analysis?.solving ?? 'None is reporting',
      ),
    );
  }

  function drawSearch() {
    const again = run.attempt > 1 ? ` This is attempt ${run.attempt}, as the one before broke off.` : '';
    const doing = run.state === 'queued' ? 'Waiting for a free solver.' : `Searching for the cheapest plan.${again}`;
    fill(
      status,
      stopping ? 'Stopping. The best plan so far is kept.' : `${doing} The run goes on if you leave this page.`,
    );
    const last = points.at(-1);
    const { cost_per_year: cost = null, cost_per_kg: perKg = null, gap = null, currency = '' } = last ?? {};
    const bound = last ? boundText(last) : '';
    fill(
      figures,
      keyFigure(
        'Best plan so far',
        cost === null ? 'None yet' : costText(perKg, cost, currency),
        'Verified when the run ends',
      ),
      keyFigure('Lower bound', bound || 'None yet', 'No plan on these networks costs less'),
      keyFigure('Gap', gap === null ? '–' : gapPercent(gap), 'The run ends at the gap that was asked for'),
    );
    if (cost !== null || bound) {
      search ??= convergenceChart(fill(charts), currency, points);
    }
    search?.show(points);
  }

  /** @type {(name: string, data: any) => void} */
  const onEvent = (name, data) => {
    if (name === 'run') {
      run = data;
    } else if (name === 'progress') {
      points.push(data);
    }
    points = points.filter((point) => point.attempt >= run.attempt);
    draw();
  };
  show(runName(run), [mayManage(run) && cancel], byline(run), status, figures, charts);
  draw();
  try {
    while (isLive(run)) {
      // Each stream starts from the first point.
      points = [];
      await readEvents(`${path}/events`, signal, onEvent).catch((error) => {
        if (signal.aborted || (error instanceof ApiError && error.status >= 400 && error.status < 500)) {
          throw error;
        }
      });
      if (isLive(run)) {
        fill(status, 'The connection to the server was lost. Trying again…');
        await pause(2000, signal);
      }
    }
    return run;
  } finally {
    search?.chart.destroy();
  }
}
