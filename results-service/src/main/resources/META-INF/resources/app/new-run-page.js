import { el, fill } from '../view/dom.js';
import { amount } from '../view/format.js';
import { json, pause, runPath } from './api.js';
import { assumptions, fractionOfPercent } from './assumptions.js';
import { field, form } from './fields.js';
import { action, link, problemText, state } from './parts.js';
import { MADE_SCENARIO, runInputs } from './run-inputs.js';

/** @type {ReturnType<typeof runForm> | undefined} It outlives the page, so that the next run starts from the last. */
let draft;

/** @param {Visit} visit */
export async function newRunPage({ show, query, signal, mayWrite, catalogueYaml }) {
  if (!mayWrite) {
    show('New run', [], state('This token is a reader’s', 'Starting runs takes the planner role.'));
    return;
  }
  /** @type {Listing<StoredNetwork>} */
  const networks = await json('networks?limit=1000', { signal });
  draft ??= runForm(/** @type {any} */ (jsyaml.load(catalogueYaml)).figures);
  if (query.has('example')) {
    await draft.loadExample();
  }
  draft.enter(
    networks.items.filter((network) => network.state === 'ready'),
    query,
    signal,
  );
  show('New run', [action('Start from the example', draft.loadExample)], draft.element);
  // Coming back to this page must not fill the form in again.
  history.replaceState(null, '', '#/new');
}

/** @param {Record<string, {value: unknown}>} catalogue */
function runForm(catalogue) {
  const layers = {
    roads: field('Roads, for trucks', el('select', {}, el('option', { value: '' }))),
    corridors: field('Corridors, for pipelines', el('select', {}, el('option', { value: '' }))),
  };
  const inputs = runInputs(showValues);
  const assumed = assumptions(catalogue);
  const name = field('Name of the run', el('input'));
  const gap = field('Stop at a gap of, %', el('input', { inputMode: 'decimal', placeholder: '1' }));
  const limit = field('Time limit, s', el('input', { inputMode: 'decimal', placeholder: 'None' }));
  /** @type {AbortSignal} */
  let signal;

  async function showValues() {
    for (const { control } of Object.values(layers)) {
      control.options[0].text = inputs.ownScenario() ? 'As in the scenario' : 'None';
    }
    assumed.showValuesOf(await inputs.parsedScenario());
  }

  async function send() {
    const visit = signal;
    const body = new FormData();
    inputs.addTo(body);
    assumed.overrides().forEach((override) => body.append('set', override));
    const [named, percent, seconds] = [name, gap, limit].map(({ control }) => control.value.trim());
    Object.entries({
      roads: layers.roads.control.value,
      corridors: layers.corridors.control.value,
      // Quoted, as a name may start with a bracket.
      set: named && `name=${/^[[{"']/.test(named) ? JSON.stringify(named) : named}`,
      gap: percent && `${fractionOfPercent('gap', percent)}`,
      time_limit_seconds: seconds,
    }).forEach(([key, value]) => value && body.append(key, value));
    const { id } = await json('runs', { method: 'POST', body });
    await listed(id);
    if (!visit.aborted) {
      location.hash = `#/${runPath(id)}`;
    }
  }

  /** @type {(problem: Problem) => [import('./fields.js').Field | undefined, string]} */
  const blame = (problem) => {
    const { file, place, message } = problem;
    const made = file === MADE_SCENARIO && !inputs.ownScenario();
    const direct =
      [...assumed.fields, { ...name, key: 'name' }].find(({ key }) => file.startsWith(`--set ${key}=`))?.control ??
      Object.entries({ ...layers, gap, time_limit_seconds: limit }).find(
        ([key]) => key === (made ? place.replace(/^line \d+, /, '') : file),
      )?.[1].control;
    const blamed = direct ? fields.find(({ control }) => control === direct) : inputs.blame(problem);
    return [blamed, direct || (made && blamed) || !(place || file.includes('.')) ? message : problemText(problem)];
  };

  /** @type {import('./fields.js').Field[]} */
  const fields = [...Object.values(layers), ...inputs.fields, ...assumed.fields, name, gap, limit];
  /** @type {(title: string, ...content: Node[]) => HTMLElement} */
  const step = (title, ...content) => el('section', { className: 'card' }, el('h2', {}, title), ...content);
  /** @param {{element: HTMLElement}[]} some */
  const grid = (some, className = 'fields') => el('div', { className }, ...some.map(({ element }) => element));
  const element = form(
    { submit: 'Start the run', busy: 'Checking the input…', fields, send, blame },
    el(
      'div',
      { className: 'halves' },
      el(
        'div',
        { className: 'stack' },
        step('1. Networks', grid(Object.values(layers), 'fields wide'), link('networks', 'Upload a network')),
        step('2. Sites', inputs.element),
      ),
      el(
        'div',
        { className: 'stack' },
        step(
          '3. Assumptions',
          el('p', { className: 'hint' }, 'The grey values hold unless you type over them.'),
          assumed.element,
        ),
        step(
          '4. The search',
          grid([name, gap, limit]),
          el(
            'p',
            { className: 'hint' },
            'The gap is how far from the optimum the plan may still be. A smaller one can take far longer to prove.',
          ),
        ),
      ),
    ),
  );
  element.classList.add('new-run');

  return {
    element,
    async loadExample() {
      await inputs.loadExample();
      Object.values(layers).forEach(({ control }) => (control.value = ''));
    },
    /**
     * @param {StoredNetwork[]} networks
     * @param {URLSearchParams} query
     * @param {AbortSignal} visit
     */
    enter(networks, query, visit) {
      signal = visit;
      for (const [key, { control, say }] of Object.entries(layers)) {
        const chosen = query.get(key) ?? control.value;
        const options = networks.map(({ id, name, statistics }) =>
          el('option', { value: id, selected: id === chosen }, `${name} (${amount(statistics?.length_km ?? 0, 'km')})`),
        );
        fill(control, el('option', { value: '' }), ...options);
        say(chosen && !control.value ? ['The network that was chosen here is gone.'] : []);
      }
      showValues();
    },
  };
}

/**
 * A new run travels through Kafka, and is unknown to the results until it arrives. It is accepted already, so no
 * failure here may look like a refusal.
 * @param {string} id
 */
async function listed(id) {
  for (let tries = 0; tries < 100; tries++) {
    /** @type {Listing<Run> | null} */
    const runs = await json('runs').catch(() => null);
    if (runs?.items.some((run) => run.id === id)) {
      return;
    }
    await pause(300);
  }
}
