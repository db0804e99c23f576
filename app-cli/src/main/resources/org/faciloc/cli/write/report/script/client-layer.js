// Clients and their links on one canvas: a layer for each would be too slow for 100,000 of them.
import { data, hasStages, largest, nameOf, siteName } from "./data.js";
import { html } from "./dom.js";
import { amount, percent } from "./format.js";
import { distanceText } from "./reach-chart.js";
import { overview } from "./stage-view.js";

/** @typedef {import("./positions.js").Positions} Positions */
/** @typedef {{plan: Plan, view: View, colours: Map<number, string>}} Scene */

const UNSERVED_COLOUR = "#c0392b";
const HOVER_PIXELS = 10;
/** Flows come with four digits. */
const ROUNDING = 1e-3;

export class ClientLayer {
  /**
   * @param {L.Map} map
   * @param {Positions} positions
   */
  constructor(map, positions) {
    this.map = map;
    this.positions = positions;
    this.canvas = document.createElement("canvas");
    this.pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    /** @type {(L.Point | null)[]} */
    this.pixels = [];
    this.usualPeak = largest(hasStages ? overview(data.plans[0]).demand : data.demand);
    map.createPane("clients").append(this.canvas);
  }

  /** @param {Scene} scene */
  draw(scene) {
    const { map, canvas, pen } = this;
    const size = map.getSize();
    const density = Math.max(2, window.devicePixelRatio);
    canvas.width = size.x * density;
    canvas.height = size.y * density;
    canvas.style.width = `${size.x}px`;
    L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
    pen.scale(density, density);
    /** @param {L.LatLng | null} at */
    const pixel = (at) => at && map.latLngToContainerPoint(at);
    this.pixels = this.positions.clients.map(pixel);
    const sites = this.positions.sites.map(pixel);
    this.drawCandidates(sites, scene.view);
    const frame = L.bounds([0, 0], size);
    const inSight = this.pixels.filter(
      (at, j) => at && scene.view.demand[j] > 0 && frame.contains(at),
    );
    const room = Math.sqrt((size.x * size.y) / Math.max(1, inSight.length));
    this.drawLinks(scene, sites, Math.min(0.5, 0.04 + room / 120));
    this.drawClients(scene, Math.min(18, size.x / 32, 1 + room / 3.5));
  }

  /**
   * @param {(L.Point | null)[]} sites
   * @param {View} view
   */
  drawCandidates(sites, view) {
    const open = new Set(view.sites.map(({ site }) => site));
    this.pen.fillStyle = "#a3a8ad";
    sites.forEach((at, site) => {
      if (at && !open.has(site)) {
        this.pen.fillRect(at.x - 1.5, at.y - 1.5, 3, 3);
      }
    });
  }

  /**
   * @param {Scene} scene
   * @param {(L.Point | null)[]} sites
   * @param {number} opacity
   */
  drawLinks({ plan, view, colours }, sites, opacity) {
    const { pen } = this;
    pen.globalAlpha = opacity;
    this.pixels.forEach((to, j) => {
      for (const { site } of to ? sourcesOf(plan, view, j) : []) {
        const from = sites[site];
        if (from && to) {
          pen.strokeStyle = colours.get(site) ?? "";
          pen.beginPath();
          pen.moveTo(from.x, from.y);
          pen.lineTo(to.x, to.y);
          pen.stroke();
        }
      }
    });
  }

  /**
   * @param {Scene} scene
   * @param {number} widest the radius of the largest usual demand
   */
  drawClients({ plan, view, colours }, widest) {
    // One scale for all stages, so that growth shows as growth, until a surge would hide the map.
    const most = Math.max(this.usualPeak, largest(view.demand) / 3);
    this.pixels.forEach((at, j) => {
      if (at && view.demand[j] > 0) {
        const sources = sourcesOf(plan, view, j);
        const radius = Math.max(widest / 6, 0.8, widest * Math.sqrt(view.demand[j] / most));
        let turn = 0;
        for (const { site, share } of sources) {
          this.drawSlice(
            at,
            sources.length > 1 ? Math.max(radius, widest / 3) : radius,
            [turn, turn + share],
            colours.get(site),
          );
          turn += share;
        }
      }
    });
  }

  /**
   * A client's disc, or the part of it that one site serves.
   * @param {L.Point} at
   * @param {number} radius
   * @param {number[]} turns where it starts and ends, from 0 to 1
   * @param {string | undefined} colour none for what is unserved
   */
  drawSlice(at, radius, [from, to], colour) {
    const { pen } = this;
    const whole = to - from >= 1;
    pen.globalAlpha = colour && whole ? 0.55 : 1;
    pen.fillStyle = colour ?? "#fff";
    pen.strokeStyle = colour ? "#1c2630" : UNSERVED_COLOUR;
    pen.beginPath();
    pen.arc(at.x, at.y, radius, 2 * Math.PI * (from - 0.25), 2 * Math.PI * (to - 0.25));
    if (!whole) {
      pen.lineTo(at.x, at.y);
      pen.closePath();
    }
    pen.fill();
    if (!colour || !whole) {
      pen.stroke();
    }
  }

  /**
   * The client under a point, with words about it.
   * @param {Scene} scene
   * @param {L.Point} point
   */
  describe({ plan, view }, point) {
    let [nearest, least] = [-1, HOVER_PIXELS];
    this.pixels.forEach((at, j) => {
      if (at && view.demand[j] > 0 && at.distanceTo(point) < least) {
        [nearest, least] = [j, at.distanceTo(point)];
      }
    });
    const at = this.positions.clients[nearest];
    if (!at) {
      return null;
    }
    const service = sourcesOf(plan, view, nearest).map(({ site, link, share }) => {
      const part = share < 1 ? ` (${percent(share)})` : "";
      return site < 0
        ? `${data.objective === "COST" ? "Unserved" : "Not reached"}${part}`
        : `From ${siteName(site)}${part}, ${distanceText(plan.links.distance[link])} away`;
    });
    const chance = plan.chanceUnserved[nearest];
    if (chance !== undefined) {
      service.push(`Chance of going unserved: ${odds(chance)}`);
    }
    const name = nameOf(data.clients, nearest);
    return { at, words: tooltip(name, `Demand ${amount(view.demand[nearest])}`, ...service) };
  }
}

/** @param {number} chance */
function odds(chance) {
  if (chance === 0 || chance >= 0.01) {
    return percent(chance);
  }
  return chance < 1e-9 ? "less than 1 in a billion" : `1 in ${amount(Math.round(1 / chance))}`;
}

/**
 * Who serves a client, and how much of it. Site -1 stands for what is unserved.
 * @param {Plan} plan
 * @param {View} view
 * @param {number} j
 */
export function sourcesOf({ links }, view, j) {
  if (!(view.demand[j] > 0)) {
    return [];
  }
  const sources = [];
  let rest = 1;
  for (let link = links.start[j]; data.split && link < links.start[j + 1]; link++) {
    const share = view.flow[link] / view.demand[j];
    if (share > 0 && links.site[link] >= 0) {
      sources.push({ site: links.site[link], link, share });
      rest -= share;
    }
  }
  if (sources.length > 0 && rest > ROUNDING) {
    sources.push({ site: -1, link: -1, share: rest });
  }
  const link = view.link[j];
  return sources.length > 1 ? sources : [{ site: links.site[link] ?? -1, link, share: 1 }];
}

/**
 * An element, because Leaflet would read a string as markup.
 * @param {string} name
 * @param {string[]} lines
 */
export function tooltip(name, ...lines) {
  return html("div", {}, html("b", {}, name), ...lines.map((line) => html("div", {}, line)));
}
