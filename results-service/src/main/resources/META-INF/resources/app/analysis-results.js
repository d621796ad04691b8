import { analysisView } from '../view/analysis-view.js';
import { el } from '../view/dom.js';
import { printButton } from '../view/pictures.js';
import { runView } from '../view/run-view.js';
import { json, pageData, runPath, viewData } from './api.js';
import { download, downloadMenu, link } from './parts.js';
import { runName, stateBadge } from './runs-page.js';

/**
 * Shows an analysis's page, or one of the plans that it holds.
 * @param {Visit} visit
 * @param {Run} run which has its results
 * @param {HTMLElement | false} remove
 * @param {HTMLElement} byline
 */
export async function analysisResults({ show, query, signal, tiles }, run, remove, byline) {
  const path = runPath(run.id);
  const name = runName(run);
  const plan = query.get('plan');
  if (plan !== null) {
    const folder = /^(plans|solves)\/[a-z0-9-]+$/.test(plan) ? `${plan}/` : '';
    const data = await viewData(run.id, signal, folder);
    const title = `${name}, ${folder ? plan.replace(/^\w+\/|-[0-9a-f]{8}$/g, '').replaceAll('-', ' ') : 'by station'}`;
    const report = download('Download the report', `${path}/files/${folder}report.html`, `${title}.html`);
    const page = show(title, [link(path, 'Back to the analysis', 'button'), printButton(), report], byline);
    /** @param {URLSearchParams} next */
    const onQuery = (next) =>
      history.replaceState(null, '', `#/${path}?${new URLSearchParams([['plan', plan], ...next])}`);
    signal.addEventListener('abort', runView(page, data, { query, onQuery, tiles }).destroy);
    return;
  }
  const data = await pageData(`${path}/files/${run.kind}.html`, `hyplan-${run.kind}`, signal);
  const files = [
    download('Page', `${path}/files/${run.kind}.html`, `${name}.html`, 'link'),
    download('JSON', `${path}/files/${run.kind}.json`, `${name}.json`, 'link'),
    download('All files', `${path}/plan.zip`, `${name}.zip`, 'link'),
  ];
  const page = show(
    name,
    [
      run.kind === 'explain' && link(`${path}?plan=`, 'Stations on the map', 'button primary'),
      printButton(),
      downloadMenu(files),
      remove,
    ],
    byline,
    run.state === 'cancelled' &&
      el('p', { className: 'notice' }, 'The analysis was cancelled. This is what it had found.'),
  );
  /** @param {string} folder a server keeps no reports of the many solves behind alternatives */
  const reportOf = (folder) =>
    run.kind === 'alternatives' && folder.startsWith('solves/') ? null : `#/${path}?plan=${folder}`;
  signal.addEventListener('abort', analysisView(page, data, { tiles, reportOf }).destroy);
}

/**
 * Links to the analyses of a run's plan.
 * @param {Run} run
 * @param {AbortSignal} signal
 */
export async function analysesOf(run, signal) {
  /** @type {Listing<Run>} */
  const { items } = await json(`runs?${new URLSearchParams({ analysis_of: run.id })}`, { signal });
  const links = items.map((one) => el('li', {}, link(runPath(one.id), runName(one)), ' ', stateBadge(one)));
  return links.length > 0 && el('ul', { className: 'analyses', ariaLabel: 'Analyses of this plan' }, ...links);
}
