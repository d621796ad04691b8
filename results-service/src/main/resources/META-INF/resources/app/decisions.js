import { el, fill } from '../view/dom.js';
import { amount, counted } from '../view/format.js';
import { inWords, lowered, modeLabel } from '../view/palette.js';
import { runPath } from './api.js';
import { link } from './parts.js';

/**
 * A ban or a demand on something in a plan, as a change to the run's snapshot.
 * @typedef {object} Decision
 * @property {string} button
 * @property {string} text
 * @property {string} subject decisions on one subject take each other's place
 * @property {string} section the top-level key that it changes
 * @property {(section: any) => unknown} apply to one year's section
 * @property {number} [fromYear]
 */

/** @type {Map<string, Map<string, Decision>>} by run, until the page is loaded again */
const pending = new Map();

/** @param {string} runId */
export function decisionsOn(runId) {
  const decisions = pending.get(runId) ?? new Map();
  pending.set(runId, decisions);
  return /** @type {Map<string, Decision>} */ (decisions);
}

/**
 * The buttons that ban or require what is picked on a run's map.
 * @param {string} runId
 * @returns {NonNullable<ViewOptions['choices']>}
 */
export function decisionButtons(runId) {
  const decided = decisionsOn(runId);
  return (pick, data) => {
    const next = el('p', { role: 'status' });
    const offers = offersFor(pick, data).map((offer) => {
      const button = el('button', { type: 'button' }, offer.button);
      button.onclick = () => {
        if (decided.get(offer.subject)?.text === offer.text) {
          decided.delete(offer.subject);
        } else {
          decided.set(offer.subject, offer);
        }
        draw();
      };
      return { offer, button };
    });
    const draw = () => {
      offers.forEach(
        ({ offer, button }) => (button.ariaPressed = `${decided.get(offer.subject)?.text === offer.text}`),
      );
      fill(
        next,
        decided.size > 0 &&
          link(`${runPath(runId)}/change`, `Run again with ${counted(decided.size, 'change')}`, 'button primary'),
      );
    };
    draw();
    return el(
      'div',
      { className: 'changes' },
      offers.length > 0 && el('h3', {}, 'In the next run'),
      ...offers.map(({ button }) => button),
      next,
    );
  };
}

/** @type {(pick: Picked, data: ViewData) => Decision[]} */
function offersFor({ site, pipe, asset }, data) {
  // What is required of one year of a roll-out need not stand before it.
  const { year } = data.summary;
  /** @param {Decision} decision */
  const fromThen = (decision) =>
    year ? { ...decision, fromYear: year, text: `${decision.text}, from ${year}` } : decision;
  if (pipe) {
    const ends = [pipe.from, pipe.to].map((id) => data.sites.find((other) => other.id === id)?.name ?? 'a junction');
    /** @type {(button: string, build: string) => Decision} */
    const rule = (button, build) => ({
      button,
      text: `${pipe.converted ? 'A conversion' : 'A new pipe'} of ${amount(pipe.length_km, 'km')} between ${ends.join(' and ')}: ${build}`,
      subject: `pipe ${pipe.edge}`,
      section: 'corridors',
      apply({ links }) {
        const link = Object.assign(links[pipe.edge], { build });
        if (build === 'forbidden') {
          delete link.convertible_area_m2;
          delete link.conversion_capex_per_km;
        }
      },
    });
    const what = pipe.converted ? 'the conversion' : 'a new pipe';
    return [rule(`Ban ${what} here`, 'forbidden'), fromThen(rule(`Require ${what} here`, 'required'))];
  }
  if (asset) {
    return [systemBan(asset, data)];
  }
  if (!site) {
    return [];
  }
  const section = `${site.kind}s`;
  /** @type {(button: string, text: string, change: (row: any, rows: any[]) => unknown, aspect?: string) => Decision} */
  const offer = (button, text, change, aspect = '') => ({
    button,
    text: `${site.name}: ${text}`,
    subject: `${site.id} ${aspect}`,
    section,
    apply: (rows) =>
      change(
        rows.find((/** @type {any} */ row) => row.id === site.id),
        rows,
      ),
  });
  if (site.kind === 'hub') {
    return [offer('Ban this hub', 'banned', (row, rows) => rows.splice(rows.indexOf(row), 1))];
  }
  if (site.kind === 'station') {
    return (data.modes.length > 1 ? data.modes : []).map(({ name }) => {
      const mode = lowered(modeLabel(name));
      return name === site.mode
        ? offer(
            `Not by ${mode}`,
            `not by ${mode}`,
            (row) => (row.modes = row.modes.filter((/** @type {string} */ other) => other !== name)),
          )
        : fromThen(offer(`Only by ${mode}`, `only by ${mode}`, (row) => (row.modes = [name])));
    });
  }
  const solarMw = site.sizes.find((size) => size.asset === 'solar')?.size ?? site.max_size;
  const leastMw = solarMw && Math.floor(solarMw);
  /** @type {(button: string, rule: string) => Decision} */
  const liquefier = (button, rule) =>
    offer(
      button,
      `a new liquefier is ${rule}`,
      (row) => (row.conditioning = { ...row.conditioning, liquid_truck: rule }),
      'liquefier',
    );
  const liquefies = site.feeds.includes('liquid_truck');
  return [
    offer('Ban this plant', 'banned', banPlant(data)),
    ...(site.source === 'solar_electrolysis' && leastMw
      ? [
          fromThen(
            offer(
              `Require ${amount(leastMw, 'MW')} of solar`,
              `at least ${amount(leastMw, 'MW')} of solar`,
              (row) => (row.min_solar_mw = Math.min(leastMw, row.max_solar_mw)),
            ),
          ),
        ]
      : []),
    ...(data.modes.some(({ name }) => name === 'liquid_truck')
      ? [liquefies ? liquefier('Ban a liquefier', 'forbidden') : fromThen(liquefier('Require a liquefier', 'required'))]
      : []),
  ];
}

/** @type {(data: ViewData) => (row: Record<string, any>) => void} nothing leaves the plant, and nothing is added to it */
const banPlant = (data) => (row) => {
  row.conditioning = Object.fromEntries(data.modes.map(({ name }) => [name, 'forbidden']));
  delete row.existing_conditioning_t_per_day;
  Object.assign(
    row,
    row.type === 'solar' && { min_solar_mw: 0, max_solar_mw: row.existing_solar_mw },
    row.type === 'reformer' && { max_t_per_day: 0 },
  );
};

/** @type {(asset: SystemAsset, data: ViewData) => Decision} */
function systemBan({ asset, technology, node, to }, { system_layout: layout }) {
  const ends = [node, to].map((id) => layout?.nodes.find((one) => one.id === id)?.name);
  return {
    button: 'Ban building here',
    text: `${inWords(technology)} between ${ends.join(' and ')}: nothing new`,
    subject: `link ${asset}`,
    section: 'resolved_system',
    apply({ links }) {
      const { sizing } = links.find((/** @type {any} */ one) => one.id === asset);
      Object.assign(sizing, { min: Math.min(sizing.min ?? 0, sizing.existing ?? 0), max: sizing.existing ?? 0 });
    },
  };
}
