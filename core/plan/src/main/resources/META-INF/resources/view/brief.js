import { systemGroups, wholeTrucks } from './assets.js';
import { assumedFigures } from './assumptions.js';
import { el } from './dom.js';
import { amount, boundText, counted, gapPercent, largest, listed, money, percent, perKg, sum } from './format.js';
import { futureSentences } from './futures-view.js';
import { lowered, modeLabel, stagesOf } from './palette.js';

const MOST_TECHNOLOGIES = 3;

/**
 * A verified plan in a few sentences.
 * @param {ViewData} data
 */
export function brief(data) {
  /** @type {(title: string, ...sentences: (Node | string | false)[]) => HTMLElement} */
  const paragraph = (title, ...sentences) =>
    el('p', {}, el('strong', {}, title), ...sentences.flatMap((sentence) => (sentence ? [' ', sentence] : [])));
  const last = data.summary.years?.at(-1)?.year;
  const works = [...plantWorks(data), ...systemWorks(data), ...delivery(data)];
  return el(
    'div',
    { className: 'brief card' },
    paragraph(last ? `The plan, by ${last}.` : 'The plan.', ...(works.length > 0 ? works : ['Nothing new is built.'])),
    paragraph('The cost.', ...costSentences(data.summary)),
    !!data.summary.futures && paragraph('The futures.', ...futureSentences(data.summary)),
    paragraph('How sure.', ...certainty(data.summary), ...doubts(data)),
  );
}

/** @param {ViewData} data */
function plantWorks(data) {
  // How much a reformer or an import gives differs between futures.
  const futures = [data.sites, ...(data.other_futures ?? []).map(({ sites }) => sites ?? [])];
  /** @type {(asset: string, mode?: string) => {total: number, where: string}} */
  const added = (asset, mode) => {
    const sizes = data.sites
      .map(({ name, kind }, at) => ({
        name,
        size:
          kind === 'station'
            ? 0
            : largest(
                futures.map((sites) =>
                  sum(
                    sites[at].sizes
                      .filter((one) => one.asset === asset && (!mode || one.mode === mode))
                      .map((one) => one.size - one.existing_size),
                  ),
                ),
              ),
      }))
      .filter(({ size }) => size > 1e-6)
      .sort((a, b) => b.size - a.size);
    return {
      total: sum(sizes.map(({ size }) => size)),
      where: listed(
        sizes.map(({ name }) => name),
        3,
      ),
    };
  };
  const [solar, wind, electrolysis, reforming, imports, stores] = [
    'solar',
    'wind',
    'electrolyser',
    'reformer',
    'import',
    'store',
  ].map((asset) => added(asset));
  const liquefying = added('conditioner', 'liquid_truck');
  const farms = [
    solar.total > 0 && `${amount(solar.total, 'MW')} of solar power`,
    wind.total > 0 && `${amount(wind.total, 'MW')} of wind power`,
    electrolysis.total > 0 && `${amount(electrolysis.total, 'MW')} of electrolysers`,
  ].flatMap((part) => part || []);
  return [
    farms.length > 0 &&
      `Build ${listed(farms)} at ${([electrolysis, solar].find(({ total }) => total > 0) ?? wind).where}.`,
    reforming.total > 0 &&
      `Take up to ${amount(reforming.total, 't')} of reformed hydrogen a day from ${reforming.where}.`,
    imports.total > 0 && `Import up to ${amount(imports.total, 't')} a day at ${imports.where}.`,
    liquefying.total > 0 && `Liquefy up to ${amount(liquefying.total, 't')} a day at ${liquefying.where}.`,
    stores.total > 0 && `Add ${amount(stores.total, 't')} of storage.`,
  ].flatMap((sentence) => sentence || []);
}

/** @param {ViewData} data */
function systemWorks(data) {
  const built = systemGroups(data).filter(({ added }) => added);
  const main = built.slice(0, MOST_TECHNOLOGIES).map(({ added }) => added);
  const rest = built.length - main.length;
  return main.length > 0
    ? [
        `Build ${main.join('; ')}.`,
        ...(rest > 0 ? [`The assets below list ${counted(rest, 'further kind')} of new equipment.`] : []),
      ]
    : [];
}

/** @param {ViewData} data */
function delivery({ modes, deliveries, summary, pipes = [] }) {
  const convertedKm = sum(pipes.filter(({ converted }) => converted).map((pipe) => pipe.length_km));
  const newKm = (summary.capacities?.new_pipeline_km ?? 0) - convertedKm;
  const laid = [
    ...(newKm > 1e-3 ? [`${amount(newKm, 'km')} of new`] : []),
    ...(convertedKm > 0 ? [`${amount(convertedKm, 'km')} of converted`] : []),
  ];
  const ways = modes.flatMap(({ name, piped }) => {
    const stations = summary.stations_by_mode?.[name] ?? 0;
    const trucks = summary.futures ? 0 : wholeTrucks(deliveries?.[name]?.vehicles);
    const label = lowered(modeLabel(name));
    const means = piped
      ? `by ${laid.join(' and ') || 'existing'} pipeline`
      : `by ${trucks > 0 ? counted(trucks, label) : label}`;
    return stations > 0 ? [`${counted(stations, 'station')} ${means}`] : [];
  });
  return ways.length > 0 ? [`Serve ${listed(ways)}.`] : [];
}

/** @param {Summary} summary */
function costSentences(summary) {
  const {
    currency,
    cost_per_kg: cost,
    cost_per_year: yearly,
    cost_per_year_by_stage: byStage,
    investment,
    years,
  } = summary;
  const [main] = stagesOf(summary)
    .map(({ key, label }) => ({ label, cost: byStage?.[key] ?? 0 }))
    .sort((a, b) => b.cost - a.cost);
  const over = years
    ? ', levelised over the years'
    : summary.futures
      ? `, ${summary.risk?.weight ? 'weighted' : 'on average'} over the futures`
      : '';
  const total = money(yearly ?? 0, `${currency} a year`);
  const share = main.cost / (yearly ?? 0);
  return [
    cost === null ? `It all costs ${total}${over}.` : `Hydrogen costs ${perKg(cost, currency)}, or ${total}${over}.`,
    !!investment &&
      `That repays an investment of ${money(investment, currency)}${years ? ', as far as it falls within them' : ''}.`,
    share > 0 &&
      share <= 1 &&
      `The largest part, ${percent(share)}, goes to ${main.label === 'Power system' ? 'the ' : ''}${lowered(main.label)}${main.label === 'Station' ? 's' : ''}.`,
  ];
}

/**
 * What is proven of a verified plan, and what is not.
 * @param {Summary} summary
 */
export function certainty(summary) {
  const bound = boundText(summary);
  return bound && summary.gap !== null
    ? [
        `The plan passed an independent check. ${summary.gap < 1e-9 ? 'No other can be cheaper' : `No other can be more than ${gapPercent(summary.gap)} cheaper, or cost less than ${bound}`}.`,
        summary.bound_scope,
      ]
    : ['The plan passed an independent check, but there is no lower bound: a far cheaper plan may exist.'];
}

/** @param {ViewData} data */
function doubts(data) {
  /** @type {(text: string, chapter: string) => HTMLElement} */
  const jump = (text, chapter) =>
    el('button', { type: 'button', className: 'link', onclick: () => document.getElementById(chapter)?.focus() }, text);
  const { builtIn } = assumedFigures(data);
  const { length } = data.summary.warnings;
  return [
    builtIn.length > 0 &&
      el(
        'span',
        {},
        'The cost rests on ',
        jump(counted(builtIn.length, 'built-in figure'), 'assumptions'),
        ', not on quotations.',
      ),
    length > 0 && el('span', {}, 'The run drew ', jump(counted(length, 'warning'), 'limits'), '.'),
  ];
}
