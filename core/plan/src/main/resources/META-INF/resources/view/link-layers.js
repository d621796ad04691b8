import { chained, decodeLine, roundSamples, sizeScale } from './base-map.js';
import { el } from './dom.js';
import { amount, counted, largest, sum } from './format.js';
import { CANDIDATE, modeColour, modeLabel } from './palette.js';
import { symbol } from './symbols.js';

/**
 * The candidate networks, the truck routes and the pipelines.
 * @param {ViewData} data
 * @param {(pick: Picked) => void} onPick
 */
export function linkLayers(data, onPick) {
  const roads = data.roads.map((line) => decodeLine(line));
  const corridors = data.corridors.map((line) => decodeLine(line));
  const drawn = [pipeLayer(data, corridors, onPick), ...truckLayers(data, roads, onPick)];
  const candidates = [
    candidateLayer('Candidate roads', roads, CANDIDATE, ''),
    candidateLayer('Candidate corridors', corridors, '#a0a8b0', 'dashed'),
  ];
  return {
    pipeCourses: data.pipes.map((pipe) => corridors[pipe.edge]),
    entries: [...drawn.flatMap((layer) => layer.entries), ...spurLayer(data)],
    candidateEntries: candidates.flat(),
    /**
     * @param {number | null} frame
     * @param {SupplyPath | null} lit the rest fades
     */
    show: (frame, lit) => drawn.forEach((layer) => layer.show(frame, lit)),
    /** @param {SupplyPath} path */
    courses: (path) =>
      [
        ...path.pipes.map((pipe) => corridors[pipe.edge]),
        ...path.routes.flatMap((route) => route.edges.map((edge) => roads[edge])),
      ].filter((line) => line.length > 0),
  };
}

/**
 * No road is known between these sites and the network, so the way must not look like one.
 * @param {ViewData} data
 * @returns {LegendEntry[]}
 */
function spurLayer(data) {
  const color = '#6b7480';
  const lines = (data.spurs ?? []).map((line) => decodeLine(line));
  const layer = L.polyline(lines, { color, weight: 1, dashArray: '1 4', interactive: false });
  return lines.length > 0
    ? [{ label: 'Spurs, with no known road', symbol: symbol('line dashed', color, 1), layer }]
    : [];
}

/**
 * @param {string} label
 * @param {L.LatLngTuple[][]} lines
 * @param {string} color
 * @param {string} dash
 * @returns {LegendEntry[]}
 */
function candidateLayer(label, lines, color, dash) {
  const known = lines.filter((line) => line.length > 0);
  // One shape for the whole network: thousands of layers would make panning slow.
  const layer = L.polyline(chained(known), {
    color,
    weight: 0.8,
    dashArray: dash && '3 3',
    interactive: false,
    pane: 'candidates',
  });
  return known.length > 0 ? [{ label, symbol: symbol(`line ${dash}`, color, 1.5), layer }] : [];
}

/**
 * @param {ViewData} data
 * @param {L.LatLngTuple[][]} corridors
 * @param {(pick: Picked) => void} onPick
 */
function pipeLayer(data, corridors, onPick) {
  const widestCm = 100 * largest(data.pipes.map((pipe) => pipe.diameter_m));
  /** @param {number} cm */
  const width = (cm) => 2 + (6 * cm) / (widestCm || 1);
  const color = modeColour(data, data.pipes[0]?.mode);
  const shapes = data.pipes
    .filter((pipe) => corridors[pipe.edge].length > 0)
    .map((pipe) => ({
      pipe,
      wall: L.polyline(corridors[pipe.edge], { color, weight: width(100 * pipe.diameter_m) })
        .bindTooltip(() => el('span', {}, `Pipe of ${amount(100 * pipe.diameter_m, 'cm')}`), { sticky: true })
        .on('click', () => onPick({ pipe })),
      // On top, so that no crowd of stations and no truck route hides it.
      flow: L.polyline(corridors[pipe.edge], { color, interactive: false, pane: 'top' }),
    }));
  const entry = {
    label: 'Pipelines, by diameter',
    symbol: symbol('line', color, 4),
    layer: L.layerGroup([...shapes.map(({ wall }) => wall), ...shapes.map(({ flow }) => flow)]),
    scale: sizeScale(roundSamples(widestCm).map((cm) => [symbol('line', color, width(cm)), amount(cm, 'cm')])),
  };
  return {
    entries: shapes.length > 0 ? [entry] : [],
    /** @type {(frame: number | null, lit: SupplyPath | null) => void} */
    show(frame, lit) {
      for (const { pipe, wall, flow } of shapes) {
        const use = frame === null ? 1 : pipe.t_per_day[frame] / (pipe.capacity_t_per_day || 1);
        const faded = lit && !lit.pipes.includes(pipe);
        wall.setStyle({ opacity: faded ? 0.15 : 0.25 });
        flow.setStyle({ opacity: faded || use === 0 ? 0 : 1, weight: use * width(100 * pipe.diameter_m) });
      }
    },
  };
}

/**
 * @param {ViewData} data
 * @param {L.LatLngTuple[][]} roads
 * @param {(pick: Picked) => void} onPick
 */
function truckLayers(data, roads, onPick) {
  const days = sum(data.frame_days);
  /** @type {(routes: Route[], frame: number | null) => number} */
  const load = (routes, frame) =>
    sum(routes.map((route) => (frame === null ? route.t_per_year / days : route.t_per_day[frame])));
  const all = stretches(data, roads);
  const heaviest = largest(all.map(({ routes }) => load(routes, null)));
  const thinnest = all.length > 1000 ? 0.5 : 1;
  /** @param {number} tPerDay */
  const width = (tPerDay) => (tPerDay > 0 ? thinnest + 4 * Math.sqrt(tPerDay / (heaviest || 1)) : 0);
  return data.modes.map(({ name }) => {
    const color = modeColour(data, name);
    // Dashes let another mode show through where both take the same way.
    const dashed =
      data.schematic ||
      name !== data.modes.find((mode) => all.some(({ routes }) => routes[0].mode === mode.name))?.name;
    const shapes = all
      .filter(({ routes }) => routes[0].mode === name)
      .map(({ routes, lines }) => ({
        routes,
        shape: L.polyline(chained(lines), dashed ? { color, dashArray: '7 3', lineCap: 'butt' } : { color })
          .bindTooltip(() => el('span', {}, `${modeLabel(name)}: ${counted(routes.length, 'route')}`), { sticky: true })
          .on('click', () => onPick({ routes })),
      }));
    const entry = {
      label: `${modeLabel(name)} routes`,
      symbol: symbol(dashed ? 'line dashed' : 'line', color, 3),
      layer: L.layerGroup(shapes.map(({ shape }) => shape)),
      scale: sizeScale(roundSamples(heaviest).map((t) => [symbol('line', color, width(t)), amount(t, 't/day')])),
    };
    return {
      entries: shapes.length > 0 ? [entry] : [],
      /** @type {(frame: number | null, lit: SupplyPath | null) => void} */
      show(frame, lit) {
        for (const { routes, shape } of shapes) {
          const own = lit ? routes.filter((route) => lit.routes.includes(route)) : routes;
          const weight = width(load(own.length > 0 ? own : routes, frame));
          shape.setStyle({ weight, opacity: weight === 0 ? 0 : own.length > 0 ? 0.9 : 0.15 });
        }
      },
    };
  });
}

/**
 * Gathers the roads that the same routes use, so that each is drawn once, as wide as all its loads together.
 * @param {ViewData} data
 * @param {L.LatLngTuple[][]} roads
 */
function stretches(data, roads) {
  return data.modes.flatMap(({ name }) => {
    /** @type {number[][]} for each road, the routes on it */
    const users = [];
    data.routes.forEach(
      ({ mode, edges }, index) => mode === name && edges.forEach((edge) => (users[edge] ??= []).push(index)),
    );
    /** @type {Map<string, {routes: Route[], lines: L.LatLngTuple[][]}>} */
    const byUsers = new Map();
    users.forEach((indices, edge) => {
      const key = indices.join();
      if (roads[edge].length > 0) {
        const stretch = byUsers.get(key) ?? { routes: indices.map((index) => data.routes[index]), lines: [] };
        stretch.lines.push(roads[edge]);
        byUsers.set(key, stretch);
      }
    });
    return [...byUsers.values()];
  });
}
