// The names of the largest clients, which tell the reader where they are when no coast does.
import { data, nameOf } from "./data.js";
import { overlap } from "./site-layer.js";

const PIXELS_PER_NAME = 12000;
const TRIES_PER_NAME = 8;

/**
 * @param {import("./client-layer.js").ClientLayer} layer already drawn
 * @param {View} view
 * @param {DOMRect[]} taken what no name may cover
 */
export function drawPlaceNames({ pen, pixels, map }, view, taken) {
  const size = map.getSize();
  const frame = L.bounds([0, 0], size);
  const siteNames = new Set(view.sites.map(({ site }) => nameOf(data.sites, site)));
  let left = Math.floor((size.x * size.y) / PIXELS_PER_NAME);
  // An id with digits is a code, and would only be clutter.
  const named = [...pixels.keys()]
    .filter((j) => view.demand[j] > 0 && (data.clients.name[j] || !/\d/.test(data.clients.id[j])))
    .filter((j) => frame.contains(pixels[j] ?? [-1, -1]))
    .sort((a, b) => view.demand[b] - view.demand[a])
    .slice(0, TRIES_PER_NAME * left);
  pen.save();
  Object.assign(pen, {
    globalAlpha: 1,
    font: `11px ${getComputedStyle(document.body).fontFamily}`,
    textBaseline: "middle",
    lineWidth: 3,
    lineJoin: "round",
    strokeStyle: "#ffffffe0",
    fillStyle: "#5b6670",
  });
  for (const j of named) {
    const name = nameOf(data.clients, j);
    const { x, y } = /** @type {L.Point} */ (pixels[j]);
    const box = new DOMRect(x + 6, y - 8, pen.measureText(name).width + 6, 16);
    const free = box.right < size.x && !taken.some((other) => overlap(box, other));
    if (left > 0 && free && !siteNames.has(name)) {
      pen.strokeText(name, x + 8, y);
      pen.fillText(name, x + 8, y);
      taken.push(box);
      left--;
    }
  }
  pen.restore();
}
