// The open sites, as buttons on the map with names wherever those fit.
import { tooltip } from "./client-layer.js";
import { data, hasStages, largest, siteName } from "./data.js";
import { html } from "./dom.js";
import { amount } from "./format.js";

const MOST_LABELS = 40;

export class SiteLayer {
  /**
   * @param {L.Map} map
   * @param {import("./positions.js").Positions} positions
   * @param {Actions} actions
   */
  constructor(map, positions, actions) {
    this.map = map;
    this.positions = positions;
    this.actions = actions;
    this.group = L.layerGroup().addTo(map);
    /** @type {HTMLElement[]} */
    this.discs = [];
  }

  /** @param {import("./client-layer.js").Scene} scene */
  draw({ view, colours }) {
    this.group.clearLayers();
    this.discs = [];
    const mostCopies = largest(view.sites.map(({ copies }) => copies));
    const crowded = view.sites.length > MOST_LABELS || this.map.getSize().x < 480;
    const [least, most] = crowded ? [11, 20] : [16, 30];
    const ranked = [...view.sites].sort(
      (a, b) => Number(a.state === "later") - Number(b.state === "later") || b.load - a.load,
    );
    for (const open of ranked) {
      const at = this.positions.sites[open.site];
      const full = Math.max(least, most * Math.sqrt(open.copies / Math.max(4, mostCopies)));
      const unsure = !data.periods && open.state === "later" && open.shareOpen !== undefined;
      const size = unsure ? 0.7 * full : full;
      if (at) {
        this.addSite(open, at, size, colours.get(open.site) ?? "");
      }
    }
  }

  /**
   * @param {SiteView} open
   * @param {L.LatLng} at
   * @param {number} size
   * @param {string} colour
   */
  addSite({ site, state, status, copies, load }, at, size, colour) {
    const name = siteName(site);
    const canFail = !hasStages && state !== "closed";
    const disc = html(
      canFail ? "button" : "div",
      { class: `disc ${state}`, style: `--colour:${colour}`, "data-key": `disc-${site}` },
      html("span", { class: "name" }, name),
    );
    const icon = L.divIcon({ html: disc, className: "", iconSize: [size, size] });
    const held = data.capacity[site] === null ? "" : `, copies ${amount(copies)}`;
    const marker = L.marker(at, {
      icon,
      keyboard: false,
      zIndexOffset: state === "later" || state === "closed" ? 0 : 1000,
    })
      .bindTooltip(tooltip(name, status, `Load ${amount(load)}${held}`), {
        direction: "auto",
        offset: [size / 2, 0],
      })
      .addTo(this.group);
    if (canFail) {
      disc.setAttribute("aria-label", `Fail ${name}`);
      disc.setAttribute("aria-pressed", String(state === "failed"));
      marker.on("click", () => this.actions.toggle(site));
    }
    this.discs.push(disc);
  }

  /** Puts each name on the first side of its site where it covers nothing, busiest site first. Returns what is now covered. */
  placeLabels() {
    const frame = this.map.getContainer().getBoundingClientRect();
    const boxes = this.discs.map((disc) => disc.getBoundingClientRect());
    const inSight = this.discs.filter((_, k) => overlap(boxes[k], frame));
    for (const disc of this.discs) {
      disc.dataset.side = "";
    }
    for (const disc of inSight.length > MOST_LABELS ? inSight.slice(0, MOST_LABELS / 3) : inSight) {
      const fits = ["right", "left", "above", "below"].some((side) => {
        disc.dataset.side = side;
        const box = disc.children[0].getBoundingClientRect();
        const inside = box.left > frame.left && box.right < frame.right;
        return inside && !boxes.some((other) => overlap(box, other));
      });
      if (fits) {
        boxes.push(disc.children[0].getBoundingClientRect());
      } else {
        disc.dataset.side = "";
      }
    }
    return boxes.map((box) => new DOMRect(box.x - frame.x, box.y - frame.y, box.width, box.height));
  }
}

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 */
export function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
