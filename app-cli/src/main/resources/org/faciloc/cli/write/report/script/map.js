// The map, assembled from its layers.
import { addAreas, addBackdrop, TOWN_ZOOM } from "./backdrop.js";
import { ClientLayer, sourcesOf } from "./client-layer.js";
import { data } from "./data.js";
import { byId } from "./dom.js";
import { amount } from "./format.js";
import { drawPlaceNames } from "./place-names.js";
import { findPositions } from "./positions.js";
import { addScaleBar } from "./scale-bar.js";
import { SiteLayer } from "./site-layer.js";

export class NetworkMap {
  /** @param {Actions} actions */
  constructor(actions) {
    byId("figure").hidden = false;
    const earth = data.coordinates === "GEOGRAPHIC";
    const positions = findPositions();
    const everywhere = [...positions.sites, ...positions.clients];
    const known = everywhere.filter((at) => at !== null);
    if (known.length < everywhere.length) {
      byId("map-note").textContent =
        `Places without coordinates, not drawn: ${amount(everywhere.length - known.length)}.`;
    }
    this.bounds = positions.areas.reduce(
      (all, ring) => all.extend(L.latLngBounds(ring)),
      positions.bounds,
    );
    this.map = L.map("map", {
      crs: earth ? L.CRS.EPSG3857 : L.CRS.Simple,
      zoomSnap: 0,
      minZoom: earth ? 0 : -2,
      maxZoom: 18,
      zoomAnimation: false,
      scrollWheelZoom: false,
      dragging: !L.Browser.mobile,
      trackResize: false,
      zoomControl: false,
    });
    this.map.attributionControl.setPrefix(false);
    L.control.zoom({ position: "bottomright" }).addTo(this.map);
    this.fit();
    if (earth) {
      addBackdrop(this.map, this.bounds);
    }
    addAreas(this.map, positions.areas);
    addScaleBar(this.map, positions.unit);
    this.clients = new ClientLayer(this.map, positions);
    this.sites = new SiteLayer(this.map, positions, actions);
    /** @type {import("./client-layer.js").Scene | null} */
    this.scene = null;
    this.listen();
  }

  listen() {
    const { map } = this;
    const tip = L.tooltip({ direction: "auto", offset: [8, 0] });
    map.on("moveend", () => {
      if (this.scene) {
        this.drawClients(this.scene);
      }
    });
    map.on("mousemove click", (event) => {
      const { containerPoint, originalEvent } = /** @type {L.LeafletMouseEvent} */ (event);
      const onSite =
        originalEvent.target instanceof Element && originalEvent.target.closest(".disc");
      const client = this.scene && !onSite && this.clients.describe(this.scene, containerPoint);
      if (client) {
        tip.setLatLng(client.at).setContent(client.words).addTo(map);
      } else {
        tip.remove();
      }
    });
    map.on("mouseout", () => tip.remove());
    // The wheel scrolls the page until the reader has clicked into the map.
    map.on("focus", () => map.scrollWheelZoom.enable());
    map.on("blur", () => map.scrollWheelZoom.disable());
  }

  /** Shows everything, at the map's present size. */
  fit() {
    this.map.invalidateSize({ pan: false });
    const margin = Math.min(36, this.map.getSize().x / 18);
    this.map.fitBounds(this.bounds, { padding: [margin, margin], maxZoom: 16, animate: false });
  }

  /** @param {import("./client-layer.js").Scene} scene */
  draw(scene) {
    this.scene = scene;
    const { plan, view } = scene;
    byId("key-later").hidden = !view.sites.some(({ state }) => state === "later");
    byId("key-copies").hidden = !view.sites.some(({ copies }) => copies > 1);
    byId("key-closed").hidden = !view.sites.some(({ state }) => state === "closed");
    byId("key-shared").hidden =
      !data.split || !data.clients.id.some((_, j) => sourcesOf(plan, view, j).length > 1);
    byId("key-unserved-name").textContent = data.objective === "COST" ? "Unserved" : "Not reached";
    byId("key-unserved").hidden = view.spend.unservedDemand + view.stranded === 0;
    byId("key-candidate").hidden = view.sites.length === data.price.length;
    this.sites.draw(scene);
    this.drawClients(scene);
  }

  /** @param {import("./client-layer.js").Scene} scene */
  drawClients(scene) {
    this.clients.draw(scene);
    const taken = this.sites.placeLabels();
    if (data.coordinates === "PLANE" || this.map.getZoom() >= TOWN_ZOOM) {
      drawPlaceNames(this.clients, scene.view, taken);
    }
  }
}
