import { alternativesView } from './alternatives-view.js';
import { el } from './dom.js';
import { explanationView } from './explanation-view.js';
import { counted } from './format.js';
import { stressView } from './stress-view.js';

/**
 * Adds an analysis' findings to a parent that is in the page.
 * @param {HTMLElement} parent
 * @param {AnalysisData} data
 * @param {Partial<AnalysisOptions>} options
 */
export function analysisView(parent, data, { tiles = null, reportOf = (folder) => `${folder}/report.html` } = {}) {
  const open = data.solves.filter(({ status }) => status !== 'solved' && status !== 'infeasible');
  if (open.length > 0) {
    parent.append(
      el(
        'div',
        { className: 'notice warning' },
        `${open.length} of ${counted(data.solves.length, 'solve')} did not reach the gap. What is called proven still is, but less is known.`,
        el(
          'ul',
          {},
          ...open.map(({ purpose, status, problem }) =>
            el('li', {}, `${purpose}: ${status.replace('_', ' ')}`, problem && `. ${problem}`),
          ),
        ),
      ),
    );
  }
  const options = { tiles, reportOf };
  const destroy =
    data.format === 'hyplan-explain'
      ? explanationView(parent, data, options)
      : data.format === 'hyplan-alternatives'
        ? alternativesView(parent, data, options)
        : stressView(parent, data, options);
  parent.append(...data.notes.map((note) => el('p', { className: 'hint' }, note)));
  return { destroy };
}
