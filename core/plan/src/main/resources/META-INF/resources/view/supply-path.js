/**
 * All that a station's hydrogen passes through at some time of the year: what its traced cost pays for.
 * @param {ViewData} data
 * @param {Site} station
 * @returns {SupplyPath}
 */
export function supplyPath(data, station) {
  /** @type {Map<string, {from: string, link: Link}[]>} */
  const arrivals = new Map();
  /** @type {(link: Link, from: string, to: string) => void} */
  const add = (link, from, to) => {
    if (link.mode === station.mode) {
      arrivals.set(to, [...(arrivals.get(to) ?? []), { from, link }]);
    }
  };
  data.routes.filter((route) => route.t_per_year > 0).forEach((route) => add(route, route.from, route.to));
  data.pipes.filter((pipe) => pipe.forward).forEach((pipe) => add(pipe, pipe.from, pipe.to));
  data.pipes.filter((pipe) => pipe.backward).forEach((pipe) => add(pipe, pipe.to, pipe.from));

  const reached = new Set(station.t_per_year ? [station.id] : []);
  const links = new Set();
  for (const node of reached) {
    for (const { from, link } of arrivals.get(node) ?? []) {
      links.add(link);
      reached.add(from);
    }
  }
  /** @param {Site} site a pipe may run past a plant or hub without taking anything from it */
  const supplies = (site) =>
    site.kind === 'plant'
      ? site.feeds.includes(station.mode ?? '')
      : site.kind === 'hub' && site.mode === station.mode && isUsed(data, site);
  return {
    sites: data.sites.filter((site) => reached.has(site.id) && supplies(site)),
    pipes: data.pipes.filter((pipe) => links.has(pipe)),
    routes: data.routes.filter((route) => links.has(route)),
  };
}

/**
 * @param {ViewData} data
 * @param {Site} site a plant or hub
 */
export function isUsed(data, site) {
  return site.sizes.length > 0 || data.routes.some((route) => route.to === site.id);
}
