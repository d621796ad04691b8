import { analysedMoney, findingCard, outlineMap, reportLink, scrollable, withTip } from './analysis-parts.js';
import { decodeLine, legend } from './base-map.js';
import { el, table } from './dom.js';
import { amount, counted, fixed, money, percent } from './format.js';
import { CANDIDATE, INK, inWords, modeLabel, namedModeColour } from './palette.js';
import { symbol } from './symbols.js';

// From the lowest up.
const ASSET_ROLES = [
  { key: 'variant', label: 'Only in alternatives', colour: '#CC79A7', weight: 2 },
  { key: 'branch', label: 'Branch pipe of the plan', colour: '#7d8791', weight: 2 },
  { key: 'optional', label: 'Optional', colour: '#56B4E9', weight: 4 },
  { key: 'undecided', label: 'Undecided', colour: '#E69F00', weight: 4 },
  { key: 'necessary', label: 'Proven necessary', colour: INK, weight: 5 },
];

/** @param {AlternativePlan} plan */
const alternativeName = (plan) =>
  plan.name ? inWords(plan.name.replaceAll('-', ' ')).replace('co2', 'CO₂') : 'The plan';

/** @type {(parent: HTMLElement, data: AlternativesData, options: AnalysisOptions) => () => void} */
export function alternativesView(parent, data, options) {
  const plans = [data.plan, ...data.alternatives];
  const necessary = data.assets.filter(({ verdict }) => verdict === 'necessary').length;
  parent.append(
    el(
      'p',
      {},
      `${counted(data.alternatives.length, 'other verified plan')} within ${amount(100 * data.slack)}% of the plan’s cost, so up to ${analysedMoney(data, data, 'highest_cost')}. `,
      `Of the plan’s ${counted(data.assets.length, 'main asset')}, ${necessary} ${necessary === 1 ? 'is' : 'are'} proven to be in every such plan.`,
    ),
    findingCard(
      'The plans',
      scrollable(
        table(
          [
            'Plan',
            'Best found for',
            'Cost',
            'Above the plan',
            'New pipes',
            'CO₂ a year',
            'Investment',
            'Spending that differs',
          ],
          plans.map((plan) => [
            reportLink(options, plan.folder ?? null, alternativeName(plan)) ?? alternativeName(plan),
            plan.goals.map((goal) => goal.replace('_', ' ').replace('co2', 'CO₂')).join(', '),
            analysedMoney(data, plan, 'cost'),
            `${fixed(100 * (plan.extra_cost_share ?? 0), 2)}%`,
            amount(plan.new_pipeline_km, 'km'),
            money(plan.co2_t_per_year, 't'),
            money(plan.investment, data.currency),
            percent(plan.difference),
          ]),
        ),
      ),
    ),
  );
  const map = coreMap(parent.appendChild(findingCard('The core and its variants')), data, options);
  const roles = ASSET_ROLES.map(({ key }) => key);
  parent.append(
    findingCard(
      'The plan’s main assets',
      scrollable(
        table(
          ['Asset', 'Kind', 'Verdict', 'Evidence'],
          [...data.assets]
            .sort((a, b) => roles.indexOf(b.verdict) - roles.indexOf(a.verdict))
            .map((asset) => [
              asset.name,
              inWords(asset.kind),
              ASSET_ROLES[roles.indexOf(asset.verdict)].label,
              assetEvidence(data, asset, options),
            ]),
        ),
      ),
    ),
  );
  return () => map?.remove();
}

/** @type {(data: AlternativesData, asset: JudgedAsset, options: AnalysisOptions) => import('./dom.js').Child} */
function assetEvidence(data, asset, options) {
  if (asset.verdict === 'optional') {
    const text = `A plan without it costs ${analysedMoney(data, asset, 'cost_without')}`;
    return reportLink(options, asset.folder, text) ?? text;
  }
  return asset.no_plan_without
    ? 'There is no plan without it'
    : `Any plan without it costs at least ${analysedMoney(data, asset, 'bound_without', Math.floor)}`;
}

/** @type {(card: HTMLElement, data: AlternativesData, options: AnalysisOptions) => L.Map | null} */
function coreMap(card, data, options) {
  const plans = [data.plan, ...data.alternatives];
  const choice = el(
    'select',
    {},
    el('option', {}, 'All plans together'),
    ...plans.map((plan) => el('option', {}, alternativeName(plan))),
  );
  card.append(el('p', {}, el('label', {}, 'Show ', choice)));
  const outline = outlineMap(card, data, options);
  if (!outline) {
    card.remove();
    return null;
  }
  const { map, places, corridors } = outline;
  const verdicts = new Map(data.assets.map(({ id, verdict }) => [id, verdict]));
  const inPlan = new Set(data.plan.assets);
  const roles = ASSET_ROLES.map((role) => ({
    ...role,
    assets: data.map_assets.filter(
      ({ id }) => (verdicts.get(id) ?? (inPlan.has(id) ? 'branch' : 'variant')) === role.key,
    ),
    symbol: symbol('swatch', role.colour),
    layer: L.layerGroup(),
  })).filter(({ assets }) => assets.length > 0);
  const modes = [...new Set(plans.flatMap((plan) => Object.values(plan.station_modes)))];
  const stations = [
    ...modes.map((mode) => ({
      mode,
      label: `Station by ${modeLabel(mode).toLowerCase()}`,
      colour: namedModeColour(mode) ?? '#882255',
    })),
    ...(modes.length > 1 ? [{ mode: '', label: 'Station whose mode varies', colour: CANDIDATE }] : []),
  ].map((each) => ({ ...each, symbol: symbol('dot', each.colour), layer: L.layerGroup() }));
  card.append(legend(map, [...[...roles].reverse(), ...stations]));

  /** @type {(asset: MapAsset, role: {colour: string, weight: number}, ring: number) => L.Path | null} */
  const shape = (asset, { colour, weight }, ring) => {
    const [from, to] = [asset.place, asset.to].map((id) => places.get(id ?? ''));
    const course = data.map.courses.find((link) => link.asset === asset.name);
    const line =
      asset.edge !== undefined
        ? corridors[asset.edge]
        : asset.to && from && to && (course ? decodeLine(course.line) : [from, to]);
    if (line) {
      return L.polyline(line, { color: colour, weight });
    }
    // Assets at one place are rings around each other.
    return from && !asset.to
      ? L.circleMarker(from, { radius: 8 + 5 * ring, color: colour, weight: 4, fill: ring === 0, fillOpacity: 0.5 })
      : null;
  };
  const show = () => {
    const shown = choice.selectedIndex === 0 ? plans : [plans[choice.selectedIndex - 1]];
    const used = shown.map((plan) => new Set(plan.assets));
    [...roles, ...stations].forEach(({ layer }) => layer.clearLayers());
    for (const { id, name } of data.map.places.filter(({ kind }) => kind === 'station')) {
      const own = [...new Set(shown.map((plan) => plan.station_modes[id]))];
      const [at, group] = [places.get(id), stations.find(({ mode }) => mode === (own.length === 1 ? own[0] : ''))];
      if (at && group) {
        withTip(
          L.circleMarker(at, { radius: 3.5, stroke: false, fillColor: group.colour, fillOpacity: 1 }),
          `${name}: ${own.map(modeLabel).join(' or ')}`,
        ).addTo(group.layer);
      }
    }
    /** @type {Map<string | undefined, number>} */
    const rings = new Map();
    /** @type {L.Path[]} */
    const drawn = [];
    for (const role of [...roles].reverse()) {
      for (const asset of role.assets.filter(({ id }) => used.some((ids) => ids.has(id)))) {
        const ring = rings.get(asset.place) ?? 0;
        const path = shape(asset, role, ring);
        rings.set(asset.place, asset.to ? ring : ring + 1);
        if (path) {
          const count = plans.filter((plan) => plan.assets.includes(asset.id)).length;
          drawn.push(
            withTip(path, `${asset.name}. ${role.label}. In ${count} of ${counted(plans.length, 'plan')}`).addTo(
              role.layer,
            ),
          );
        }
      }
    }
    drawn.reverse().forEach((path) => path.bringToFront());
    stations.forEach(({ layer }) => layer.eachLayer((dot) => /** @type {L.Path} */ (dot).bringToFront()));
  };
  choice.onchange = show;
  show();
  return map;
}
