// The two shapes of a map, as Layout.java writes them. Positions are measured from the corner of
// the box around the mesh. locate() returns the patch at a position, or -1, and leaves the weights
// of that patch's second and third values in the array given.

const GEOMETRY_HEADER_BYTES = 40;

function readPatches(buffer) {
  const [left, bottom, width, height] = new Float64Array(buffer, 0, 4);
  const [columns, rows] = new Int32Array(buffer, 32, 2);
  const box = {left, bottom, width, height};
  return rows === 0
      ? new Triangles(box, new Float32Array(buffer, GEOMETRY_HEADER_BYTES))
      : new Pixels(box, columns, rows);
}

class Pixels {
  valuesPerPatch = 1;

  constructor(box, columns, rows) {
    Object.assign(this, {box, columns, rows, count: columns * rows});
  }

  locate(x, y, weights) {
    weights.fill(0);
    const {box: {width, height}, columns, rows} = this;
    if (!(x >= 0 && x <= width && y >= 0 && y <= height)) {
      return -1;
    }
    return Math.min(rows - 1, Math.floor(y / height * rows)) * columns
        + Math.min(columns - 1, Math.floor(x / width * columns));
  }

  centre(patch) {
    const {box: {width, height}, columns, rows} = this;
    return [(patch % columns + 0.5) * width / columns,
            (Math.floor(patch / columns) + 0.5) * height / rows];
  }
}

class Triangles {
  static ON_EDGE = 1e-4;
  valuesPerPatch = 3;
  #latest = 0;

  constructor(box, corners) {
    Object.assign(this, {box, corners, count: corners.length / 6});
    const columns = Math.ceil(Math.min(this.count, Math.sqrt(this.count * box.width / box.height)));
    this.grid = new Pixels(box, columns, Math.ceil(this.count / columns));
    this.buckets = Array.from({length: this.grid.count}, () => []);
    for (let cell = 0; cell < this.count; cell++) {
      this.#file(cell);
    }
  }

  locate(x, y, weights) {
    // Successive queries are mostly neighbours on the screen.
    if (this.#holds(this.#latest, x, y, weights)) {
      return this.#latest;
    }
    for (const cell of this.buckets[this.grid.locate(x, y, weights)] ?? []) {
      if (this.#holds(cell, x, y, weights)) {
        return this.#latest = cell;
      }
    }
    return -1;
  }

  centre(cell) {
    const [ax, ay, bx, by, cx, cy] = this.corners.subarray(6 * cell, 6 * cell + 6);
    return [(ax + bx + cx) / 3, (ay + by + cy) / 3];
  }

  #file(cell) {
    const [ax, ay, bx, by, cx, cy] = this.corners.subarray(6 * cell, 6 * cell + 6);
    const {columns, rows} = this.grid;
    const column = x => Math.min(columns - 1, Math.floor(x / this.box.width * columns));
    const row = y => Math.min(rows - 1, Math.floor(y / this.box.height * rows));
    for (let j = row(Math.min(ay, by, cy)); j <= row(Math.max(ay, by, cy)); j++) {
      for (let i = column(Math.min(ax, bx, cx)); i <= column(Math.max(ax, bx, cx)); i++) {
        this.buckets[j * columns + i].push(cell);
      }
    }
  }

  #holds(cell, x, y, weights) {
    const c = this.corners;
    const at = 6 * cell;
    const bx = c[at + 2] - c[at], by = c[at + 3] - c[at + 1];
    const cx = c[at + 4] - c[at], cy = c[at + 5] - c[at + 1];
    const px = x - c[at], py = y - c[at + 1];
    const area = bx * cy - by * cx;
    const second = weights[0] = (px * cy - py * cx) / area;
    const third = weights[1] = (bx * py - by * px) / area;
    return Math.min(second, third, 1 - second - third) >= -Triangles.ON_EDGE;
  }
}
