import { details } from './details.js';
import { el, fill } from './dom.js';
import { finder, pickKey, pickOf } from './finder.js';
import { mapPictures } from './map-picture.js';
import { planCharts } from './plan-charts.js';
import { planMap } from './plan-map.js';
import { timeline } from './timeline.js';

/**
 * Adds one year of a supply chain to a parent that is in the page: its map and charts.
 * @param {HTMLElement} parent
 * @param {ViewData} data
 * @param {ViewOptions & {afterMap?: Node}} options the query holds what is picked and the step, so that the address can
 */
export function planView(parent, data, { query, onQuery, tiles, afterMap, choices }) {
  const state = stateOf(data, query);
  const canvas = el('div', { className: 'map', role: 'application', ariaLabel: 'Map of the plan' });
  const key = el('div', { className: 'key' });
  const panel = el('div', { className: 'details', ariaLive: 'polite', tabIndex: 0 });
  const grid = el('div', { className: 'charts' });
  const find = finder(data, onPick);
  const slider = timeline(data, (frame) => change({ frame }));
  const stage = el(
    'div',
    { className: 'stage card' },
    key,
    el('div', { className: 'map-column' }, canvas, slider.element),
    el('div', { className: 'panel' }, find.element, panel),
  );
  stage.addEventListener('keydown', (event) => event.key === 'Escape' && onPick({}));
  parent.append(stage, afterMap ?? '', grid);

  const drawing = planMap(canvas, data, { tiles, onPick });
  const { buttons, paper } = mapPictures(`${data.summary.scenario}: map of the plan`, drawing);
  canvas.after(buttons);
  // The names make way for the buttons.
  drawing.map.fire('moveend');
  stage.after(paper);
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
    fill(panel, details({ ...state, data, onPick }), choices?.(state.pick, data));
  }

  return {
    map: drawing.map,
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
