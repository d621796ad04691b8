import { el, fill } from './dom.js';
import { printButton } from './pictures.js';
import { runView } from './run-view.js';

// The entry point of report.html, where all modules share one scope. The block keeps these names out of it.
{
  /** @type {ViewData} */
  const data = JSON.parse(document.getElementById('plan')?.textContent ?? '');
  const main = /** @type {HTMLElement} */ (document.getElementById('report'));
  const query = () => new URLSearchParams(location.hash.slice(1));
  document.title = `${data.summary.scenario} – Hyplan`;
  fill(main, el('header', { className: 'title' }, el('h1', {}, data.summary.scenario), printButton()));
  const view = runView(main, data, { query: query(), onQuery: (next) => history.replaceState(null, '', `#${next}`) });
  addEventListener('hashchange', () => view.follow(query()));
}
