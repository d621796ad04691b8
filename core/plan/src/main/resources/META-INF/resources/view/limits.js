import { certainty } from './brief.js';
import { el } from './dom.js';
import { amount, boundText, largest, listed, sum } from './format.js';

/**
 * What the plan does not tell, as far as it bears on this one.
 * @param {ViewData} data
 */
export function limitsSection(data) {
  const { summary } = data;
  const proof = summary.verified ? certainty(summary) : boundText(summary) ? [summary.bound_scope] : [];
  const limits = [
    proof.length > 0 && ['The proof.', `${proof.join(' ')} A plan of nearly the same cost may look very different.`],
    ...(summary.verified ? [...chainLimits(data), ...systemLimits(data)] : []),
    summary.futures
      ? [
          'Only these futures.',
          'The plan holds for the listed futures and their probabilities. Each is run with full knowledge of its year.',
        ]
      : ['No uncertainty.', 'Demand, prices and the weather are taken as known. Try other values before deciding.'],
  ].flatMap((limit) => (limit ? [el('li', {}, el('strong', {}, limit[0]), ` ${limit[1]}`)] : []));
  const warnings = summary.warnings.map((warning) => el('li', {}, plainWarning(warning)));
  return el(
    'section',
    { className: 'card chapter limits' },
    el('h2', { id: 'limits', tabIndex: -1 }, 'The limits'),
    el('ul', {}, ...limits),
    warnings.length > 0 && el('h3', {}, 'Warnings'),
    warnings.length > 0 && el('ul', { className: 'warnings' }, ...warnings),
    el(
      'p',
      { className: 'hint' },
      `Made by Hyplan ${summary.hyplan_version}.`,
      !!data.land?.length && ' Coasts and borders: Natural Earth.',
    ),
  );
}

/**
 * Without the scenario's file and line, which a reader does not have.
 * @param {string} warning
 */
export function plainWarning(warning) {
  const [, key, rest] = /^.*?\.(?:ya?ml|json), line \d+, ([\w.]+): (.*)$/s.exec(warning) ?? [];
  const subject = key
    ?.replace(/^profiles\.(.*)/, '$1 profile')
    .replaceAll('.', ', ')
    .replaceAll('_', ' ');
  const text = subject ? `${subject[0].toUpperCase()}${subject.slice(1)}: ${rest}` : warning;
  return text.replaceAll('snap_m', 'the snap distance');
}

/** @param {ViewData} data */
function chainLimits({ sites, pipes, routes, steps, frame_days: days, assumptions }) {
  const full = sites.filter(({ max_size: most, sizes }) =>
    sizes.some(({ asset, size }) => ['solar', 'reformer'].includes(asset) && most && size >= most * (1 - 1e-6)),
  );
  const stepDays = sum(days) / steps;
  const solar = sites.some(({ sizes }) => sizes.some(({ asset }) => asset === 'solar'));
  const laid = pipes.filter(({ built }) => built);
  return [
    full.length > 0 && [
      'Sites at their limit.',
      `The plan takes all that the study allows at ${listed(
        full.map(({ name }) => name),
        6,
      )}. More room there may make it cheaper.`,
    ],
    sites.length > 0 &&
      stepDays > 1.5 && [
        'Coarse steps.',
        `Supply meets demand over steps of ${amount(stepDays, 'days')}, so ${solar ? 'nights and cloudy days' : 'daily peaks'} are evened out at no cost. More storage may be needed.`,
      ],
    solar && ['The grid.', 'Any amount of power can be bought and sold at fixed prices.'],
    laid.some((pipe) => !pipe.size) && [
      'Pipes.',
      `Diameters are the least that carry the flow, without pressure drop or standard sizes. The thinnest is ${amount(100 * laid.reduce((least, pipe) => Math.min(least, pipe.diameter_m), Infinity), 'cm')}; an engineer should size them.`,
    ],
    routes.length > 0 && [
      'Trucks.',
      `Each trip serves one station, up to ${amount(largest(routes.map((route) => route.length_km)), 'km')} away; tours may be cheaper.${assumptions?.whole_trucks ? '' : ' Fleets are rounded up here, but paid for by the fraction.'}`,
    ],
    sites.length > 0 && ['Not a pump price.', 'Land, dispensers, taxes and margins are left out.'],
  ];
}

/** @param {ViewData} data */
function systemLimits({ system, system_layout: layout }) {
  const assets = system?.assets ?? [];
  return [
    !!layout &&
      layout.repeats > 1 && [
        'A sample of the year.',
        `Its steps stand for the whole year, ${amount(layout.repeats)} times over. Rare weather and seasonal storage may be missed.`,
      ],
    assets.some(({ carrier }) => carrier === 'power') && [
      'Power.',
      'Voltage, reserves and start-ups are left out, so lines and thermal plants look more flexible than they are.',
    ],
    assets.some(({ type }) => type === 'store') && [
      'Stores.',
      'They are run with perfect knowledge of the year, so they look smaller than they need be.',
    ],
  ];
}
