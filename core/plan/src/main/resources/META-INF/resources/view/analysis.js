import { analysisView } from './analysis-view.js';
import { el, fill } from './dom.js';

// The entry point of an analysis' page, where all modules share one scope. The block keeps these names out of it.
{
  /** @type {AnalysisData} */
  const data = JSON.parse(document.getElementById('plan')?.textContent ?? '');
  const main = /** @type {HTMLElement} */ (document.getElementById('report'));
  const titles = {
    'hyplan-explain': 'choices explained',
    'hyplan-alternatives': 'alternatives',
    'hyplan-stress': 'stress test',
  };
  const title = `${data.scenario}: ${titles[data.format]}`;
  document.title = `${title} – Hyplan`;
  fill(main, el('header', { className: 'title' }, el('h1', {}, title)));
  analysisView(main, data);
}
