import { truckCount } from './assets.js';
import { el, table } from './dom.js';
import { amount, counted, fixed, largest, money, percent, perKg, sum } from './format.js';
import { SOURCES, conditionerLabel, itemLabel, modeLabel, stagesOf } from './palette.js';
import { otherModes } from './other-modes.js';
import { pressurePath } from './pressure-path.js';
import { isUsed, supplyPath } from './supply-path.js';
import { symbol } from './symbols.js';
import { frameLabel } from './timeline.js';

/** @typedef {ViewState & {data: ViewData, onPick: (pick: Picked) => void}} Context */

/**
 * What the panel beside the map says of the picked thing, or else of the whole plan.
 * @param {Context} context
 */
export function details(context) {
  const { site, pipe, routes } = context.pick;
  if (site) {
    return site.kind === 'station' ? stationDetails(context, site) : supplierDetails(context, site);
  }
  if (pipe) {
    return pipeDetails(context, pipe);
  }
  return routes ? routeDetails(context, routes) : overview(context);
}

/** @param {Context} context */
function overview(context) {
  const { summary, sites } = context.data;
  if (!summary.capacities) {
    const short = sites.filter((site) => site.unmet?.t_per_year);
    short.sort((a, b) => (b.unmet?.t_per_year ?? 0) - (a.unmet?.t_per_year ?? 0));
    const rows = short.map((site) => [siteButton(context, site), amount(site.unmet?.t_per_year ?? 0, 't a year')]);
    return rows.length > 0 ? titled('Unmet demand', '', table([], rows)) : titled('No plan', 'Click a site to see it.');
  }
  const sizes = summary.capacities;
  /** @type {[string, number, string][]} */
  const totals = [
    ['Solar farms', sizes.solar_mw, 'MW'],
    ['Wind farms', sizes.wind_mw, 'MW'],
    ['Electrolysers', sizes.electrolyser_mw, 'MW'],
    ['Reformers, at peak', sizes.reformer_t_per_day, 't/day'],
    ['Imports, at peak', sizes.import_t_per_day, 't/day'],
    ['Buffers at plants', sizes.buffer_t, 't'],
    ['Stores', sizes.store_t, 't'],
    ['Pipelines', sizes.pipeline_km, 'km'],
    ['Trucks', truckCount(context.data), ''],
  ];
  const stations = Object.entries(summary.stations_by_mode ?? {});
  return titled(
    'The plan',
    'Click a station for its supply path and cost, or a plant, hub, pipe or route for its size and use.',
    table(
      [],
      stations.filter(([, count]) => count > 0).map(([mode, count]) => [modeLabel(mode), counted(count, 'station')]),
    ),
    table(
      [],
      totals.filter(([, size]) => size > 0).map(([name, size, unit]) => [name, amount(size, unit)]),
    ),
  );
}

/**
 * @param {Context} context
 * @param {Site} station
 */
function stationDetails(context, station) {
  const { data } = context;
  const demand = table(
    [],
    [
      ...rateRows(context, 'Demand', station),
      ['Peak demand', amount(station.peak_t_per_day ?? 0, 't/day')],
      ...(station.unmet ? rateRows(context, 'Unmet', station.unmet) : []),
    ],
  );
  const byStage = station.cost_per_year_by_stage;
  if (!byStage || !station.mode || !station.t_per_year) {
    return titled(station.name, 'Station', demand);
  }
  const kg = 1000 * station.t_per_year;
  const { currency } = data.summary;
  const path = supplyPath(data, station);
  const deliveries = path.routes.filter((route) => route.to === station.id);
  /** @param {Site} site */
  const shareOf = (site) => {
    const direct = deliveries.find((route) => route.from === site.id);
    return direct && `, ${percent(direct.t_per_year / sum(deliveries.map((route) => route.t_per_year)))} of deliveries`;
  };
  const way =
    path.pipes.length > 0
      ? `${amount(sum(path.pipes.map((pipe) => pipe.length_km)), 'km')} of pipe`
      : counted(path.routes.length, 'truck route');
  return titled(
    station.name,
    `${modeLabel(station.mode)} station`,
    el(
      'p',
      { className: 'price' },
      el('strong', {}, perKg(sum(Object.values(byStage)) / kg, currency)),
      !data.system && `The mean of all stations is ${perKg(data.summary.cost_per_kg, currency)}.`,
    ),
    table(
      [],
      stagesOf(data.summary).map(({ key, label, colour }) => [
        el('span', {}, symbol('swatch', colour), label),
        perKg(byStage[key] / kg, currency),
      ]),
    ),
    otherModes(data, station.id),
    demand,
    pressurePath(path.pipes, station),
    el('p', {}, `Over the year it is supplied through ${way}, from:`),
    el(
      'ul',
      { className: 'suppliers' },
      ...path.sites.map((site) => el('li', {}, siteButton(context, site), shareOf(site))),
    ),
    el(
      'p',
      { className: 'hint' },
      'Its cost is an average share of all that its hydrogen passes through. Dropping the station may save more or less.',
    ),
  );
}

/**
 * @param {Context} context
 * @param {Site} site a plant or hub
 */
function supplierDetails(context, site) {
  const { data, frame } = context;
  const source = SOURCES.find(({ key }) => key === site.source);
  const kind = source ? `${source.label} plant` : `${modeLabel(site.mode ?? '')} hub`;
  if (!isUsed(data, site)) {
    return titled(site.name, `${kind}: a candidate${data.summary.verified ? ' that the plan does not use' : ''}.`);
  }
  /** @type {(name: string, mode: string) => string} */
  const named = (name, mode) => (mode && source ? `${name} (${modeLabel(mode)})` : name);
  const sizes = site.sizes.map(({ asset, mode, size, existing_size: existing, unit }) => [
    named(
      asset === 'reformer' ? 'Peak output' : asset === 'conditioner' ? conditionerLabel(mode) : itemLabel(asset),
      mode,
    ),
    amount(size, unit.replace('_per_', '/').replace('mw', 'MW')) +
      (existing > 0 ? `, ${amount(existing)} existing` : ''),
  ]);
  const levels = site.stores.map(({ mode, level_t: levels }) => [
    named(frame === null ? 'Highest level' : 'Level after the step', mode),
    amount(frame === null ? largest(levels) : levels[frame], 't'),
  ]);
  const trucked = sum(data.routes.filter(({ from }) => from === site.id).map((route) => route.t_per_year));
  const use = source
    ? rateRows(context, 'Output', site)
    : trucked > 0
      ? [['Sent on', amount(trucked, 't a year')]]
      : [];
  const bought = site.on_bought_power?.t_per_year ?? 0;
  const grid = bought > 0 ? [['Made with grid power', percent(bought / (site.t_per_year ?? 0))]] : [];
  return titled(
    site.name,
    kind,
    table([], sizes),
    table([], [...use, ...grid, ...levels]),
    costTable(context, site.costs),
  );
}

/**
 * @param {Context} context
 * @param {Pipe} pipe
 */
function pipeDetails(context, pipe) {
  const ends = (pipe.backward && !pipe.forward ? [pipe.to, pipe.from] : [pipe.from, pipe.to]).map(
    (id) => context.data.sites.find((site) => site.id === id)?.name ?? 'a junction',
  );
  const old = amount(100 * pipe.existing_diameter_m, 'cm');
  const made = pipe.converted ? 'Converted gas pipeline' : 'New pipe';
  return titled(
    pipe.existing_diameter_m === 0 ? made : pipe.built ? `${made}, beside one of ${old}` : 'Existing pipe',
    pipe.forward === pipe.backward ? `Between ${ends.join(' and ')}` : `From ${ends.join(' to ')}`,
    table(
      [],
      [
        [pipe.built && pipe.existing_diameter_m > 0 ? 'As one pipe' : 'Diameter', amount(100 * pipe.diameter_m, 'cm')],
        ...(pipe.size
          ? [
              ['Size', pipe.size],
              ['Pressure, at worst', `${amount(pipe.inlet_bar ?? 0, 'bar')} to ${amount(pipe.outlet_bar ?? 0, 'bar')}`],
              ['Highest speed', amount(pipe.highest_m_per_s ?? 0, 'm/s')],
              ['Boosters', `${pipe.boosters}`],
            ]
          : []),
        ['Length', amount(pipe.length_km, 'km')],
        ...(pipe.built && !pipe.converted && pipe.cost_factor ? [['Cost factor', pipe.cost_factor.toFixed(2)]] : []),
        ['Capacity', amount(pipe.capacity_t_per_day, 't/day')],
        ['Peak flow', amount(pipe.peak_t_per_day, 't/day')],
        ...rateRows(context, 'Flow', pipe),
        ['Mean use', percent(pipe.t_per_year / sum(context.data.frame_days) / pipe.capacity_t_per_day)],
      ],
    ),
    costTable(context, pipe.costs),
  );
}

/**
 * @param {Context} context
 * @param {Route[]} routes those of one mode that share a road
 */
function routeDetails(context, routes) {
  /** @param {string} id */
  const name = (id) => context.data.sites.find((site) => site.id === id)?.name ?? id;
  const [route] = routes;
  if (routes.length > 1) {
    const rows = [...routes]
      .sort((a, b) => b.t_per_year - a.t_per_year)
      .map((one) => [
        pickButton(context, { routes: [one] }, `${name(one.from)} → ${name(one.to)}`),
        amount(one.t_per_year),
      ]);
    const title = `${modeLabel(route.mode)} routes`;
    return titled(title, `${routes.length} routes use this road.`, table(['Route', 't a year'], rows));
  }
  return titled(
    `${name(route.from)} → ${name(route.to)}`,
    `${modeLabel(route.mode)} route`,
    table(
      [],
      [
        ['One way', amount(route.length_km, 'km')],
        ['Trips', amount(Math.ceil(route.trips_per_year - 1e-6), 'a year')],
        ...rateRows(context, 'Load', route),
        [
          'Cost, without the fleet',
          money(sum(route.costs.map((cost) => cost.cost_per_year)), `${context.data.summary.currency} a year`),
        ],
      ],
    ),
  );
}

/**
 * @param {Context} context
 * @param {string} name
 * @param {Partial<Rate>} rate
 */
function rateRows({ data, frame }, name, rate) {
  const yearly = [name, amount(rate.t_per_year ?? 0, 't a year')];
  return frame === null
    ? [yearly]
    : [
        yearly,
        [el('span', { className: 'now' }, frameLabel(data, frame)), amount(rate.t_per_day?.[frame] ?? 0, 't/day')],
      ];
}

/**
 * @param {Context} context
 * @param {Cost[]} costs
 */
function costTable({ data }, costs) {
  const large = largest(costs.map((cost) => Math.abs(cost.cost_per_year))) >= 1e6;
  /** @type {(name: Node | string, lines: Cost[]) => (Node | string)[]} */
  const row = (name, lines) => [
    name,
    ...[sum(lines.map((cost) => cost.investment)), sum(lines.map((cost) => cost.cost_per_year))].map((value) =>
      value === 0 ? '–' : large ? fixed(value / 1e6, 2) : fixed(value, 0),
    ),
  ];
  const rows = [...new Set(costs.map(({ item }) => item))].map((item) =>
    row(
      itemLabel(item),
      costs.filter((cost) => cost.item === item),
    ),
  );
  const header = [`Cost, ${large ? 'million ' : ''}${data.summary.currency}`, 'Invested', 'A year'];
  return rows.length > 0 && table(header, rows.length > 1 ? [...rows, row(el('strong', {}, 'Total'), costs)] : rows);
}

/** @type {(context: Context, site: Site) => HTMLElement} */
const siteButton = (context, site) => pickButton(context, { site }, site.name);

/** @type {(context: Context, pick: Picked, text: string) => HTMLElement} */
const pickButton = ({ onPick }, pick, text) =>
  el('button', { type: 'button', className: 'link', onclick: () => onPick(pick) }, text);

/** @type {(title: string, subtitle: string, ...parts: (Node | false)[]) => HTMLElement} */
const titled = (title, subtitle, ...parts) =>
  el('div', {}, el('h2', {}, title), el('p', { className: 'hint' }, subtitle), ...parts);
