// What lies under the plan: country outlines, the input's areas and, on request, street tiles.
import { byId } from "./dom.js";

/** From here in, the country outlines are too coarse: they would put a port in the sea. */
export const TOWN_ZOOM = 8.5;

const TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
const REFERRER = "origin";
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
  });
  const streets = L.tileLayer(TILES, {
    attribution: TILE_CREDIT,
    maxZoom: 19,
    opacity: 0.7,
    referrerPolicy: REFERRER,
  });
  const box = /** @type {HTMLInputElement} */ (byId("streets"));
  const apply = () => {
    const countries = !map.hasLayer(streets) && map.getZoom() < TOWN_ZOOM;
    map[countries ? "addLayer" : "removeLayer"](land);
    byId("map").classList.toggle("earth", countries);
  };
  map.on("moveend", apply);
  streets.on("add remove", () => setTimeout(apply));
  apply();
  byId("credits").hidden = false;
  // OpenStreetMap refuses requests without a Referer, which a page opened from disk cannot send.
  if (location.protocol.startsWith("http")) {
    offerStreets(map, streets, box);
  }
}

/**
 * @param {L.Map} map
 * @param {L.TileLayer} streets
 * @param {HTMLInputElement} box
 */
function offerStreets(map, streets, box) {
  const giveUp = () => {
    byId("map-note").textContent = "The street map could not be loaded.";
    box.checked = false;
    setTimeout(() => streets.remove());
  };
  box.addEventListener("change", async () => {
    if (box.checked && !(await tilesAreServed())) {
      giveUp();
    }
    map[box.checked ? "addLayer" : "removeLayer"](streets);
  });
  streets.on("tileerror", giveUp);
  byId("streets-label").hidden = false;
}

/** A refusal comes with a picture, which an image element would show as if it were a map. */
function tilesAreServed() {
  return fetch(TILES.replace(/\{.\}/g, "0"), { referrerPolicy: REFERRER }).then(
    (answer) => answer.ok,
    () => false,
  );
}

/**
 * @param {L.Map} map
 * @param {L.LatLng[][]} rings
 */
export function addAreas(map, rings) {
  if (rings.length > 0) {
    map.createPane("areas");
    L.polygon(
      rings.map((ring) => [ring]),
      {
        renderer: L.canvas({ padding: 0.5, pane: "areas" }),
        interactive: false,
        color: "#b9b5a7",
        weight: 0.8,
        fillColor: "#e9e6da",
        fillOpacity: 0.45,
        smoothFactor: 0.5,
      },
    ).addTo(map);
  }
}
