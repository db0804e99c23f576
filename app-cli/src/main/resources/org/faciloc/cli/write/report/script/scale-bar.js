// A bar of a round length, on the globe or in the plane's own unit.
import { data } from "./data.js";
import { html } from "./dom.js";

const LONGEST_PIXELS = 100;

/**
 * @param {L.Map} map
 * @param {number} unit the plane's length of one step on the map
 */
export function addScaleBar(map, unit) {
  if (data.coordinates === "GEOGRAPHIC") {
    L.control.scale({ imperial: data.distanceUnit.startsWith("mi") }).addTo(map);
    return;
  }
  const bar = html("div", { class: "leaflet-control-scale-line" });
  const control = new L.Control({ position: "bottomleft" });
  control.onAdd = () => bar;
  control.addTo(map);
  const update = () => {
    const perPixel = unit / 2 ** map.getZoom();
    const longest = LONGEST_PIXELS * perPixel;
    const power = 10 ** Math.floor(Math.log10(longest));
    const length = power * ([5, 2].find((step) => step * power <= longest) ?? 1);
    bar.style.width = `${length / perPixel}px`;
    bar.textContent = `${length.toLocaleString("en", { maximumSignificantDigits: 1 })} ${data.planeUnit}`;
  };
  map.on("moveend", update);
  update();
}
