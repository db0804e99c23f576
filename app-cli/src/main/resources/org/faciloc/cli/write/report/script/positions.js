// Where sites and clients stand on Leaflet's map; null for one with no coordinates.
import { data } from "./data.js";

/** @typedef {(x: number, y: number) => L.LatLng} Placing */

/** Plane coordinates, of whatever size, are scaled to a square of this side. */
const PLANE_SIDE = 256;

/** @param {"x" | "y"} axis */
function sortedAlong(axis) {
  const known = [...data.sites[axis], ...data.clients[axis]].filter((value) => value !== null);
  return Float64Array.from(known).sort();
}

/** @returns {Placing} */
function onPlane() {
  const [xs, ys] = [sortedAlong("x"), sortedAlong("y")];
  const side = Math.max(xs[xs.length - 1] - xs[0], ys[ys.length - 1] - ys[0]) || 1;
  return (x, y) => L.latLng(((y - ys[0]) / side) * PLANE_SIDE, ((x - xs[0]) / side) * PLANE_SIDE);
}

/**
 * Cuts the globe at the date line, unless places lie close to both sides of it.
 * @returns {Placing}
 */
function onEarth() {
  const lons = sortedAlong("x");
  let widest = 1.5 * (lons[0] + 360 - lons[lons.length - 1]);
  let west = lons[0];
  for (let k = 1; k < lons.length; k++) {
    if (lons[k] - lons[k - 1] > widest) {
      widest = lons[k] - lons[k - 1];
      west = lons[k];
    }
  }
  return (lon, lat) => L.latLng(lat, lon < west ? lon + 360 : lon);
}

export function findPositions() {
  const place = data.coordinates === "GEOGRAPHIC" ? onEarth() : onPlane();
  /** @param {Places} places */
  const all = ({ x, y }) => x.map((east, k) => (east === null ? null : place(east, y[k] ?? 0)));
  return { sites: all(data.sites), clients: all(data.clients) };
}

/** @typedef {ReturnType<typeof findPositions>} Positions */
