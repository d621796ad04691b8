import { changeInWords } from '../view/assumptions.js';
import { costBars } from '../view/charts.js';
import { details } from '../view/details.js';
import { el, fill } from '../view/dom.js';
import { finder } from '../view/finder.js';
import { counted, moneyScale } from '../view/format.js';
import { remarks } from '../view/headline.js';
import { plainWarning } from '../view/limits.js';
import { stagesOf } from '../view/palette.js';
import { planMap } from '../view/plan-map.js';
import { yearsOf } from '../view/run-view.js';
import { systemMap } from '../view/system-map.js';
import { FAMILY_UNITS, technologyColours } from '../view/technologies.js';
import { runPath, viewData } from './api.js';
import { LETTERS, differences, inYear, verdict, yearByYear } from './differences.js';
import { choiceField } from './fields.js';
import { card, link, state } from './parts.js';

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
  const years = [...new Set([a, b].flatMap((run) => (run.years ?? []).map(({ year }) => year)))].sort((x, y) => x - y);
  const year = choiceField(
    'Year of the maps and the sizes',
    years.map((one) => [`${one}`, `${one}`]),
  );
  const [columns, sizes] = [el('div', { className: 'halves' }), el('div')];
  const totals = el(
    'div',
    { className: 'halves' },
    card(
      years.length > 0 ? 'All years together' : 'Differences',
      years.length > 0 && differences(plans, 'costs'),
      years.length === 0 && sizes,
    ),
  );
  const swap = link(`compare/${[ids[1], ids[0]].map(encodeURIComponent).join('/')}`, 'Swap A and B', 'button');
  show(
    'Comparison',
    [swap],
    el('p', { className: 'notice' }, verdict(a, b)),
    years.length > 0 && el('div', { className: 'fields wide' }, year.element),
    columns,
    totals,
  );
  if (years.length > 0) {
    totals.append(card('Year by year', yearByYear(plans, years)), card('The chosen year', sizes));
  }
  /** @type {L.Map[]} */
  let maps = [];
  const draw = () => {
    const shown = plans.map((plan) => inYear(plan, Number(year.control.value)));
    const view = maps[0] && { centre: maps[0].getCenter(), zoom: maps[0].getZoom() };
    maps.forEach((map) => map.remove());
    maps = sideBySide(fill(columns), plans, shown, ids, tiles);
    if (view) {
      maps[0]?.setView(view.centre, view.zoom, { animate: false });
    }
    fill(sizes, differences(shown, 'all'));
  };
  year.control.value = `${years.at(-1)}`;
  year.control.onchange = draw;
  draw();
  signal.addEventListener('abort', () => maps.forEach((map) => map.remove()));
  if (a.currency === b.currency) {
    const chart = stageChart(totals, a, b);
    signal.addEventListener('abort', () => chart.destroy());
  }
}

/** @type {(parent: HTMLElement, a: Summary, b: Summary) => import('chart.js').Chart} */
function stageChart(parent, a, b) {
  const perKilo = a.cost_per_kg !== null && b.cost_per_kg !== null;
  const { divisor, unit } = moneyScale(Math.max(a.cost_per_year ?? 0, b.cost_per_year ?? 0), `${a.currency} a year`);
  const series = stagesOf(a, b).map((stage) => ({
    ...stage,
    values: [a, b].map(
      (run) => (run.cost_per_year_by_stage?.[stage.key] ?? 0) / (perKilo ? 1000 * run.demand_t_per_year : divisor),
    ),
  }));
  return costBars(parent, 'Cost by stage', {
    labels: LETTERS,
    series,
    currency: a.currency,
    ...(!perKilo && { unit }),
  });
}

/**
 * @param {HTMLElement} columns
 * @param {ViewData[]} plans
 * @param {(ViewData | undefined)[]} shown each plan in the chosen year, if it reaches that
 * @param {string[]} ids
 * @param {Tiles | null} tiles
 */
function sideBySide(columns, plans, shown, ids, tiles) {
  const cards = plans.map(({ summary }, index) =>
    el(
      'section',
      { className: 'card side' },
      el('h2', {}, link(runPath(ids[index]), `${LETTERS[index]}: ${summary.scenario}`)),
    ),
  );
  columns.append(...cards);
  const sides = shown.map((data, index) =>
    data?.sites.length
      ? side(cards[index], data, tiles, (pick) =>
          // A site is picked on both maps; pipes and routes belong to one plan.
          sides.forEach((one, at) =>
            one?.show(at === index ? pick : { site: shown[at]?.sites.find(({ id }) => id === pick.site?.id) }),
          ),
        )
      : undefined,
  );
  const systems = shown.map((data, index) => data && systemSide(cards[index], data, plans, tiles));
  plans.forEach(({ summary: { warnings, settings } }, index) =>
    cards[index].append(
      shown[index] ? '' : el('p', { className: 'hint' }, 'This plan does not reach this year.'),
      el(
        'div',
        { className: 'remarks' },
        remarks(counted(warnings.length, 'warning'), warnings.map(plainWarning), 'warnings'),
        remarks(counted(settings.overrides.length, 'changed value'), settings.overrides.map(changeInWords), ''),
      ),
    ),
  );
  const pairs = [sides.map((one) => one?.map), systems];
  const schematic = [plans.some((plan) => plan.schematic), plans.some((plan) => plan.system_layout?.schematic)];
  pairs.forEach(([left, right], kind) => {
    if (left && right && !schematic[kind] && left.getBounds().intersects(right.getBounds())) {
      const positions = plans.flatMap((plan) => plan.sites).flatMap((site) => (site.at ? [site.at] : []));
      if (kind === 0 && !positions.every((at) => left.getBounds().contains(at))) {
        left.fitBounds(L.latLngBounds(positions), { padding: [30, 20], animate: false });
      }
      moveTogether(left, right);
    }
  });
  return pairs.flat().flatMap((map) => map ?? []);
}

/**
 * Both systems have one scale of symbols, and one set of colours.
 * @type {(parent: HTMLElement, data: ViewData, plans: ViewData[], tiles: Tiles | null) => L.Map | undefined}
 */
function systemSide(parent, { system: year, system_layout: layout, summary, land }, plans, tiles) {
  if (!year || !layout || layout.nodes.length < 2) {
    return undefined;
  }
  const canvas = el('div', {
    className: 'map',
    role: 'application',
    ariaLabel: `Energy system of ${summary.scenario}`,
  });
  parent.append(canvas);
  const allYears = plans.flatMap(yearsOf).flatMap(({ system }) => system ?? []);
  const colourOf = technologyColours([...new Set(plans.flatMap((plan) => plan.system_layout?.technologies ?? []))]);
  const drawing = systemMap(canvas, { layout, year, allYears }, { tiles, land, colourOf, onPick() {} });
  const families = /** @type {Family[]} */ (['power', 'hydrogen']).filter((family) =>
    year.operation.some(({ carrier }) => carrier === family),
  );
  const switches = families.map((family) =>
    el('button', { type: 'button', onclick: () => showFamily(family) }, FAMILY_UNITS[family].label),
  );
  /** @param {Family} family */
  const showFamily = (family) => {
    drawing.show({ family, node: '', link: '', week: null });
    switches.forEach((button, index) => (button.ariaPressed = `${families[index] === family}`));
  };
  parent.append(el('p', { className: 'switches', hidden: families.length < 2 }, ...switches), drawing.legend);
  showFamily(families[0] ?? 'hydrogen');
  return drawing.map;
}

/**
 * @param {HTMLElement} parent
 * @param {ViewData} data
 * @param {Tiles | null} tiles
 * @param {(pick: Picked) => void} onPick
 */
function side(parent, data, tiles, onPick) {
  const canvas = el('div', { className: 'map', role: 'application', ariaLabel: `Map of ${data.summary.scenario}` });
  const find = finder(data, onPick);
  const panel = el('div', { className: 'details', ariaLive: 'polite' });
  parent.append(canvas);
  const drawing = planMap(canvas, data, { tiles, onPick });
  parent.append(drawing.legend, find.element, panel);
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
