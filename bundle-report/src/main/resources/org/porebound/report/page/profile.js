/** Saturation and pressure along a line that is dragged on a map or typed in. */
class Profile {
  static SAMPLES = 600;

  constructor(runs, fields, box, changed) {
    Object.assign(this, {runs, changed});
    this.fields = fields.slice(0, 2);
    this.inputs = ['Start x', 'Start y', 'End x', 'End y'].map(ariaLabel =>
        el('input', {type: 'number', step: 'any', ariaLabel, onchange: () => this.#readInputs()}));
    this.setLine(Profile.#firstLine(runs[0].markers, box));
    const frames = runs.flatMap(run => run.frames);
    this.charts = this.fields.map(field => new Chart(
        `${field.name} along the line`,
        {name: 'Distance', unit: METRE},
        {name: field.name, unit: field.unit, range: field.flagged && (() => field.range(frames))},
        runs.map(run => ({label: run.label ?? field.name, x: [0], y: [0], ...run.style}))));
    const [x0, y0, x1, y1] = this.inputs;
    this.element = el('div.profile', {},
        el('div.bar', {}, el('b', {}, 'Profile'),
            el('label', {}, 'from ', x0, ' ', y0), el('label', {}, 'to ', x1, ' ', y1, ' m')),
        el('div.charts.pairs', {}, this.charts.map(chart => chart.element)));
  }

  // From the first well to the last, or else along the domain, through a probe or its middle.
  static #firstLine(markers, {left, bottom, width, height}) {
    const wells = markers.filter(marker => marker.kind === 'well');
    if (wells.length > 1) {
      return [wells[0].x, wells[0].y, wells.at(-1).x, wells.at(-1).y];
    }
    const {x, y} = markers.find(marker => marker.kind === 'probe')
        ?? {x: left + width / 2, y: bottom + height / 2};
    return width >= height ? [left, y, left + width, y] : [x, bottom, x, bottom + height];
  }

  setLine(line) {
    this.line = line;
    const length = Math.hypot(line[2] - line[0], line[3] - line[1]);
    const decimals = Math.max(0, Math.min(12, 4 - Math.floor(Math.log10(length))));
    this.inputs.forEach((input, i) => input.value = +line[i].toFixed(decimals));
  }

  update() {
    const [x0, y0, x1, y1] = this.line;
    const shares = Array.from({length: Profile.SAMPLES + 1}, (_, i) => i / Profile.SAMPLES);
    const x = shares.map(share => share * Math.hypot(x1 - x0, y1 - y0));
    const samples = this.runs.map(run =>
        shares.map(share => run.sample(x0 + share * (x1 - x0), y0 + share * (y1 - y0))));
    this.charts.forEach((chart, i) => chart.update(chart.lines.map((line, run) =>
        ({...line, x, y: samples[run].map(at => at?.active ? at.value(this.fields[i]) : NaN)}))));
  }

  #readInputs() {
    const [x0, y0, x1, y1] = this.inputs.map(input => input.valueAsNumber);
    if (Math.hypot(x1 - x0, y1 - y0) > 0) {
      this.line = [x0, y0, x1, y1];
      this.changed();
    }
  }
}
