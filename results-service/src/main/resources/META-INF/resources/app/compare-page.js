import { truckCount } from '../view/assets.js';
import { costBars } from '../view/charts.js';
import { details } from '../view/details.js';
import { el, fill, table } from '../view/dom.js';
import { finder } from '../view/finder.js';
import { amount, counted, fixed, gapPercent, money, perKg } from '../view/format.js';
import { remarks } from '../view/headline.js';
import { modeLabel, stagesOf } from '../view/palette.js';
import { planMap } from '../view/plan-map.js';
import { runPath, viewData } from './api.js';
import { link, state } from './parts.js';

const LETTERS = ['A', 'B'];

/** @param {Visit} visit */
export async function comparePage({ show, ids, signal, tiles }) {
  const plans = await Promise.all(ids.map((id) => viewData(id, signal)));
  const [a, b] = plans.map((plan) => plan.summary);
  const without = [a, b].find((summary) => !summary.verified);
  if (without) {
    const back = link('runs', 'Choose other runs', 'button');
    show('Comparison', [], state('Nothing to compare', `“${without.scenario}” has no plan.`, back));
    return;
  }
  const columns = el('div', { className: 'halves' });
  const totals = el(
    'div',
    { className: 'halves' },
    el('section', { className: 'card' }, el('h2', {}, 'Differences'), differences(plans)),
  );
  const swap = link(`compare/${[ids[1], ids[0]].map(encodeURIComponent).join('/')}`, 'Swap A and B', 'button');
  show('Comparison', [swap], el('p', { className: 'notice' }, verdict(a, b)), columns, totals);

  // An energy system's map is on its run's own page.
  const cards = plans
    .filter(() => plans.every((plan) => plan.sites.length > 0))
    .map(() => el('section', { className: 'card side' }));
  const titles = plans.map(({ summary }, index) =>
    link(
      runPath(ids[index]),
      `${LETTERS[index]}: ${summary.scenario}${summary.years ? ', levelised; sizes of its last year' : ''}`,
    ),
  );
  const plain = plans.map(({ summary: { settings } }, index) =>
    el('section', { className: 'card' }, el('h2', {}, titles[index]), settings.overrides.join(', ')),
  );
  columns.append(...(cards.length > 0 ? cards : plain));
  const sides = cards.map((card, index) =>
    side(card, plans[index], tiles, titles[index], (pick) =>
      // A site is picked on both maps; pipes and routes belong to one plan.
      sides.forEach((one, at) =>
        one.show(at === index ? pick : { site: plans[at].sites.find(({ id }) => id === pick.site?.id) }),
      ),
    ),
  );
  signal.addEventListener('abort', () => sides.forEach(({ map }) => map.remove()));
  const [left, right] = sides.map(({ map }) => map);
  if (left && !plans.some((plan) => plan.schematic) && left.getBounds().intersects(right.getBounds())) {
    const positions = plans.flatMap((plan) => plan.sites).flatMap((site) => (site.at ? [site.at] : []));
    if (!positions.every((at) => left.getBounds().contains(at))) {
      left.fitBounds(L.latLngBounds(positions), { padding: [30, 20], animate: false });
    }
    moveTogether(left, right);
  }
  if (a.currency === b.currency && a.cost_per_kg !== null && b.cost_per_kg !== null) {
    const series = stagesOf(a, b).map((stage) => ({
      ...stage,
      values: [a, b].map((run) => (run.cost_per_year_by_stage?.[stage.key] ?? 0) / (1000 * run.demand_t_per_year)),
    }));
    const chart = costBars(totals, 'Cost by stage', { labels: LETTERS, series, currency: a.currency });
    signal.addEventListener('abort', () => chart.destroy());
  }
}

/**
 * @param {HTMLElement} card
 * @param {ViewData} data
 * @param {Tiles | null} tiles
 * @param {HTMLElement} title
 * @param {(pick: Picked) => void} onPick
 */
function side(card, data, tiles, title, onPick) {
  const canvas = el('div', { className: 'map', role: 'application', ariaLabel: `Map of ${data.summary.scenario}` });
  const find = finder(data, onPick);
  const panel = el('div', { className: 'details', ariaLive: 'polite' });
  fill(card, el('h2', {}, title), canvas);
  const drawing = planMap(canvas, data, { tiles, onPick });
  const { warnings, settings } = data.summary;
  card.append(
    drawing.legend,
    find.element,
    panel,
    el(
      'div',
      { className: 'remarks' },
      remarks(counted(warnings.length, 'warning'), warnings, 'warnings'),
      remarks(counted(settings.overrides.length, 'changed value'), settings.overrides, ''),
    ),
  );
  /** @param {Picked} pick */
  const show = (pick) => {
    drawing.show({ pick, frame: null });
    find.show(pick);
    fill(panel, Object.values(pick).some(Boolean) && details({ data, pick, frame: null, onPick }));
  };
  show({});
  return { map: drawing.map, show };
}

/** @type {(left: L.Map, right: L.Map) => void} */
function moveTogether(left, right) {
  let following = false;
  /** @type {(leader: L.Map, follower: L.Map) => void} */
  const follow = (leader, follower) => {
    if (!following) {
      following = true;
      follower.setView(leader.getCenter(), leader.getZoom(), { animate: false });
      following = false;
    }
  };
  left.on('moveend', () => follow(left, right));
  right.on('moveend', () => follow(right, left));
  follow(left, right);
}

/**
 * Two plans that are each only near their optimum may differ by less than what is proven.
 * @type {(a: Summary, b: Summary) => string}
 */
function verdict(a, b) {
  if (a.currency !== b.currency) {
    return `A is in ${a.currency} and B in ${b.currency}, so their costs are not compared.`;
  }
  if (a.cost_per_kg === null || b.cost_per_kg === null) {
    return 'A run without demand for hydrogen, or with demand for power, has no cost per kg to compare.';
  }
  const change = b.cost_per_kg - a.cost_per_kg;
  const proven =
    change > 0
      ? (b.lower_bound_per_kg ?? -Infinity) > a.cost_per_kg
      : (a.lower_bound_per_kg ?? -Infinity) > b.cost_per_kg;
  if (Math.abs(change) < 5e-4) {
    return 'The two plans cost the same per kg, to three decimals.';
  }
  return (
    `B costs ${fixed(Math.abs(change), 3)} ${a.currency}/kg ${change > 0 ? 'more' : 'less'} than A. ` +
    (proven
      ? `That is proven: no plan for ${change > 0 ? 'B' : 'A'} is as cheap as this one for ${change > 0 ? 'A' : 'B'}.`
      : 'That is within the gaps, so a longer search could reverse the order. Ask for a smaller gap to tell.')
  );
}

/** @param {ViewData[]} plans */
function differences(plans) {
  const runs = plans.map((plan) => plan.summary);
  /** @typedef {(value: number, currency: string) => string} Writer */
  /** @type {(name: string, of: (run: Summary) => number | null | undefined, write: Writer, comparable?: boolean) => string[]} */
  const row = (name, of, write, comparable = true) => {
    const values = runs.map((run) => of(run) ?? NaN);
    const change = values[1] - values[0];
    const written = Number.isNaN(change) || !comparable ? '' : write(Math.abs(change), runs[0].currency);
    const signed = !written || written === write(0, runs[0].currency) ? written : `${change > 0 ? '+' : '−'}${written}`;
    return [name, ...values.map((value, at) => (Number.isNaN(value) ? '–' : write(value, runs[at].currency))), signed];
  };
  /** @type {(unit: string) => Writer} */
  const inUnit = (unit) => (value) => amount(value, unit);
  const sameMoney = runs[0].currency === runs[1].currency;
  const modes = new Set(runs.flatMap((run) => Object.keys(run.stations_by_mode ?? {})));
  return table(
    ['', ...LETTERS, 'B − A'],
    [
      ...(runs.some((run) => run.cost_per_kg !== null)
        ? [row('Cost', (run) => run.cost_per_kg, perKg, sameMoney)]
        : []),
      row('Gap', (run) => run.gap, gapPercent, false),
      row('Cost a year', (run) => run.cost_per_year, money, sameMoney),
      row('Investment', (run) => run.investment, money, sameMoney),
      row('Demand a year', (run) => run.demand_t_per_year, inUnit('t')),
      row('CO₂ a year', (run) => run.emissions?.co2_t_per_year, inUnit('t')),
      ...(plans.some((plan) => plan.sites.length > 0)
        ? [
            row('Solar farms', (run) => run.capacities?.solar_mw, inUnit('MW')),
            row('Electrolysers', (run) => run.capacities?.electrolyser_mw, inUnit('MW')),
            row('Stores', (run) => run.capacities?.store_t, inUnit('t')),
            row('Pipelines', (run) => run.capacities?.pipeline_km, inUnit('km')),
            row('Trucks', (run) => truckCount(plans[runs.indexOf(run)]), inUnit('')),
          ]
        : []),
      ...(runs.some((run) => run.years)
        ? [row('Net present cost', (run) => run.net_present_cost, money, sameMoney)]
        : []),
      ...[...modes].map((mode) =>
        row(`${modeLabel(mode)} stations`, (run) => run.stations_by_mode?.[mode] ?? 0, inUnit('')),
      ),
    ],
  );
}
