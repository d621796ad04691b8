import { el, fill } from '../view/dom.js';
import { counted } from '../view/format.js';
import { numberField, numberIn } from './fields.js';

/**
 * What a study says of its pipes' routes without a file: lines across country, and areas that are drawn on the map.
 * @param {{onChange: () => void, onStart: () => void, onShow: (corners: L.LatLngTuple[]) => void}} study
 */
export function routeEditor({ onChange, onStart, onShow }) {
  /** @type {ReturnType<typeof newArea>[]} */
  let areas = [];
  /** @type {ReturnType<typeof newArea> | undefined} */
  let drawing;
  let count = 0;
  const reach = numberField('Pipes across country, up to km', 'None');
  const factor = numberField('Cost factor across country', '1');
  [reach, factor].forEach(({ control }) => (control.onchange = onChange));
  const list = el('div');
  const prompt = el('p', { className: 'map-prompt', role: 'status' });
  const draw = el('button', { type: 'button', onclick: () => (drawing ? finish() : start()) });
  const undo = el('button', { type: 'button', onclick: () => (drawing?.corners.pop(), changed()) }, 'Undo a corner');

  function newArea() {
    const name = `Area ${++count}`;
    /** @type {L.LatLngTuple[]} */
    const corners = [];
    const cost = numberField(`Cost factor in ${name}`, 'None: pipes are forbidden');
    cost.control.onchange = onChange;
    const show = el('button', { type: 'button', className: 'link', onclick: () => onShow(corners) });
    const remove = el('button', { type: 'button', className: 'link', ariaLabel: `Remove ${name}` }, 'Remove');
    remove.onclick = () => {
      areas = areas.filter((other) => other.name !== name);
      finish();
      draw.focus();
    };
    const element = el(
      'fieldset',
      { className: 'source' },
      el('legend', {}, name),
      remove,
      el('p', { className: 'hint' }, show),
      cost.element,
    );
    return { name, corners, cost, show, element };
  }

  function start() {
    onStart();
    drawing = newArea();
    changed();
  }

  /** Fewer than three corners are no area. */
  function finish() {
    if (drawing && drawing.corners.length >= 3) {
      drawing.show.textContent = `Show its ${counted(drawing.corners.length, 'corner')}`;
      areas.push(drawing);
    } else if (drawing) {
      count--;
    }
    drawing = undefined;
    fill(list, ...areas.map(({ element }) => element));
    changed();
  }

  function showTools() {
    const corners = drawing?.corners.length ?? 0;
    draw.textContent = !drawing ? 'Draw a forbidden area' : corners < 3 ? 'Stop drawing' : 'Finish the area';
    draw.ariaPressed = `${!!drawing}`;
    undo.hidden = !drawing;
    fill(prompt, drawing && `Click corner ${corners + 1}, or press Enter on the map for its middle.`);
  }

  function changed() {
    showTools();
    onChange();
  }

  showTools();
  return {
    element: el('div', {}, list, el('div', { className: 'fields' }, reach.element, factor.element)),
    buttons: [draw, undo],
    prompt,
    fields: () => [reach, factor, ...areas.map(({ cost }) => cost)],
    isDrawing: () => !!drawing,
    isEmpty: () => areas.length === 0,
    finish: () => drawing && finish(),
    clear() {
      [areas, drawing, reach.control.value, factor.control.value] = [[], undefined, '', ''];
      finish();
    },
    /** @param {[number, number]} at */
    onPlace(at) {
      // A double click gives one corner twice.
      if (`${drawing?.corners.at(-1)}` !== `${at}`) {
        drawing?.corners.push(at);
        changed();
      }
    },
    /** @returns {StudyArea[]} */
    shapes: () =>
      [...areas, ...(drawing ? [drawing] : [])].map((area) => ({
        polygons: [[area.corners]],
        forbidden: !area.cost.control.value.trim(),
        unfinished: area === drawing,
      })),
    /** @type {(path: string) => Field | undefined} for a key under the corridors */
    fieldOf(path) {
      const across = path.startsWith('cross_country') ? (path.endsWith('cost_factor') ? factor : reach) : undefined;
      return across ?? areas.find(({ name }) => `${path}.`.startsWith(`areas.${name}.`))?.cost;
    },
    /** @type {(mistakes: Mistake[]) => DrawnRoutes} */
    content(mistakes) {
      const [km, across] = [reach, factor].map((one) => numberIn(one, mistakes, 0));
      if (across !== undefined && !reach.control.value.trim()) {
        mistakes.push({ at: reach, message: 'Give the longest line, or clear the cost factor.', missing: true });
      }
      const drawn = areas.map(({ name, corners, cost }) => {
        const own = numberIn(cost, mistakes, 0);
        const rule = own === undefined ? { build: 'forbidden' } : { cost_factor: own };
        return [name, { ...rule, polygon: corners.map(([lat, lon]) => [lon, lat]) }];
      });
      return { cross_country: km ? { max_km: km, cost_factor: across } : undefined, areas: Object.fromEntries(drawn) };
    },
  };
}
