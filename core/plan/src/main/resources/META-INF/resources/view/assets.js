import { el, table } from './dom.js';
import { amount, counted, fixed, largest, listed, money, moneyScale, perKg, sum } from './format.js';
import { conditionerLabel, inWords, itemLabel, lowered, modeLabel } from './palette.js';
import { isUsed } from './supply-path.js';
import { FAMILY_UNITS, familyOf } from './technologies.js';

/** @typedef {{name: string, what: string, costs: Omit<Cost, 'item'>[]}} AssetRow */

/** The model may use a part of a truck, which no one can buy. */
export const wholeTrucks = (vehicles = 0) => Math.max(0, Math.ceil(vehicles - 1e-6));

/** @param {ViewData} data */
export function truckCount({ deliveries, summary }) {
  const fleets = deliveries ? Object.values(deliveries) : [{ vehicles: summary.capacities?.fleet_vehicles }];
  return sum(fleets.map(({ vehicles }) => wholeTrucks(vehicles)));
}

/**
 * All that stands in one year, with costs that add up to the plan's.
 * @param {ViewData} data
 */
export function assetsSection(data) {
  const { verified, year, currency, cost_per_year_by_stage: byStage } = data.summary;
  if (!verified || !data.deliveries) {
    return undefined;
  }
  const rationing = { name: 'Rationing', what: 'The penalty on unmet demand' };
  const rows = [
    ...siteRows(data),
    ...deliveryRows(data),
    ...systemGroups(data).map(({ name, text, assets }) => ({ name, what: text, costs: assets })),
    ...(byStage?.rationing ? [{ ...rationing, costs: [{ investment: 0, cost_per_year: byStage.rationing }] }] : []),
  ];
  const total = { name: 'Total', what: '', costs: rows.flatMap(({ costs }) => costs) };
  const { divisor, unit } = moneyScale(Math.min(1e9, sum(total.costs.map((cost) => cost.cost_per_year))), currency);
  /** @param {number[]} values */
  const cell = (values) => (Math.abs(sum(values)) < 0.5 ? '–' : fixed(sum(values) / divisor, divisor > 1 ? 2 : 0));
  const body = [...rows, total].map(({ name, what, costs }) => [
    name,
    what,
    cell(costs.map((cost) => cost.investment)),
    cell(costs.map((cost) => cost.cost_per_year)),
  ]);
  const header = ['Asset', 'What stands', `Invested${year ? ` in ${year}` : ''}, ${unit}`, `Cost a year, ${unit}`];
  return el(
    'section',
    { className: 'card chapter assets' },
    el('h2', {}, year ? `The assets in ${year}` : 'The assets'),
    table(header, body, 'figures worded totalled'),
    el(
      'p',
      { className: 'hint' },
      'The cost a year repays the investment, and pays for maintenance and running.',
      data.sites.some(({ source, sizes }) => source === 'reformer' && sizes.length > 0) &&
        ' Reformers are paid by the kg, and count no investment.',
    ),
  );
}

/** @type {(data: ViewData) => AssetRow[]} */
function siteRows(data) {
  return data.sites
    .filter((site) => site.kind !== 'station' && (isUsed(data, site) || site.costs.some((cost) => cost.cost_per_year)))
    .sort((a, b) => (b.t_per_year ?? 0) - (a.t_per_year ?? 0))
    .map((site) => {
      const parts = site.sizes.map(({ asset, mode, size, existing_size: existing, unit }) => {
        const name = lowered(asset === 'conditioner' ? conditionerLabel(mode) : itemLabel(asset));
        const use = mode && site.kind === 'plant' ? ` for ${lowered(modeLabel(mode))}s` : '';
        const old = existing > 0 ? ` (${amount(existing)} existing)` : '';
        return `${amount(size, unit.replace('_per_', '/').replace('mw', 'MW'))}${old} ${name}${use}`;
      });
      const role =
        site.kind === 'hub'
          ? `${modeLabel(site.mode ?? '')} hub`
          : `Supplies ${amount(site.t_per_year ?? 0, 't a year')}`;
      return { name: site.name, what: parts.length > 0 ? `${role}: ${parts.join(', ')}` : role, costs: site.costs };
    });
}

/** @param {Pipe[]} pipes */
function pipesInWords(pipes) {
  const laid = pipes.filter(({ built, converted }) => built && !converted);
  /** @type {[Pipe[], string][]} */
  const kinds = [
    [laid, 'km new'],
    [pipes.filter(({ converted }) => converted), 'km converted'],
    [pipes.filter(({ built }) => !built), 'km existing'],
  ];
  /** @param {Pipe[]} some */
  const km = (some) => sum(some.map((pipe) => pipe.length_km));
  const lengths = kinds.filter(([some]) => km(some) > 0).map(([some, unit]) => amount(km(some), unit));
  const boosters = sum(pipes.map((pipe) => pipe.boosters ?? 0));
  const factor = (sum(laid.map((pipe) => pipe.length_km * (pipe.cost_factor ?? 1))) / km(laid) || 1).toFixed(2);
  return [
    `${listed(lengths)}, up to ${amount(100 * largest(pipes.map((pipe) => pipe.diameter_m)), 'cm')} wide`,
    boosters > 0 ? `, with ${counted(boosters, 'booster')}` : '',
    factor === '1.00' ? '' : `. The new pipes have a mean cost factor of ${factor}`,
  ].join('');
}

/** @type {(data: ViewData) => AssetRow[]} */
function deliveryRows({ modes, deliveries = {}, pipes, routes, sites }) {
  return modes.flatMap(({ name, piped }) => {
    const { vehicles, existing_vehicles: owned, transport, stations } = deliveries[name] ?? {};
    const served = sites.filter((site) => site.kind === 'station' && site.mode === name);
    const own = routes.filter(({ mode }) => mode === name);
    const means = piped
      ? pipesInWords(pipes)
      : `${counted(wholeTrucks(vehicles), 'truck')}${owned ? ` (${wholeTrucks(owned)} existing)` : ''} on ${counted(own.length, 'route')} of up to ${amount(largest(own.map((route) => route.length_km)), 'km')}`;
    const tonnes = amount(sum(served.map((site) => site.t_per_year ?? 0)), 't a year');
    return [
      {
        name: `${modeLabel(name)}s`,
        what: means,
        costs: transport?.cost_per_year ? [transport] : [],
        shown: (piped ? pipes : own).length > 0,
      },
      {
        name: `${modeLabel(name)} stations`,
        what: `${counted(served.length, 'station')}, for ${tonnes}`,
        costs: stations?.cost_per_year ? [stations] : [],
        shown: served.length > 0,
      },
    ].filter(({ shown, costs }) => shown || costs.length > 0);
  });
}

/**
 * An energy system's assets by technology, the dearest first.
 * @param {ViewData} data
 */
export function systemGroups({ system, system_layout: layout }) {
  /** @type {Map<string, SystemAsset[]>} */
  const groups = new Map();
  for (const asset of system?.assets ?? []) {
    const key = [asset.type, familyOf(asset.carrier), asset.technology].join();
    groups.set(key, [...(groups.get(key) ?? []), asset]);
  }
  /** @param {string} id */
  const nodeName = (id) => layout?.nodes.find((node) => node.id === id)?.name ?? id;
  /** @param {SystemAsset} asset */
  const sizeOf = (asset) => (asset.type === 'store' ? asset.room : asset.size) ?? 0;
  /** @param {SystemAsset} asset */
  const newOf = (asset) =>
    sizeOf(asset) -
    (asset.type === 'store'
      ? (asset.existing_room ?? 0) - (asset.retired_room ?? 0)
      : (asset.existing_size ?? 0) - (asset.retired_size ?? 0));
  /** @type {(assets: SystemAsset[], weight: (asset: SystemAsset) => number) => string} */
  const where = (assets, weight) => {
    const places = assets
      .filter((asset) => weight(asset) > 1e-6)
      .sort((a, b) => weight(b) - weight(a))
      .map(({ node, to, type }) => (type === 'link' ? `${nodeName(node)}–${nodeName(to)}` : nodeName(node)));
    const several = places.length > 0 && (layout?.nodes.length ?? 0) > 1;
    return several ? ` ${assets[0].type === 'link' ? 'on' : 'at'} ${listed([...new Set(places)], 3)}` : '';
  };
  return [...groups.values()]
    .map((assets) => {
      const [{ type, carrier, technology }] = assets;
      const units = FAMILY_UNITS[familyOf(carrier)];
      const unit = type === 'store' ? units.amount : units.rate;
      /** @param {(asset: SystemAsset) => number} of */
      const total = (of) => {
        const sizes = assets.map(of).filter((size) => size > 1e-6);
        // The sizes of links that follow one another do not add up.
        return type === 'link' && sizes.length > 1 ? `up to ${amount(largest(sizes), unit)}` : amount(sum(sizes), unit);
      };
      const [size, added] = [sum(assets.map(sizeOf)), sum(assets.map(newOf))];
      /** @param {SystemAsset} asset */
      const retiredOf = (asset) => (type === 'store' ? asset.retired_room : asset.retired_size) ?? 0;
      const remarks = [
        added <= 1e-6 && size > 1e-6 ? 'existing' : size - added > 1e-6 && `${total(newOf)} new`,
        sum(assets.map(retiredOf)) > 1e-6 && `${total(retiredOf)} retired`,
      ].filter(Boolean);
      const sized = assets.some((asset) => (asset.size ?? asset.room) !== undefined);
      const text = sized
        ? `${total(sizeOf)}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`
        : money(sum(assets.map((asset) => asset.amount_per_year)), `${units.amount} a year`);
      const noun = lowered(inWords(technology)).replace(/: .*/, (stage) => stage.slice(1));
      return {
        name: inWords(technology),
        assets,
        sized,
        cost: sum(assets.map((asset) => asset.cost_per_year)),
        text: `${text.replace(/^up/, 'Up')}${where(assets, sized ? sizeOf : (asset) => asset.amount_per_year)}`,
        added: added > 1e-6 ? `${total(newOf)} of ${noun}${where(assets, newOf)}` : '',
      };
    })
    .filter(({ sized, cost }) => sized || cost !== 0)
    .sort((a, b) => b.cost - a.cost);
}

/**
 * A roll-out at a glance.
 * @param {ViewData[]} years
 */
export function yearsSection(years) {
  const { currency } = years[0].summary;
  /** @type {[string, (year: ViewData) => number | null | undefined, (value: number) => string][]} */
  const figures = [
    ['Demand for hydrogen', ({ summary }) => summary.demand_t_per_year, (value) => amount(value, 't')],
    ['Invested', ({ summary }) => summary.investment, (value) => money(value, currency)],
    ['Cost a year', ({ summary }) => summary.cost_per_year, (value) => money(value, currency)],
    ['Cost of hydrogen', ({ summary }) => summary.cost_per_kg, (value) => perKg(value, currency)],
    ['Solar farms', ({ summary }) => summary.capacities?.solar_mw, (value) => amount(value, 'MW')],
    ['Pipelines', ({ summary }) => summary.capacities?.pipeline_km, (value) => amount(value, 'km')],
    ['Trucks', truckCount, (value) => amount(value)],
    ['CO₂ a year', ({ summary }) => summary.emissions?.co2_t_per_year, (value) => amount(value, 't')],
  ];
  const rows = figures
    .filter(([, of]) => years.some(of))
    .map(([name, of, write]) => [name, ...years.map((year) => write(of(year) ?? 0))]);
  return el(
    'section',
    { className: 'card chapter by-year' },
    el('h2', {}, 'Year by year'),
    el(
      'div',
      { className: 'sideways', tabIndex: 0 },
      table(['', ...years.map(({ summary }) => `${summary.year}`)], rows),
    ),
  );
}
