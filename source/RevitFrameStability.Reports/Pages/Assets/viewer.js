// Joins the controls, the camera and the renderer. It draws only when something has changed.
class Viewer {
  static selectedColour = "#e000c8";
  static ghostColour = "#aab3bf";
  static printedSize = [1440, 900];

  constructor(scene, startAnalytical) {
    this.scene = scene;
    this.canvas = byId("canvas");
    this.help = [...byId("details").childNodes];
    this.slabs = unpack(scene.slabs, Uint8Array);
    this.passive = unpack(scene.passive, Uint8Array);
    this.solids = solidMesh(scene);
    this.box = boundsOf(this.solids.vertices, member => !this.passive[member]) ?? boundsOf(this.solids.vertices, () => true) ?? { low: [0, 0, 0], high: [1, 1, 1] };
    this.size = Math.hypot(...this.box.high.map((high, i) => high - this.box.low[i]));
    this.camera = new Camera(2 * this.size + 10, scene.turn);
    this.selected = null;
    this.highlighted = null;
    this.fillControls(startAnalytical);
    this.listen();
    this.connect();
  }

  fillControls(startAnalytical) {
    const option = (value, text) => element("option", { value }, text);
    byId("colouring").append(...this.scene.colourings.map(colouring => option(colouring.id, colouring.title)));
    byId("storey").append(...this.scene.storeys.map((storey, index) => option(index, storey.name)));
    for (const group of new Set(this.scene.shapes.map(shape => shape.group))) {
      const options = this.scene.shapes.map((shape, index) => shape.group === group && option(index, shape.title));
      byId("shape").append(element("optgroup", { label: group }, options));
    }
    if (startAnalytical) byId("colouring").value = data.columns.some(column => column.key === "role") ? "role" : "kind";
    if (startAnalytical && this.scene.nodes) byId("shape").value = "analytical";
  }

  listen() {
    for (const id of ["colouring", "slabs", "shape", "animate"]) byId(id).addEventListener("change", () => this.update());
    byId("storey").addEventListener("change", () => this.fit());
    byId("clear").addEventListener("click", () => this.highlight(null));
    for (const button of document.querySelectorAll("[data-view]")) {
      button.addEventListener("click", () => {
        this.camera.look(button.dataset.view);
        this.fit();
      });
    }
    steer(this.canvas, this.camera, {
      moved: () => {
        this.fitted = false;
        this.redraw();
      },
      clicked: (x, y) => this.select(this.renderer?.pick(this.frame(), x, y) ?? null),
    });
    addEventListener("keydown", event => event.key === "Escape" && this.select(null));
    new ResizeObserver(() => this.reframe(this.paper)).observe(this.canvas);
    addEventListener("beforeprint", () => this.reframe(Viewer.printedSize));
    addEventListener("afterprint", () => this.reframe());
    this.canvas.addEventListener("webglcontextlost", event => event.preventDefault());
    this.canvas.addEventListener("webglcontextrestored", () => this.connect());
  }

  connect() {
    // The picture is kept so that it can be printed.
    const gl = this.canvas.getContext("webgl2", { preserveDrawingBuffer: true });
    this.renderer = gl && new Renderer(gl, this.solids, this.scene, data.rows.length);
    this.update();
    this.fit();
    this.draw();
  }

  get storey() {
    return this.scene.storeys[byId("storey").value];
  }

  get shape() {
    return this.scene.shapes[byId("shape").value];
  }

  get pixels() {
    const { clientWidth, clientHeight } = this.canvas;
    return this.paper ?? [clientWidth, clientHeight].map(side => Math.max(1, Math.round(side * Math.min(devicePixelRatio, 2))));
  }

  frame() {
    const { storey, shape } = this;
    const swing = byId("animate").checked ? Math.sin(performance.now() / 350) : 1;
    return {
      camera: this.camera,
      band: storey ? [storey.bottom + 0.03, storey.top + 0.03] : [-1e9, 1e9],
      mode: shape ? "shape" : byId("shape").value,
      highlighting: this.highlighted != null,
      amplitude: shape ? 0.07 * this.size * swing : 0,
    };
  }

  fit() {
    const { storey, box } = this;
    const seen = storey ? { low: [box.low[0], box.low[1], storey.bottom], high: [box.high[0], box.high[1], storey.top] } : box;
    const [width, height] = this.pixels;
    this.camera.fit(seen, width / height);
    this.fitted = true;
    this.redraw();
  }

  // The building fills a picture of another shape too, until the reader has moved it.
  reframe(paper) {
    this.paper = paper;
    if (this.fitted) this.fit();
    this.draw();
  }

  select(member) {
    this.selected = member;
    const close = element("button", { type: "button", class: "close", "aria-label": say("close") }, "×");
    close.addEventListener("click", () => this.select(null));
    byId("details").replaceChildren(...(member == null ? this.help : [close, ...memberDetails(member)]));
    byId("details").classList.toggle("picked", member != null);
    byId("details").scrollTop = 0;
    this.update();
  }

  // Fades all but the given members; null brings the rest back.
  highlight(members) {
    this.highlighted = members && new Set(members);
    byId("clear").hidden = !members;
    if (members) byId("storey").value = "";
    if (members || this.selected != null) this.select(members?.length === 1 ? members[0] : null);
    this.update();
    this.fit();
  }

  lookOf(member) {
    if (member === this.selected) return Look.solid;
    if (this.highlighted) return this.highlighted.has(member) ? Look.solid : Look.ghost;
    if (!this.slabs[member]) return this.passive[member] ? Look.ghost : Look.solid;
    const chosen = Look[byId("slabs").value];

    // A failure must not fade from sight.
    if (chosen === Look.ghost && byId("colouring").value === "utilisation" && isAlert(member, columnOf("status"))) return Look.solid;
    return this.passive[member] ? Math.min(chosen, Look.ghost) : chosen;
  }

  update() {
    const colouring = this.scene.colourings.find(item => item.id === byId("colouring").value);
    const classes = unpack(colouring.classes, Uint8Array);
    const colours = colouring.legend.map(entry => rgb(entry.colour));
    const [selected, ghost] = [Viewer.selectedColour, Viewer.ghostColour].map(rgb);
    this.renderer?.paint(member => {
      const look = this.lookOf(member);
      const faded = this.highlighted && look === Look.ghost;
      const marked = member === this.selected || (this.highlighted?.has(member) && (this.passive[member] || byId("shape").value === "analytical"));
      return [...(marked ? selected : faded ? ghost : colours[classes[member]]), look];
    });
    if (this.shape) this.renderer?.deform(unpack(this.shape.moves, Int8Array));
    byId("animate").parentElement.hidden = !this.shape;
    byId("caption").textContent = !this.renderer ? say("noWebGl") : this.shape ? `${this.shape.title} · ${this.shape.note}` : "";
    this.showLegend(colouring, classes);
    this.redraw();
  }

  showLegend(colouring, classes) {
    const counts = colouring.legend.map(() => 0);
    classes.forEach(index => counts[index]++);
    const row = (colour, ...label) => element("div", {}, element("i", { style: `background: ${colour}` }), ...label);
    const rows = colouring.legend.flatMap((entry, i) => (counts[i] === 0 && !/\d/.test(entry.label) ? [] : row(entry.colour, entry.label, element("small", {}, ` (${counts[i]})`))));
    if (byId("shape").value === "analytical") rows.push(row(Renderer.linkColour, say("link")), row(Renderer.supportColour, say("support")));
    byId("legend").replaceChildren(element("b", {}, colouring.title), ...rows);
  }

  redraw() {
    this.pending ??= requestAnimationFrame(() => {
      this.pending = null;
      this.draw();
      if (this.shape && byId("animate").checked) this.redraw();
    });
  }

  draw() {
    const { canvas } = this;
    const [width, height] = this.pixels;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.renderer?.draw(this.frame());
    this.drawAxes();
  }

  drawAxes() {
    const { right, up } = this.camera.axes;
    const [cos, sin] = [Math.cos(this.scene.turn), Math.sin(this.scene.turn)];
    byId("axes").innerHTML = Object.entries({ X: [cos, sin, 0], Y: [-sin, cos, 0], Z: [0, 0, 1] }).map(([name, axis]) => {
      const [x, y] = [dot(axis, right), -dot(axis, up)];
      return Math.hypot(x, y) < 0.1 ? "" : `<line x2="${24 * x}" y2="${24 * y}"/><text x="${32 * x}" y="${4 + 32 * y}">${name}</text>`;
    }).join("");
  }
}
