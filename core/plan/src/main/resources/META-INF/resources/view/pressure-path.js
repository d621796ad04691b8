import { el, svg } from './dom.js';
import { amount, sum } from './format.js';
import { INK } from './palette.js';
import { svgText } from './symbols.js';

const PRESSURE_PLOT = { width: 260, height: 110, left: 44, top: 8, bottom: 18 };

/**
 * The pressure from where hydrogen enters to a station, along the pipes that leave it the least. Nothing without pressures.
 * @param {Pipe[]} pipes
 * @param {Site} station
 */
export function pressurePath(pipes, station) {
  /** @type {Pipe[]} */
  const path = [];
  for (let feeder = weakestFeeder(pipes, station.id); feeder && !path.includes(feeder);) {
    path.unshift(feeder);
    feeder = weakestFeeder(pipes, feeder.hardest_forward ? feeder.from : feeder.to);
  }
  const km = sum(path.map((pipe) => pipe.length_km));
  if (km === 0) {
    return false;
  }
  const points = pressurePoints(path);
  const highest = Math.max(...points.map(([, bar]) => bar));
  const { width, height, left, top, bottom } = PRESSURE_PLOT;
  const floor = height - bottom;
  const line = points.map(
    ([at, bar]) => `${left + ((width - left) * at) / km},${floor - ((floor - top) * bar) / highest}`,
  );
  const words = `At worst, the pressure falls from ${amount(points[0][1], 'bar')} to ${amount(points[points.length - 1][1], 'bar')} over ${amount(km, 'km')}.`;
  return el(
    'figure',
    { className: 'pressure' },
    svg(
      'svg',
      { viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': 'Pressure along the supply path' },
      svg('path', { d: `M${left} ${top}V${floor}H${width}`, fill: 'none', stroke: '#7d8791' }),
      svg('polyline', { points: line.join(' '), fill: 'none', stroke: INK, 'stroke-width': 2 }),
      svgText(amount(highest, 'bar'), { x: 0, y: top + 4 }, 11),
      svgText('0', { x: left - 12, y: floor }, 11),
      svgText(amount(km, 'km'), { x: width - 50, y: height - 4 }, 11),
    ),
    el('figcaption', {}, words),
  );
}

/**
 * @param {Pipe[]} pipes
 * @param {string} node
 */
function weakestFeeder(pipes, node) {
  const feeders = pipes.filter(
    (pipe) => pipe.size && pipe.peak_t_per_day > 0 && (pipe.hardest_forward ? pipe.to : pipe.from) === node,
  );
  return feeders.sort((a, b) => (a.outlet_bar ?? 0) - (b.outlet_bar ?? 0)).at(0);
}

/**
 * As [km, bar], with a jump at each booster.
 * @param {Pipe[]} path
 */
function pressurePoints(path) {
  const highest = Math.max(...path.map((pipe) => pipe.inlet_bar ?? 0));
  let start = 0;
  return path.flatMap(({ length_km, boosters = 0, inlet_bar = 0, outlet_bar = 0, lowest_bar = 0 }) =>
    Array.from({ length: boosters + 1 }, (_, section) => {
      const from = start;
      start += length_km / (boosters + 1);
      return [
        [from, section === 0 ? inlet_bar : highest],
        [start, section === 0 ? lowest_bar : outlet_bar],
      ];
    }).flat(),
  );
}
