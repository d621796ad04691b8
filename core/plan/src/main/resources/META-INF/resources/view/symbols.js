import { svg } from './dom.js';
import { INK } from './palette.js';

export const FONT_FAMILY = 'system-ui, sans-serif';

// Corners in a square from -1 to 1. Triangles reach beyond it, so as to look as large as a dot.
const CORNERS = new Map([
  ['swatch', [-1, -1, 1, -1, 1, 1, -1, 1]],
  ['square', [-1, -1, 1, -1, 1, 1, -1, 1]],
  ['frame', [-1, -1, 1, -1, 1, 1, -1, 1]],
  ['diamond', [0, -1.35, 1.35, 0, 0, 1.35, -1.35, 0]],
  ['triangle', [0, -1.3, 1.25, 0.9, -1.25, 0.9]],
  ['wedge', [0, 1.3, 1.25, -0.9, -1.25, -0.9]],
]);

/**
 * A symbol of a map or a legend. It takes nothing from style sheets, so that a saved picture can hold it as it is.
 * @param {string} shape one of CORNERS, `dot` or `line`, and after it `dashed`, `ringed` or `unused`
 * @param {string} colour
 */
export function symbol(shape, colour, sizePx = 11) {
  return paintSymbol(blankSymbol(shape, shape.startsWith('line') ? 18 : sizePx, sizePx), shape, colour, 1);
}

/** @type {(shape: string, width: number, height: number) => SVGElement} */
const blankSymbol = (shape, width, height) =>
  svg('svg', { class: `symbol ${shape}`, width, height, overflow: 'visible', 'aria-hidden': 'true' });

/**
 * @param {SVGElement} mark
 * @param {string} shape
 * @param {string} colour
 * @param {number} full the share of a square or a diamond that is filled, from below
 */
export function paintSymbol(mark, shape, colour, full) {
  const [kind, variant] = shape.split(' ');
  const half = Number(mark.getAttribute('height')) / 2;
  const corners = CORNERS.get(kind);
  /** @type {(style: Record<string, string | number>, top?: number) => SVGElement} */
  const outline = (style, top = -2) => {
    const points = corners?.map((at, index) => half + (half - 1) * (index % 2 ? Math.max(at, top) : at));
    return points
      ? svg('polygon', { points: points.join(), ...style })
      : svg('circle', { cx: half, cy: half, r: half - 0.5, ...style });
  };
  if (kind === 'line') {
    const stroke = { stroke: colour, 'stroke-width': 2 * half, 'stroke-dasharray': variant ? '4 3' : 'none' };
    mark.replaceChildren(svg('path', { d: `M0 ${half}h18`, ...stroke }));
  } else if (kind === 'frame') {
    mark.replaceChildren(outline({ fill: 'none', stroke: colour, 'stroke-width': 3 }));
  } else if (kind === 'square' || kind === 'diamond') {
    const edge = { fill: 'none', stroke: variant ? '#6b7580' : INK, 'stroke-width': 1.5 };
    // A diamond fills from its middle, where a square fills from below.
    const filling =
      kind === 'square'
        ? outline({ fill: colour }, 1 - 2 * full)
        : outline({ fill: colour, transform: `translate(${half * (1 - full)} ${half * (1 - full)}) scale(${full})` });
    mark.replaceChildren(outline({ fill: '#fff' }), variant ? '' : filling, outline(edge));
  } else {
    mark.replaceChildren(outline({ fill: colour, stroke: variant ? INK : '#fff', 'stroke-width': variant ? 2 : 0.75 }));
  }
  return mark;
}

/**
 * @param {[string, number][]} slices each a colour and an amount
 * @param {number} sizePx
 */
export function pieSymbol(slices, sizePx) {
  const half = sizePx / 2;
  const total = slices.reduce((sofar, [, value]) => sofar + value, 0);
  const mark = blankSymbol('pie', sizePx, sizePx);
  /** @param {number} turn */
  const rim = (turn) => [half + half * Math.sin(2 * Math.PI * turn), half - half * Math.cos(2 * Math.PI * turn)];
  const disc = { cx: half, cy: half, r: half };
  mark.append(svg('circle', { ...disc, fill: '#fff' }));
  let from = 0;
  for (const [fill, value] of total > 1e-3 ? slices : []) {
    // An arc of a whole turn would end where it starts, and not be drawn.
    const to = Math.min(0.9999, from + value / total);
    const arc = `A${half} ${half} 0 ${to - from > 0.5 ? 1 : 0} 1 ${rim(to)}`;
    mark.append(svg('path', { d: `M${half} ${half}L${rim(from)}${arc}z`, fill }));
    from = to;
  }
  mark.append(svg('circle', { ...disc, fill: 'none', stroke: INK, 'stroke-width': 1.5 }));
  return mark;
}

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement('canvas').getContext('2d'));

/** @type {(text: string, sizePx: number, weight?: number) => number} */
export function textWidthPx(text, sizePx, weight = 400) {
  ruler.font = `${weight} ${sizePx}px ${FONT_FAMILY}`;
  return ruler.measureText(text).width;
}

/** @type {(text: string, at: {x: number, y: number}, sizePx: number, weight?: number) => SVGElement} */
export function svgText(text, at, sizePx, weight = 400) {
  return svg(
    'text',
    { ...at, fill: INK, 'font-family': FONT_FAMILY, 'font-size': sizePx, 'font-weight': weight },
    text,
  );
}
