import { details } from './details.js';
import { el, fill } from './dom.js';
import { finder, pickKey, pickOf } from './finder.js';
import { headline } from './headline.js';
import { planCharts } from './plan-charts.js';
import { planMap } from './plan-map.js';
import { timeline } from './timeline.js';

/**
 * Adds the whole view of a run to a parent that is in the page.
 * @param {HTMLElement} parent
 * @param {ViewData} data
 * @param {ViewOptions & {bare?: boolean}} options
 *     the query holds what is picked and the step, so that the address can; a bare view leaves headline and
 *     footnote to its caller
 */
export function planView(parent, data, { query, onQuery, tiles, bare }) {
  const state = stateOf(data, query);
  const canvas = el('div', { className: 'map', role: 'application', ariaLabel: 'Map of the plan' });
  const key = el('aside', { className: 'key' });
  const panel = el('div', { className: 'details', ariaLive: 'polite', tabIndex: -1 });
  const grid = el('div', { className: 'charts' });
  const find = finder(data, onPick);
  const slider = timeline(data, (frame) => change({ frame }));
  const stage = el(
    'div',
    { className: 'stage card' },
    key,
    el('div', { className: 'map-column' }, canvas, slider.element),
    el('aside', { className: 'panel' }, find.element, panel),
  );
  stage.addEventListener('keydown', (event) => event.key === 'Escape' && onPick({}));
  const { bound_scope: scope, hyplan_version: version } = data.summary;
  parent.append(
    bare ? '' : headline(data.summary),
    stage,
    grid,
    bare ? '' : el('p', { className: 'hint' }, `${scope} Made by Hyplan ${version}.`),
  );

  // The first screen holds the whole map, however many notices stand above it.
  stage.style.setProperty('--top', `${bare ? 120 : stage.getBoundingClientRect().top + scrollY}px`);

  const drawing = planMap(canvas, data, { tiles, onPick });
  const stepKey = el(
    'p',
    { className: 'hint' },
    'In a step, plants fill with their output, hubs with their level, and pipes with their flow.',
  );
  key.append(drawing.legend, stepKey);
  const charts = planCharts(grid, data);
  show();

  /** @param {Picked} pick */
  function onPick(pick) {
    // The button that was pressed is about to go.
    const keepFocus = panel.contains(document.activeElement);
    change({ pick });
    panel.scrollTop = 0;
    if (keepFocus) {
      panel.focus();
    }
    if (pick.site?.at) {
      drawing.map.panInside(pick.site.at, { padding: [15, 15], animate: false });
    }
  }

  /** @param {Partial<ViewState>} part */
  function change(part) {
    Object.assign(state, part);
    show();
    const step = state.frame === null ? '' : `${state.frame * data.steps_per_frame + 1}`;
    onQuery(
      new URLSearchParams(Object.entries({ show: pickKey(data, state.pick), step }).filter(([, value]) => value)),
    );
  }

  function show() {
    drawing.show(state);
    stepKey.hidden = state.frame === null || !data.summary.verified;
    find.show(state.pick);
    slider.show(state.frame);
    charts.show(state.frame);
    fill(panel, details({ ...state, data, onPick }));
  }

  return {
    map: drawing.map,
    /** @param {URLSearchParams} next */
    follow: (next) => change(stateOf(data, next)),
    destroy() {
      charts.destroy();
      drawing.map.remove();
    },
  };
}

/**
 * @param {ViewData} data
 * @param {URLSearchParams} query
 * @returns {ViewState}
 */
function stateOf(data, query) {
  const step = Number(query.get('step'));
  return {
    pick: pickOf(data, query.get('show') ?? ''),
    frame: step >= 1 && step <= data.steps ? Math.floor((step - 1) / data.steps_per_frame) : null,
  };
}
