// Makes countries.txt from the npm package world-atlas 2.0.2 (see NOTICE.txt):
//   node make.mjs node_modules/world-atlas/countries-50m.json > countries.txt
// A line is one ring, in steps of 0.01 degrees: each step east, then north, is zigzag-coded and
// written five bits a character from "?" up, lowest first, with 32 added while more follow.
import { readFileSync } from "node:fs";

const ANTARCTICA = "010";
const { arcs, objects, transform } = JSON.parse(readFileSync(process.argv[2], "utf8"));

function arcPoints(index) {
  let [x, y] = [0, 0];
  const points = arcs[index < 0 ? ~index : index].map(([dx, dy]) => {
    x += dx;
    y += dy;
    return [x, y].map((v, k) =>
      Math.round(100 * (v * transform.scale[k] + transform.translate[k])),
    );
  });
  return index < 0 ? points.reverse() : points;
}

function coded(step) {
  let bits = step < 0 ? -2 * step - 1 : 2 * step;
  let text = "";
  for (; bits >= 32; bits >>= 5) {
    text += String.fromCharCode(63 + 32 + (bits & 31));
  }
  return text + String.fromCharCode(63 + bits);
}

function line(ring) {
  let [x, y, text] = [0, 0, ""];
  for (const [lon, lat] of ring.flatMap(arcPoints)) {
    // A ring that crosses the date line carries on past it.
    const east = lon - x - 36000 * Math.round((lon - x) / 36000);
    text += east || lat !== y ? coded(east) + coded(lat - y) : "";
    [x, y] = [x + east, lat];
  }
  return text;
}

for (const country of objects.countries.geometries.filter(({ id }) => id !== ANTARCTICA)) {
  for (const [outer] of country.type === "Polygon" ? [country.arcs] : country.arcs) {
    console.log(line(outer));
  }
}
