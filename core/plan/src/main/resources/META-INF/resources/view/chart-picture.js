import { svg } from './dom.js';
import { picture } from './pictures.js';

const TEXT_ANCHORS = new Map(Object.entries({ center: 'middle', right: 'end', end: 'end' }));
const BASELINES = new Map(Object.entries({ middle: 'central', top: 'text-before-edge', bottom: 'text-after-edge' }));

// Without it, lines are drawn from a cache that cannot be listened to.
Object.assign(Chart.defaults.datasets.line, { segment: {} });

let clipCount = 0;

/**
 * A chart as vectors. Chart.js draws only on a canvas, so this listens to one drawing of it.
 * @param {import('chart.js').Chart} chart
 */
export function chartPicture(chart) {
  const { ctx } = chart;
  const root = picture(chart.width, chart.height);
  const groups = [root];
  let path = '';
  const transform = () => new DOMMatrix().scale(1 / chart.currentDevicePixelRatio).multiply(ctx.getTransform());
  /** @type {(x: number, y: number) => string} */
  const at = (x, y) => {
    const point = transform().transformPoint({ x, y });
    return `${point.x.toFixed(2)} ${point.y.toFixed(2)}`;
  };
  /** @type {(x: number, y: number, w: number, h: number) => string} */
  const box = (x, y, w, h) => `M${at(x, y)}L${at(x + w, y)}L${at(x + w, y + h)}L${at(x, y + h)}z`;
  /** @param {SVGElement} shape */
  const add = (shape) => groups[groups.length - 1].appendChild(shape);
  /** @param {string} d */
  const filled = (d) => add(svg('path', { d, fill: `${ctx.fillStyle}` }));
  /** @param {string} d */
  const stroked = (d) =>
    add(
      svg('path', {
        d,
        fill: 'none',
        stroke: `${ctx.strokeStyle}`,
        'stroke-width': ctx.lineWidth,
        'stroke-dasharray': ctx.getLineDash().join() || 'none',
      }),
    );
  /** @type {Record<string, (...values: any[]) => unknown>} */
  const listeners = {
    save: () => groups.push(groups[groups.length - 1]),
    restore: () => groups.length > 1 && groups.pop(),
    beginPath: () => (path = ''),
    closePath: () => path && (path += 'z'),
    moveTo: (x, y) => (path += `M${at(x, y)}`),
    lineTo: (x, y) => (path += `${path ? 'L' : 'M'}${at(x, y)}`),
    bezierCurveTo: (a, b, c, d, x, y) => (path += `C${at(a, b)} ${at(c, d)} ${at(x, y)}`),
    rect: (x, y, w, h) => (path += box(x, y, w, h)),
    // Only points are round, and they are whole circles.
    arc: (x, y, r) => (path += `M${at(x - r, y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`),
    fill: () => filled(path),
    stroke: () => stroked(path),
    fillRect: (x, y, w, h) => filled(box(x, y, w, h)),
    strokeRect: (x, y, w, h) => stroked(box(x, y, w, h)),
    clip() {
      const id = `clip-${++clipCount}`;
      add(svg('clipPath', { id }, svg('path', { d: path })));
      groups[groups.length - 1] = add(svg('g', { 'clip-path': `url(#${id})` }));
    },
    fillText(text, x, y) {
      const [, weight, size, family] = /^(.*?)([\d.]+)px (.*)$/.exec(ctx.font) ?? [];
      const font = { 'font-weight': weight.trim() || 'normal', 'font-size': size, 'font-family': family };
      const alignment = {
        'text-anchor': TEXT_ANCHORS.get(ctx.textAlign) ?? 'start',
        'dominant-baseline': BASELINES.get(ctx.textBaseline) ?? 'auto',
      };
      add(
        svg('text', { x, y, transform: `${transform()}`, fill: `${ctx.fillStyle}`, ...font, ...alignment }, `${text}`),
      );
    },
  };
  const context = /** @type {Record<string, any>} */ (ctx);
  for (const [name, listener] of Object.entries(listeners)) {
    const draw = context[name].bind(ctx);
    context[name] = (/** @type {any[]} */ ...values) => {
      listener(...values);
      draw(...values);
    };
  }
  try {
    chart.draw();
  } finally {
    Object.keys(listeners).forEach((name) => delete context[name]);
  }
  return root;
}
