// Where sites and clients stand on Leaflet's map; null for one with no coordinates.
import { data } from "./data.js";

/** @typedef {{place: (x: number, y: number) => L.LatLng, unit: number}} Placing */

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
  const unit = side / PLANE_SIDE;
  return { place: (x, y) => L.latLng((y - ys[0]) / unit, (x - xs[0]) / unit), unit };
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
  return { place: (lon, lat) => L.latLng(lat, lon < west ? lon + 360 : lon), unit: 1 };
}

export function findPositions() {
  const earth = data.coordinates === "GEOGRAPHIC";
  const { place, unit } = earth ? onEarth() : onPlane();
  /** @param {Places} places */
  const all = ({ x, y }) => x.map((east, k) => (east === null ? null : place(east, y[k] ?? 0)));
  const [sites, clients] = [all(data.sites), all(data.clients)];
  const bounds = L.latLngBounds([...sites, ...clients].filter((at) => at !== null));
  const areas = data.areas.map((ring) => {
    // A ring goes round the globe whole, to the side where the places are.
    const shift = 360 * Math.round((bounds.getCenter().lng - ring[0]) / 360);
    return Array.from({ length: ring.length / 2 }, (_, k) =>
      earth ? L.latLng(ring[2 * k + 1], ring[2 * k] + shift) : place(ring[2 * k], ring[2 * k + 1]),
    );
  });
  return { sites, clients, areas, bounds, unit };
}

/** @typedef {ReturnType<typeof findPositions>} Positions */
