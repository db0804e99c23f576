// What lies under geographic data: country outlines and, only on request, street tiles.
import { byId } from "./dom.js";

const TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
const TILE_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';

/**
 * Reads a line of countries.txt, whose coding outlines/make.mjs describes.
 * @param {string} line
 * @param {number} shift degrees east
 */
function decodeRing(line, shift) {
  let at = 0;
  const step = () => {
    let [bits, place, digit] = [0, 1, 32];
    for (; digit >= 32; place *= 32) {
      digit = line.charCodeAt(at++) - 63;
      bits += (digit & 31) * place;
    }
    return bits % 2 ? -(bits + 1) / 2 : bits / 2;
  };
  const ring = [];
  for (let [lon, lat] = [0, 0]; at < line.length; ) {
    lon += step();
    lat += step();
    ring.push(L.latLng(lat / 100, lon / 100 + shift));
  }
  return ring;
}

/**
 * @param {L.Map} map
 * @param {L.LatLngBounds} bounds
 */
export function addBackdrop(map, bounds) {
  const lines = (byId("outlines").textContent ?? "").trim().split("\n");
  const shifts = [
    0,
    ...(bounds.getEast() > 160 ? [360] : []),
    ...(bounds.getWest() < -160 ? [-360] : []),
  ];
  const rings = shifts.flatMap((shift) => lines.map((line) => [decodeRing(line, shift)]));
  const land = L.polygon(rings, {
    renderer: L.canvas({ padding: 0.5 }),
    interactive: false,
    color: "#c9c6bb",
    weight: 0.8,
    fillColor: "#faf9f5",
    fillOpacity: 1,
    fillRule: "nonzero",
    smoothFactor: 0.5,
  }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  byId("map").classList.add("earth");
  byId("credits").hidden = false;
  offerStreets(map, land);
}

/**
 * @param {L.Map} map
 * @param {L.Polygon} land
 */
function offerStreets(map, land) {
  const streets = L.tileLayer(TILES, { attribution: TILE_CREDIT, maxZoom: 19, opacity: 0.7 });
  const box = /** @type {HTMLInputElement} */ (byId("streets"));
  const apply = () => {
    map[box.checked ? "addLayer" : "removeLayer"](streets);
    map[box.checked ? "removeLayer" : "addLayer"](land);
  };
  box.addEventListener("change", apply);
  streets.on("tileerror", () => {
    byId("map-note").textContent = "The street map could not be loaded.";
    box.checked = false;
    setTimeout(apply);
  });
  byId("streets-label").hidden = false;
}
