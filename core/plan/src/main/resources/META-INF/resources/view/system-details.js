import { el, table } from './dom.js';
import { amount, money, percent, perKg, sum } from './format.js';
import { inWords, lowered } from './palette.js';
import { FAMILY_UNITS, familyOf } from './technologies.js';

/**
 * What the panel says of the picked node or link, or else of the whole system.
 * @param {ViewData} data
 * @param {SystemLayout} layout
 * @param {SystemYear} year
 * @param {SystemState} state
 */
export function systemDetails(data, layout, year, state) {
  const { summary } = data;
  const days = sum(data.frame_days);
  const link = year.assets.find(({ asset, type }) => type === 'link' && asset === state.link);
  if (link) {
    return systemLinkDetails(layout, link, days, summary.currency);
  }
  const index = layout.nodes.findIndex(({ id }) => id === state.node);
  const node = year.nodes[index];
  const [mwh, tonnes, perMwh, perKilo] = node
    ? [node.demand_mwh_per_year, node.demand_t_per_year, node.mean_price_per_mwh, node.mean_price_per_kg]
    : [
        summary.system?.demand_mwh_per_year ?? 0,
        sum(year.nodes.map((one) => one.demand_t_per_year)),
        summary.mean_prices?.power_per_mwh ?? null,
        summary.mean_prices?.hydrogen_per_kg ?? null,
      ];
  const assets = year.assets
    .filter((asset) => !node || (asset.type !== 'link' && asset.node === node.node))
    // A pathway's entry to its links has neither size nor cost.
    .filter((asset) => asset.stage !== 'conditioning' || asset.size !== undefined || asset.cost_per_year !== 0);
  const facts = [
    mwh > 0 && ['Demand for power', money(mwh, 'MWh a year')],
    perMwh !== null && ['Its mean marginal price', amount(perMwh, `${summary.currency}/MWh`)],
    tonnes > 0 && ['Demand for hydrogen', money(tonnes, 't a year')],
    perKilo !== null && ['Its mean marginal price', perKg(perKilo, summary.currency)],
  ];
  return el(
    'div',
    {},
    el('h2', {}, node ? layout.nodes[index].name : 'The energy system'),
    el(
      'p',
      { className: 'hint' },
      node ? 'Node' : layout.nodes.length > 1 && 'Click a node or a link to see it alone.',
    ),
    table(
      [],
      facts.flatMap((row) => (row ? [row] : [])),
    ),
    .../** @type {Family[]} */ (['power', 'hydrogen']).flatMap((family) =>
      sizeTables(
        assets.filter(({ carrier }) => familyOf(carrier) === family),
        family,
        days,
      ),
    ),
  );
}

/** @type {(assets: SystemAsset[], family: Family, days: number) => (HTMLElement | false)[]} */
function sizeTables(assets, family, days) {
  const units = FAMILY_UNITS[family];
  const yearOfRate = days * (family === 'power' ? 24 : 1);
  /** @type {(type: string, header: string[], cells: (total: (of: (asset: SystemAsset) => number | undefined) => number) => string[]) => HTMLElement | false} */
  const byTechnology = (type, header, cells) => {
    const own = assets.filter((asset) => asset.type === type);
    const rows = [...new Set(own.map(({ technology }) => technology))].map((name) => [
      inWords(name),
      ...cells((of) => sum(own.filter(({ technology }) => technology === name).map((asset) => of(asset) ?? 0))),
    ]);
    return rows.length > 0 && table(header, rows);
  };
  /** @param {number} value */
  const any = (value) => (Math.abs(value) > 1e-6 ? amount(value) : '–');
  /** @param {SystemAsset} asset */
  const kept = (asset) => (asset.existing_size ?? 0) - (asset.retired_size ?? 0);
  return [
    byTechnology('unit', [`Units, ${units.rate}`, 'Size', 'Retired', 'Mean rate'], (total) => [
      any(total((asset) => asset.size)),
      any(total((asset) => asset.retired_size)),
      any(total((asset) => asset.amount_per_year) / yearOfRate),
    ]),
    byTechnology('store', [`${units.label} stores`, units.amount, units.rate], (total) => [
      any(total((asset) => asset.room)),
      any(total((asset) => asset.size)),
    ]),
    byTechnology('link', [`${units.link}, ${units.rate}`, 'Existing', 'New'], (total) => [
      any(total(kept)),
      any(total((asset) => (asset.size ?? 0) - kept(asset))),
    ]),
  ];
}

/** @type {(layout: SystemLayout, link: SystemAsset, days: number, currency: string) => HTMLElement} */
function systemLinkDetails({ nodes }, link, days, currency) {
  const family = familyOf(link.carrier);
  const units = FAMILY_UNITS[family];
  const size = link.size ?? 0;
  const ends = [link.node, link.to].map((end) => nodes.find(({ id }) => id === end)?.name);
  return el(
    'div',
    {},
    el('h2', {}, ends.join(' – ')),
    el('p', { className: 'hint' }, `${inWords(link.technology)}, for ${lowered(inWords(link.carrier))}`),
    table(
      [],
      [
        ...(link.length_km ? [['Length', amount(link.length_km, 'km')]] : []),
        ['Size', amount(size, units.rate)],
        ...(link.outlet_bar === undefined
          ? []
          : [
              ['Pipe', `${link.pipe_size}`],
              ['Pressure, at worst', `${amount(link.inlet_bar ?? 0, 'bar')} to ${amount(link.outlet_bar, 'bar')}`],
              ['Highest speed', amount(link.highest_m_per_s ?? 0, 'm/s')],
              ['Boosters', `${link.boosters}`],
            ]),
        ['Of which existing', amount((link.existing_size ?? 0) - (link.retired_size ?? 0), units.rate)],
        ['Peak flow', amount(link.peak, units.rate)],
        ['Sent, both ways', money(link.amount_per_year, `${units.amount} a year`)],
        ['Mean use', percent(link.amount_per_year / (size * days * (family === 'power' ? 24 : 1)))],
        ['Cost', money(link.cost_per_year, `${currency} a year`)],
      ],
    ),
  );
}
