import { svg } from './dom.js';
import { INK, SEA } from './palette.js';
import { onPaper, picture, saveButtons } from './pictures.js';
import { svgText, textWidthPx } from './symbols.js';

const PAPER_PX = { width: 840, leastHeight: 380, mostHeight: 520 };
const KEY_FONT_PX = 12;
const KEY_LINE_PX = 26;

/**
 * The buttons that save a map, and its place on paper.
 * @param {string} title
 * @param {{map: L.Map, legend: HTMLElement, showAll: () => L.LatLngBounds}} drawing
 */
export function mapPictures(title, { map, legend, showAll }) {
  const wholeOnPaper = () => {
    const { style } = map.getContainer();
    const [centre, zoom] = [map.getCenter(), map.getZoom()];
    const bounds = showAll();
    const extent = map.project(bounds.getSouthEast()).subtract(map.project(bounds.getNorthWest()));
    const fitting = (PAPER_PX.width * extent.y) / extent.x || 0;
    const height = Math.round(Math.min(PAPER_PX.mostHeight, Math.max(PAPER_PX.leastHeight, fitting)));
    Object.assign(style, { flex: 'none', width: `${PAPER_PX.width}px`, height: `${height}px` });
    map.invalidateSize();
    showAll();
    const whole = mapPicture(map, legend);
    Object.assign(style, { flex: '', width: '', height: '' });
    map.invalidateSize().setView(centre, zoom, { animate: false });
    return whole;
  };
  return { buttons: saveButtons(title, () => mapPicture(map, legend)), paper: onPaper(wholeOnPaper) };
}

/** @type {(map: L.Map, legend: HTMLElement) => SVGElement} */
function mapPicture(map, legend) {
  const { x: width, y: height } = map.getSize();
  const container = map.getContainer();
  const ground = svg('rect', { width, height, fill: container.classList.contains('coastal') ? SEA : '#fff' });
  const frame = svg('rect', { width, height, fill: 'none', stroke: '#9aa4ae' });
  const view = svg('svg', { width, height }, ground, ...mapLines(map), ...mapMarks(container), frame);
  const scale = /** @type {HTMLElement | null} */ (container.querySelector('.leaflet-control-scale-line'));
  if (scale) {
    const left = width - 12 - scale.offsetWidth;
    view.append(
      svg('path', { d: `M${left} ${height - 16}v6h${scale.offsetWidth}v-6`, fill: 'none', stroke: INK }),
      svgText(scale.textContent ?? '', { x: left + 4, y: height - 14 }, 11),
    );
  }
  const key = legendRows(legend, container, width, height + 6);
  return picture(width, key.bottom, view, ...key.shapes);
}

/** @param {L.Map} map */
function mapLines(map) {
  const seen = L.bounds([-20, -20], map.getSize().add([20, 20]));
  /** @type {(course: L.LatLng[], closed: boolean) => string} */
  const trace = (course, closed) => {
    const all = course.map((point) => map.latLngToContainerPoint(point));
    if (all.length === 0 || !L.bounds(all).intersects(seen)) {
      return '';
    }
    const points = L.LineUtil.simplify(closed ? L.PolyUtil.clipPolygon(all, seen, true) : all, 0.5);
    return points.length > 1 ? `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}${closed ? 'z' : ''}` : '';
  };
  /** @type {(nested: any[], closed: boolean) => string} */
  const traceAll = (nested, closed) =>
    Array.isArray(nested[0]) ? nested.map((part) => traceAll(part, closed)).join('') : trace(nested, closed);
  /** @type {{level: number, shape: SVGElement}[]} */
  const shapes = [];
  map.eachLayer((layer) => {
    if (!(layer instanceof L.Polyline || layer instanceof L.CircleMarker)) {
      return;
    }
    const {
      stroke,
      color = '',
      weight = 0,
      opacity = 1,
      dashArray,
      lineCap,
      fill,
      fillColor,
      fillOpacity = 1,
    } = layer.options;
    const style = {
      fill: fill ? (fillColor ?? color) : 'none',
      'fill-opacity': fillOpacity,
      stroke: stroke ? color : 'none',
      'stroke-width': weight,
      'stroke-opacity': opacity,
      'stroke-dasharray': `${dashArray || 'none'}`,
      'stroke-linecap': lineCap ?? 'round',
      'stroke-linejoin': 'round',
    };
    const level = Number(getComputedStyle(layer.getPane() ?? document.body).zIndex);
    if (layer instanceof L.CircleMarker) {
      const { x: cx, y: cy } = map.latLngToContainerPoint(layer.getLatLng());
      shapes.push({ level: level + 1, shape: svg('circle', { cx, cy, r: layer.getRadius(), ...style }) });
    } else {
      const d = traceAll(layer.getLatLngs(), layer instanceof L.Polygon);
      shapes.push(...(d ? [{ level, shape: svg('path', { d, ...style }) }] : []));
    }
  });
  return shapes.sort((a, b) => a.level - b.level).map(({ shape }) => shape);
}

/** @param {HTMLElement} container */
function mapMarks(container) {
  const origin = container.getBoundingClientRect();
  /** @param {Element} mark */
  const level = (mark) => Number(mark.parentElement?.style.zIndex);
  return [...container.querySelectorAll('.leaflet-marker-icon > svg')]
    .sort((a, b) => level(a) - level(b))
    .map((mark) => {
      const { left, top } = mark.getBoundingClientRect();
      return svg('g', { opacity: getComputedStyle(mark).opacity }, copyAt(mark, left - origin.left, top - origin.top));
    });
}

/** @type {(mark: Element, x: number, y: number) => SVGElement} */
const copyAt = (mark, x, y) =>
  svg('g', { transform: `translate(${x} ${y})` }, ...[...mark.children].map((part) => part.cloneNode(true)));

/**
 * The legend's entries that are switched on, and the map's notes, as running lines.
 * @type {(legend: HTMLElement, container: HTMLElement, width: number, top: number) => {shapes: SVGElement[], bottom: number}}
 */
function legendRows(legend, container, width, top) {
  /** @type {SVGElement[]} */
  const shapes = [];
  let [x, y] = [8, top + KEY_LINE_PX / 2];
  const entries = [
    ...legend.querySelectorAll('li:has(svg):has(:checked), p'),
    ...container.querySelectorAll('.map-note'),
  ];
  for (const entry of entries) {
    const parts = marksAndWords(entry).map((part) => ({
      part,
      px: 6 + (typeof part === 'string' ? textWidthPx(part, KEY_FONT_PX) : Number(part.getAttribute('width'))),
    }));
    if (x > 8 && x + parts.reduce((sofar, { px }) => sofar + px, 0) > width) {
      [x, y] = [8, y + KEY_LINE_PX];
    }
    for (const { part, px } of parts) {
      shapes.push(
        typeof part === 'string'
          ? svgText(part, { x, y: y + 4 }, KEY_FONT_PX)
          : copyAt(part, x, y - Number(part.getAttribute('height')) / 2),
      );
      x += px;
    }
    x += 16;
  }
  return { shapes, bottom: y + KEY_LINE_PX / 2 + 4 };
}

/** @type {(node: Node) => (SVGElement | string)[]} */
function marksAndWords(node) {
  if (node instanceof Text) {
    return [node.data];
  }
  return node instanceof SVGElement ? [node] : [...node.childNodes].flatMap(marksAndWords);
}
