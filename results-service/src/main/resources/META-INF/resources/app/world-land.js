import { landLayer } from '../view/base-map.js';
import { answered } from './api.js';

// Seen from afar, an outline of fewer characters is a speck.
const SPECK_CHARACTERS = 400;
const FAR_ZOOM = 5;

/** @type {Promise<{outline: string, box: L.LatLngBounds}[]> | undefined} */
let outlines;

async function loadOutlines() {
  const packed = (await answered('view/land.bin')).body;
  const text = await new Response(packed?.pipeThrough(new DecompressionStream('gzip'))).text();
  return text.split('\n').map((outline) => {
    const [west, south, east, north] = outline.split(' ', 1)[0].split(',').map(Number);
    return { outline, box: L.latLngBounds([south, west], [north, east]) };
  });
}

/**
 * Draws coasts and borders wherever a map is moved to. A map on tiles needs none.
 * @param {L.Map} map which has a view
 */
export async function showWorldLand(map) {
  const layer = L.layerGroup().addTo(map);
  // The map is of use without them.
  const all = await (outlines ??= loadOutlines()).catch(() => void (outlines = undefined));
  let shown = '';
  const draw = () => {
    const view = map.getBounds().pad(0.5);
    const least = map.getZoom() < FAR_ZOOM ? SPECK_CHARACTERS : 0;
    const wanted = (all ?? []).filter(({ outline, box }) => outline.length > least && box.intersects(view));
    const key = wanted.map(({ outline }) => outline.length).join();
    if (key !== shown) {
      shown = key;
      layer.clearLayers().addLayer(landLayer(wanted.map(({ outline }) => outline)));
    }
  };
  if (all && map.hasLayer(layer)) {
    map.getContainer().classList.add('coastal');
    map.on('moveend', draw);
    draw();
  }
}
