// The overview. Its x axis counts buckets, with one empty place for each jump in time however long.
function drawCharts(onPickBucket, onPickSubframe) {
  const CELL_COLOURS = ['#3d74e8', '#e07b20', '#129a8f', '#c2479b', '#7b8798'];
  const DASHES = [[], [6, 3], [2, 2], [9, 3, 2, 3], [12, 4]];
  const { width, buckets } = data.overview;
  const places = buckets.flatMap((bucket, i) => (i > 0 && bucket.from > buckets[i - 1].from + width ? [null, bucket] : [bucket]));
  const partlyInDetail = detail.rows.length > 0 && (detail.rows[0].tti > data.total.from || detail.rows.at(-1).tti < data.last);
  const themed = name => () => getComputedStyle(document.body).getPropertyValue(name);
  const axis = options => ({
    stroke: themed('--quiet'), font: '11px system-ui, sans-serif', ticks: { show: false },
    grid: { stroke: themed('--line'), width: 1 }, ...options,
  });
  const valueAxis = (text, options) =>
    axis({ size: 54, space: 26, values: (_, ticks) => ticks.map(tick => (tick === null ? '' : text(tick))), ...options });
  const WHOLE = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7].flatMap(power => [power, 2 * power, 5 * power]);
  const timeAxis = subframeAt =>
    axis({ size: 24, space: 30 + 8 * String(data.last).length, incrs: WHOLE, values: (_, ticks) => ticks.map(tick => String(subframeAt(tick) ?? '…')) });
  const onClick = (plot, pick) =>
    plot.over.addEventListener('click', event => pick(plot.posToIdx(event.clientX - plot.over.getBoundingClientRect().left)));
  const shown = text => (_, value) => (value == null ? '–' : text(value));

  function chart(id, options, values) {
    const box = byId(id);
    const plot = new uPlot({ width: box.clientWidth, cursor: { y: false, drag: { x: false } }, ...options }, values, box);
    addEventListener('resize', () => plot.setSize({ width: box.clientWidth, height: options.height }));
    return plot;
  }

  function shadeDetail(plot) {
    if (!partlyInDetail) return;
    const place = tti => places.findIndex(bucket => bucket && tti < bucket.from + width);
    const left = plot.valToPos(place(detail.rows[0].tti) - 0.5, 'x', true);
    const right = plot.valToPos(place(detail.rows.at(-1).tti) + 0.5, 'x', true);
    plot.ctx.fillStyle = themed('--linked')();
    plot.ctx.fillRect(left, plot.bbox.top, Math.max(3, right - left), plot.bbox.height);
  }

  function markJumps(plot) {
    plot.ctx.fillStyle = themed('--quiet')();
    const dash = 4 * devicePixelRatio;
    for (const place of [...places.keys()].filter(i => !places[i])) {
      for (let y = 0; y < plot.bbox.height - dash; y += 2 * dash) {
        plot.ctx.fillRect(plot.valToPos(place, 'x', true), plot.bbox.top + y, devicePixelRatio, dash);
      }
    }
  }

  // A value with no neighbour makes no line, so it gets a point.
  const alone = (plot, series) => [...places.keys()]
    .filter(place => [-1, 0, 1].every(offset => (plot.data[series][place + offset] == null) === (offset !== 0)));

  const fromZero = (_, low, high) => [0, (high || 1) * 1.08];
  const around = (_, low, high) => [low - 1, high + 1];

  function overTime(id, height, yAxis, lines, range = fromZero) {
    const stretch = place => (places[place] ? `${places[place].from} to ${places[place].from + width - 1}` : 'a jump');
    const plot = chart(id, {
      height,
      scales: { x: { time: false, range: [-0.5, places.length - 0.5] }, y: { range } },
      axes: [timeAxis(place => places[place]?.from), yAxis],
      series: [{ label: 'Subframes', value: shown(stretch) }, ...lines.map(({ of, ...line }, i) =>
        ({ width: 1.3, dash: DASHES[i % DASHES.length], points: { filter: alone }, ...line }))],
      hooks: { drawClear: [shadeDetail], draw: [markJumps] },
    }, [[...places.keys()], ...lines.map(line => places.map(bucket => bucket && line.of(bucket)))]);
    onClick(plot, place => places[place] && onPickBucket(places[place]));
  }

  byId('resolution').textContent = `${count(width)} subframes a point${partlyInDetail ? '; the detail is shaded' : ''}. Click to go there.`;
  overTime('bler', 150, valueAxis(value => `${value}%`), CELL_COLOURS.slice(0, data.cells).map((stroke, cell) => ({
    label: `Cell ${cell}`, stroke, value: shown(value => `${value.toFixed(1)}%`),
    of: bucket => (bucket.blocks[cell] ? 100 * bucket.failed[cell] / bucket.blocks[cell] : null),
  })));

  byId('findings-title').hidden = !kindsFound.length;
  if (kindsFound.length) {
    // The most frequent first, so that it hides no rarer kind.
    const kinds = [...kindsFound].sort((a, b) => counted(data.total, b) - counted(data.total, a));
    overTime('density', 105, valueAxis(count, { incrs: WHOLE }), kinds.map((kind, i) => ({
      label: `${KINDS[kind].sign} ${KINDS[kind].one}`, stroke: KINDS[kind].colour, fill: KINDS[kind].colour, width: 0, dash: [],
      paths: uPlot.paths.bars({ size: [0.8, 14, 1] }), points: { show: i > 0, size: 6, fill: KINDS[kind].colour },
      value: (_, value, series, place) => (place == null ? '–' : count(value ?? 0)), of: bucket => counted(bucket, kind) || null,
    })));
  }

  function drawPower() {
    const dBm = shown(value => `${value.toFixed(1)} dBm`);
    const { lowest, mean, highest } = data.total.power;
    byId('power-range').textContent = `${lowest.toFixed(1)} to ${highest.toFixed(1)} dBm, mean ${mean.toFixed(1)}`;
    overTime('power-run', 140, valueAxis(value => `${value} dBm`, { size: 62 }), ['mean', 'highest', 'lowest'].map((name, i) => ({
      label: capitalized(name), stroke: CELL_COLOURS[i], value: dBm, of: bucket => bucket.power?.[name] ?? null,
    })), around);

    const rows = detail.rows;
    byId('power-title').hidden = !rows.some(row => row.power?.pucch !== undefined);
    if (byId('power-title').hidden) return;
    // A place for each uplink subframe, so that a jump in time takes no room.
    const steps = { width: 1.3, paths: uPlot.paths.stepped({ align: 1 }), points: { show: false }, value: dBm };
    const plot = chart('power-detail', {
      height: 170,
      scales: { x: { time: false, range: [-0.5, rows.length - 0.5] }, y: { range: around }, g: { range: around } },
      axes: [timeAxis(place => rows[place]?.tti), valueAxis(value => `${value} dBm`, { size: 62 })],
      series: [
        { label: 'Subframe', value: shown(place => rows[place].tti) },
        { label: 'P_PUCCH', stroke: CELL_COLOURS[0], paths: () => null, points: { show: true, size: 4, fill: CELL_COLOURS[0] }, value: dBm },
        { ...steps, label: 'P_0 + PL + g', stroke: CELL_COLOURS[2] },
        { ...steps, label: 'P_CMAX', stroke: '#d23b3b', dash: DASHES[1] },
        // Only its value is shown.
        { ...steps, label: 'g', scale: 'g', paths: () => null, value: shown(value => `${value} dB`) },
      ],
    }, [[...rows.keys()], ...['pucch', 'withoutFormat', 'pCmax', 'g'].map(name => rows.map(row => row.power?.[name] ?? null))]);
    onClick(plot, place => onPickSubframe(rows[place].tti));
  }

  byId('power').hidden = !data.total.power;
  if (data.total.power) drawPower();

  const { curve, stepsANine, budget, percentiles } = data.latency;
  byId('latency').hidden = !curve.length;
  if (curve.length) {
    byId('percentiles').textContent = Object.entries(percentiles).map(([name, nanos]) => `${name} ${duration(nanos)}`).join(' · ');
    const percentile = nines => `${+(100 - 100 * 10 ** -nines).toFixed(Math.max(0, Math.ceil(nines) - 1))}%`;
    const budgetLine = { label: 'Default budget', stroke: '#d23b3b', dash: [6, 3], points: { show: false }, value: shown(duration) };
    chart('curve', {
      height: 170,
      scales: { x: { time: false }, y: { distr: 3 } },
      axes: [
        axis({ size: 24, incrs: [1, 2], values: (_, ticks) => ticks.map(percentile) }),
        valueAxis(duration, { grid: { show: false }, filter: (_, ticks) => ticks.map(tick => (/^10*$/.test(tick) ? tick : null)) }),
      ],
      series: [{ label: 'Percentile', value: shown(percentile) }, { label: 'Latency', stroke: CELL_COLOURS[0], width: 2, value: shown(duration) }, budgetLine],
    }, [curve.map((_, i) => i / stepsANine), curve.map(nanos => Math.max(nanos, 1)), curve.map(() => budget)]);
    overTime('worst', 120, valueAxis(duration), [
      { label: 'Worst', stroke: CELL_COLOURS[0], value: shown(duration), of: bucket => (bucket.worstLatency < 0 ? null : bucket.worstLatency) },
      { ...budgetLine, of: () => budget },
    ]);
  }
}
