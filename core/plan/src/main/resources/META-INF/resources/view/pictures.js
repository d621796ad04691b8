import { el, fill, svg } from './dom.js';
import { svgText } from './symbols.js';

const PNG_SCALE = 3;
const TITLE_PX = 32;

/** @type {WeakMap<Element, () => SVGElement>} */
const paperDrawings = new WeakMap();

/** @type {(width: number, height: number, ...content: (Node | string)[]) => SVGElement} */
export function picture(width, height, ...content) {
  const ground = svg('rect', { width, height, fill: '#fff' });
  return svg('svg', { width, height, viewBox: `0 0 ${width} ${height}` }, ground, ...content);
}

/**
 * Buttons that save a chart or a map as it is now, under its title.
 * @param {string} title
 * @param {() => SVGElement} draw
 */
export function saveButtons(title, draw) {
  /** @param {string} format */
  const save = async (format) => {
    const drawing = draw();
    const [width, height] = ['width', 'height'].map((side) => Number(drawing.getAttribute(side)));
    drawing.setAttribute('y', `${TITLE_PX}`);
    const whole = picture(width, height + TITLE_PX, svgText(title, { x: 8, y: 21 }, 15, 600), drawing);
    // XML has no way to hold most control characters, which a name may have.
    const text = new XMLSerializer().serializeToString(whole).replace(/[^\P{Cc}\t\n]|\p{Cs}/gu, '');
    const file = format === 'SVG' ? new Blob([text], { type: 'image/svg+xml' }) : await rasterised(text);
    saveFile(file, `${title}.${format.toLowerCase()}`);
  };
  const buttons = ['SVG', 'PNG'].map((format) =>
    el('button', { type: 'button', ariaLabel: `Save ${format}: ${title}`, onclick: () => save(format) }, format),
  );
  return el('span', { className: 'save' }, ...buttons);
}

/** @type {(content: Blob, name: string) => void} */
export function saveFile(content, name) {
  const href = URL.createObjectURL(content);
  el('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @type {(svgFile: string) => Promise<Blob>} */
async function rasterised(svgFile) {
  const image = el('img', { src: `data:image/svg+xml,${encodeURIComponent(svgFile)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/**
 * What stands on paper in the place of a canvas, which would be blurred and of the screen's size.
 * @param {() => SVGElement} draw
 */
export function onPaper(draw) {
  const place = el('div', { className: 'on-paper' });
  paperDrawings.set(place, draw);
  return place;
}

export const printButton = () => el('button', { type: 'button', onclick: () => print() }, 'Print');

/** @type {Element[]} */
let unfolded = [];
addEventListener('beforeprint', () => {
  document.querySelectorAll('.on-paper').forEach((place) => fill(place, paperDrawings.get(place)?.()));
  unfolded = [...document.querySelectorAll('details.unfolds:not([open]), .notice details:not([open])')];
  unfolded.forEach((details) => details.toggleAttribute('open'));
});
addEventListener('afterprint', () => {
  document.querySelectorAll('.on-paper').forEach((place) => fill(place));
  unfolded.forEach((details) => details.toggleAttribute('open'));
});
