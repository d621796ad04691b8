import { baseMap, chained, decodeLine, fitAll, legend } from '../view/base-map.js';
import { el } from '../view/dom.js';
import { ALERT, INK, SOURCES } from '../view/palette.js';
import { symbol } from '../view/symbols.js';
import { PLANT_TYPES } from './plant-types.js';
import { showWorldLand } from './world-land.js';

const LINE_COLOURS = { roads: '#8d97a1', corridors: '#0072B2', gas: '#009E73' };
const AREA_COLOURS = { forbidden: '#882255', dear: '#E69F00' };
const DEMAND_COLOUR = '#D55E00';

/**
 * The map of a study that is being made. Its container has to be in the page.
 * @param {HTMLElement} container
 * @param {{tiles: Tiles | null, onSite: (site: StudySite) => void, onPlace: (at: [number, number]) => void}} options
 */
export function studyMap(container, { tiles, onSite, onPlace }) {
  const map = baseMap(container, { tiles }).setView([25, 10], 2);
  if (!tiles) {
    showWorldLand(map);
  }
  const [roads, corridors, gas, islands, plants, stations, forbidden, dear] = Array.from({ length: 8 }, () =>
    L.layerGroup(),
  );
  const key = legend(map, [
    { label: 'Plants', symbol: symbol('square', SOURCES[1].colour), layer: plants },
    { label: 'Demand sites', symbol: symbol('dot', DEMAND_COLOUR), layer: stations },
    { label: 'Roads', symbol: symbol('line', LINE_COLOURS.roads, 2), layer: roads },
    { label: 'Corridors', symbol: symbol('line dashed', LINE_COLOURS.corridors, 2), layer: corridors },
    { label: 'Islands and their gaps', symbol: symbol('line', ALERT, 3), layer: islands },
    { label: 'Gas pipelines', symbol: symbol('line', LINE_COLOURS.gas, 2), layer: gas },
    { label: 'No pipes', symbol: symbol('square', `${AREA_COLOURS.forbidden}70`), layer: forbidden },
    { label: 'Dearer pipes', symbol: symbol('square', `${AREA_COLOURS.dear}50`), layer: dear },
  ]);
  // The legend's last entries are there only while the study has such things.
  const rareRows = /** @type {HTMLElement[]} */ ([...key.children].slice(-3));
  const showLegend = () =>
    [gas, forbidden, dear].forEach((layer, at) => (rareRows[at].hidden = layer.getLayers().length === 0));
  /** @param {L.LatLng} point */
  const place = (point) => onPlace([Number(point.lat.toFixed(5)), Number(point.wrap().lng.toFixed(5))]);
  map.on('click', ({ latlng }) => place(latlng));
  container.addEventListener(
    'keydown',
    (event) => event.key === 'Enter' && event.target === container && place(map.getCenter()),
  );
  const ring = L.circleMarker([0, 0], { color: INK, weight: 2.5, radius: 13, fill: false, interactive: false });
  /** @type {Record<'lines' | 'sites' | 'areas', L.LatLngTuple[]>} */
  const extent = { lines: [], sites: [], areas: [] };
  /** @type {(PreviewNetwork | string)[]} */
  let networksShown = [];

  return {
    legend: key,
    /** @param {Record<'roads' | 'corridors' | 'gas', PreviewNetwork[]>} networks */
    showNetworks(networks) {
      const listed = Object.entries(networks).flat(2);
      if (listed.length === networksShown.length && listed.every((one, at) => one === networksShown[at])) {
        return;
      }
      networksShown = listed;
      [roads, corridors, gas, islands].forEach((layer) => layer.clearLayers());
      /** @type {(lines: number[][], style: L.PolylineOptions) => L.Polyline} */
      const shape = (lines, style) =>
        L.polyline(chained(lines.map((line) => decodeLine(line))), {
          ...style,
          interactive: false,
          pane: 'candidates',
        });
      const shapes = [
        shape(
          networks.roads.flatMap(({ lines }) => lines),
          { color: LINE_COLOURS.roads, weight: 1 },
        ).addTo(roads),
        shape(
          networks.corridors.flatMap(({ lines }) => lines),
          { color: LINE_COLOURS.corridors, weight: 1.2, dashArray: '4 3' },
        ).addTo(corridors),
        ...networks.gas.map(({ lines }) => shape(lines, { color: LINE_COLOURS.gas, weight: 2 }).addTo(gas)),
      ];
      extent.lines = shapes.flatMap(corners);
      showLegend();
      for (const { lines, gap } of [...new Set(Object.values(networks).flat())].flatMap((network) => network.islands)) {
        const style = { color: ALERT, interactive: false, pane: 'top' };
        shape(lines, { color: ALERT, weight: 3 }).addTo(islands);
        L.polyline(gap, { ...style, weight: 2, dashArray: '2 4' }).addTo(islands);
        L.circleMarker(gap[0], { ...style, weight: 1.5, radius: 8, fill: false }).addTo(islands);
      }
    },
    /** @param {StudyArea[]} areas */
    showAreas(areas) {
      [forbidden, dear].forEach((layer) => layer.clearLayers());
      extent.areas = areas.flatMap(({ polygons, forbidden: closed, unfinished }) => {
        const layer = closed ? forbidden : dear;
        const color = closed ? AREA_COLOURS.forbidden : AREA_COLOURS.dear;
        const style = { color, interactive: false, pane: 'candidates' };
        // Colour alone must not tell the two kinds apart.
        const look = {
          weight: closed ? 1.5 : 1,
          fillOpacity: closed ? 0.35 : 0.15,
          dashArray: closed ? undefined : '2 3',
        };
        (unfinished ? polygons[0][0] : []).forEach((at) =>
          L.circleMarker(at, { ...style, radius: 3, fillOpacity: 1 }).addTo(layer),
        );
        return corners(L.polygon(polygons, { ...style, ...look }).addTo(layer));
      });
      showLegend();
      // A double click would otherwise zoom between two corners.
      map.doubleClickZoom[areas.some(({ unfinished }) => unfinished) ? 'disable' : 'enable']();
    },
    /** @param {StudySite[]} sites */
    showSites(sites) {
      [plants, stations].forEach((layer) => layer.clearLayers());
      const radius = sites.length > 1000 ? 2 : sites.length > 100 ? 3.5 : 5;
      for (const site of sites) {
        const marker =
          site.kind === 'plant'
            ? plantMarker(site)
            : L.circleMarker(site.at, {
                radius,
                weight: 0,
                fillColor: DEMAND_COLOUR,
                fillOpacity: 0.85,
                bubblingMouseEvents: false,
              });
        marker.bindTooltip(() => el('span', {}, site.name)).on('click', () => onSite(site));
        marker.addTo(site.kind === 'plant' ? plants : stations);
      }
      extent.sites = sites.map(({ at }) => at);
    },
    /** @param {StudySite | undefined} site */
    mark(site) {
      ring.remove();
      if (site) {
        ring.setLatLng(site.at).addTo(map);
        // On a wide screen, the site's fields lie over the right of the map.
        const rightPx = map.getSize().x > 500 ? 260 : 15;
        map.panInside(site.at, { paddingTopLeft: [15, 15], paddingBottomRight: [rightPx, 15], animate: false });
      }
    },
    /** @param {L.LatLngTuple[]} points by default, all that the study has */
    fit(
      points = extent.lines.length + extent.sites.length > 0 ? [...extent.lines, ...extent.sites] : extent.areas,
      maxZoom = 11,
    ) {
      if (points.length > 0 && container.isConnected) {
        fitAll(map.invalidateSize(), /** @type {[number, number][]} */ (points), maxZoom);
      }
    },
  };
}

/** @type {(shape: L.Polyline<any, any>) => L.LatLngTuple[]} of its box */
function corners(shape) {
  const box = shape.getBounds();
  return box.isValid()
    ? [
        [box.getSouth(), box.getWest()],
        [box.getNorth(), box.getEast()],
      ]
    : [];
}

/** @param {StudySite} site */
function plantMarker(site) {
  const source = SOURCES.find(({ key }) => key === PLANT_TYPES.get(site.type)?.source) ?? SOURCES[0];
  const mark = symbol('square', source.colour, 14);
  return L.marker(site.at, {
    icon: L.divIcon({ html: /** @type {any} */ (mark), className: 'site', iconSize: [14, 14] }),
    keyboard: false,
  });
}
