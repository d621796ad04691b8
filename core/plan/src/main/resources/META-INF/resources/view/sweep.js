import { el, fill } from './dom.js';
import { sweepView } from './sweep-view.js';

// The entry point of sweep.html, where all modules share one scope. The block keeps these names out of it.
{
  /** @type {SweepData} */
  const data = JSON.parse(document.getElementById('plan')?.textContent ?? '');
  const main = /** @type {HTMLElement} */ (document.getElementById('report'));
  const title = [data.points.find(({ scenario }) => scenario)?.scenario, 'sweep'].filter(Boolean).join(': ');
  document.title = `${title} – Hyplan`;
  fill(main, el('header', { className: 'title' }, el('h1', {}, title)));
  sweepView(main, data);
}
