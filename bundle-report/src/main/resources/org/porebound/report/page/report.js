// The report of one run.

function figuresSection({figures, framesOutOfBounds: out, framesFound, leftBounds, end}, clock) {
  const verdict = out > 0 ? `out of bounds in ${out} of ${framesFound} frames`
      : leftBounds ? 'out of bounds between frames' : 'within bounds';
  const figure = (name, value, remark, alarm) => el(alarm ? 'div.alarm' : 'div', {},
      el('span', {}, name), el('b', {}, value), el('span', {}, remark));
  const bar = pressureUnit(Math.abs(figures.pressure_max));
  const added = PHASES.map(([phase]) => figures[`${phase}_adjustment`]);
  const weighed = mass => quantity(mass, massUnit(Math.abs(mass)), Math.abs(mass) < 1e-3 ? 1 : 3);
  return el('section.figures', {},
      figure('Simulated', quantity(figures.time, clock),
          figures.time < end * (1 - 1e-9) ? `of ${quantity(end, clock)}` : counted(figures.steps, 'step')),
      figure('Saturation', `${format(figures.saturation_min, 5)} to ${format(figures.saturation_max, 5)}`,
          framesFound && verdict, leftBounds),
      figure('Pressure',
          `${format(figures.pressure_min / bar.size)} to ${quantity(figures.pressure_max, bar)}`,
          'over all steps', figures.pressure_min < 0),
      figures.recovery > 0
          && figure('Recovery', quantity(figures.recovery, PERCENT, 3), 'of the non-wetting mass'),
      figure('Mass balance error', format(balanceError(figures), 2), 'of the mass in place',
          balanceError(figures) > BALANCE_ALARM),
      figure('Added by limiting', added.map(weighed).join(', '), 'wetting, non-wetting'),
      figure('Newton iterations', figures.newton_iterations.toLocaleString('en'),
          `${counted(figures.step_cuts, 'step cut')}, ${format(figures.wall_seconds, 2)} s`));
}

/** Returns a line for each well that ever produces, in the colour of its other lines. */
function waterCuts(run, history) {
  return run.markers.filter(marker => marker.kind === 'well').map(({name}, i) => {
    const [wetting, nonwetting] = PHASES.map(([phase]) =>
        history.line(run, `${phase}_rate:${name}`, name, lineStyle(i), true));
    const y = wetting.y.map((rate, row) => {
      const [water, other] = [rate, nonwetting.y[row]].map((each, p) => -each / run.surfaceDensities[p]);
      return water + other > 0 ? water / (water + other) : NaN;
    });
    return {...wetting, y};
  }).filter(line => line.y.some(Number.isFinite));
}

function historySections(run, history) {
  const lines = (columns, ofSteps) =>
      columns.map(([column, label], i) => history.line(run, column, label, lineStyle(i), ofSteps));
  const extremes = field => lines([[`${field}_min`, 'Least'], [`${field}_max`, 'Greatest']]);
  const byPhase = column => lines(PHASES.map(([phase, label]) => [`${phase}_${column}`, label]));
  const atMarkers = (kind, title, y, column) => {
    const names = run.markers.filter(marker => marker.kind === kind).map(marker => marker.name);
    return names.length > 0
        && history.chart(title, y, lines(names.map(name => [`${column}:${name}`, name]), kind === 'well'));
  };
  const effort = (title, ...columns) => history.chart(title, COUNT_AXIS, lines(columns, true));
  const cuts = waterCuts(run, history);
  const saturation = {name: 'Saturation'};
  const pressure = {name: 'Pressure', unit: pressureUnit};
  const rate = {name: 'Rate', unit: rateUnit, stepped: true, fromZero: true};
  const cut = {name: 'Wetting share', unit: PERCENT, stepped: true, fromZero: true, range: () => [0, 1]};
  return [
    history.section('Extremes and recovery', [
      history.chart('Saturation', saturation, [...extremes('saturation'), ...boundLines(run)]),
      history.chart('Pressure', pressure, extremes('pressure')),
      run.figures.recovery > 0 && history.chart(
          'Recovery', RECOVERY_AXIS, lines([['recovery', 'Non-wetting, net outflow']])),
    ], history.thinningNote()),
    history.section('Wells', [
      ...PHASES.map(([phase, label]) => atMarkers('well', `${label} rate`, rate, `${phase}_rate`)),
      atMarkers('well', 'Bottom-hole pressure', pressure, 'bottom_hole_pressure'),
      cuts.length > 0 && history.chart('Water cut', cut, cuts),
    ], 'Rates are positive into the rock, so production is negative. The water cut is by volume at '
        + 'the surface. A well with no bore shows the mean pressure of its cells.'),
    history.section('Probes', [
      atMarkers('probe', 'Saturation', saturation, 'saturation'),
      atMarkers('probe', 'Pressure', pressure, 'pressure'),
    ]),
    history.section('Mass balance', [
      history.chart('In place', MASS_AXIS, byPhase('mass')),
      history.chart('Added by limiting', SHARE_AXIS, byPhase('added')),
      history.chart('Error', SHARE_AXIS, byPhase('error')),
    ], 'The error is mass − initial mass − net inflow − what limiting added. Shares are of the most '
        + 'of that phase that was ever in place.'),
    history.section('Solver effort', [
      effort('Newton', ['newton_iterations', 'Iterations'], ['step_cuts', 'Step cuts']),
      effort('Linear solver and limiters',
          ['linear_iterations', 'Iterations'], ['limiter_iterations', 'Limiter passes']),
      history.chart('Step size', {name: 'Step', unit: timeUnit, stepped: true, fromZero: true},
          lines([['step_size', 'Step']], true)),
    ]),
  ];
}

function showReport() {
  const run = new Run(DATA.runs[0], undefined, 0);
  const history = new TimeCharts([run]);
  const started = history.runs.length > 0;
  const facts = started
      ? [counted(run.figures.cells, 'cell'), `limiters: ${run.limiters.join(', ') || 'none'}`] : [];
  showPage([run], history, maps => [
    pageHeader(statusBadge(run.status), ...facts),
    messages('failure', 'Why it stopped', run.failure ? [run.failure] : []),
    started && figuresSection(run, history.timeUnit),
    messages('warnings', 'Warnings', run.warnings),
    maps ?? el('section.faint', {}, 'No maps: the folder report-data holds no frame of this run.'),
    ...started ? historySections(run, history) : [],
    messages('events', 'Changes during the run', run.events),
    caseSection(run.versions),
  ]);
}

showReport();
