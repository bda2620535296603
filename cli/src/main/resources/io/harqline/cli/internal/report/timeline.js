// Cells by subframes. Only the columns in view exist as elements, so a long detail costs nothing.
function createTimeline(onPick) {
  const STEP = 30, SIZE = 26, TOP = 34, LINKS = 34, JUMP = null, LONGEST_DELAY = 13;
  const SVG = 'http://www.w3.org/2000/svg';
  const scroller = byId('scroller'), canvas = byId('canvas');
  // The lanes are the cells, then these two.
  const UPLINK = Math.max(1, ...detail.rows.map(row => row.cells)), FOUND = UPLINK + 1;
  const laneTop = lane => TOP + lane * STEP + (lane >= UPLINK ? LINKS : 0);

  const columns = [];
  const known = new Set(detail.rows.flatMap(row => [row.tti, ...row.window.map(([, delay]) => row.tti - delay)]));
  detail.findings.forEach(finding => known.add(finding.tti));
  for (const tti of [...known].sort((a, b) => a - b)) {
    const last = columns.at(-1) ?? tti - 1;
    if (tti - last > LONGEST_DELAY) columns.push(JUMP);
    else for (let between = last + 1; between < tti; between++) columns.push(between);
    columns.push(tti);
  }
  const columnOf = new Map(columns.map((tti, column) => [tti, column]));
  let cursor = null;

  const rowOf = (lane, tti) => (lane < UPLINK ? slotAt(lane, tti)?.row : rowAt.get(tti));

  function put(node, column, top) {
    node.style.left = `${column * STEP + 4}px`;
    node.style.top = `${top}px`;
    return node;
  }

  function markAt(lane, tti) {
    const row = rowOf(lane, tti), found = findingsAt(detail.ue, tti);
    let mark = element('span', 'mark blank');
    if (lane < UPLINK && row) {
      const signs = [...slotAt(lane, tti).mark];
      mark = element('span', 'mark', ...signs.map(sign => element('span', MARKS[sign].look, sign)));
      mark.title = `Subframe ${tti}, cell ${lane}: ${signs.map(sign => MARKS[sign].words).join(', ')}; answered in ${row.tti}`;
    } else if (lane === UPLINK && row) {
      mark = badge(row.format || '–', row.format && 'sent');
      mark.title = `Subframe ${tti}: ${row.sent}`;
    } else if (lane === FOUND && found.length) {
      mark = kindBadge(kindsFound.find(kind => found.some(finding => finding.kind === kind)));
      mark.title = found.map(finding => finding.text).join('\n');
    }
    Object.assign(mark.dataset, { lane, tti, answer: lane < FOUND && row ? row.tti : '' });
    mark.classList.toggle('linked', lane < FOUND && !!row && row === cursor?.row);
    mark.classList.toggle('cursor', lane === cursor?.lane && tti === cursor?.tti);
    return mark;
  }

  function linksOf(row, firstColumn) {
    const x = tti => (columnOf.get(tti) - firstColumn) * STEP + SIZE / 2;
    const picked = row === cursor?.row;
    const delays = new Set(row.window.filter(([, , mark]) => mark || picked).map(([, delay]) => delay));
    const path = document.createElementNS(SVG, 'path');
    path.setAttribute('d', [...delays]
      .map(delay => `M${x(row.tti - delay)} 0C${x(row.tti - delay)} ${LINKS * 0.8} ${x(row.tti)} ${LINKS * 0.2} ${x(row.tti)} ${LINKS + 2}`)
      .join(''));
    path.classList.toggle('linked', picked);
    return path;
  }

  function draw() {
    const first = Math.max(0, Math.floor(scroller.scrollLeft / STEP) - LONGEST_DELAY);
    const end = Math.min(columns.length, Math.ceil((scroller.scrollLeft + scroller.clientWidth) / STEP) + LONGEST_DELAY);
    const links = put(document.createElementNS(SVG, 'svg'), first, laneTop(UPLINK) - LINKS - 3);
    links.setAttribute('height', LINKS);
    const nodes = [links];
    for (let column = first; column < end; column++) {
      const tti = columns[column];
      if (tti === JUMP) {
        const jump = put(element('div', 'jump'), column, TOP);
        jump.style.height = `${laneTop(FOUND) + SIZE - TOP}px`;
        jump.title = `Nothing is decided between ${columns[column - 1]} and ${columns[column + 1]}`;
        nodes.push(jump);
        continue;
      }
      if (tti % 10 === 0 || (tti % 10 < 7 && columns[column - 1] !== tti - 1)) nodes.push(put(element('div', 'tick frame', tti), column, 2));
      nodes.push(put(element('div', 'tick', tti % 10), column, 17));
      for (let lane = 0; lane <= FOUND; lane++) nodes.push(put(markAt(lane, tti), column, laneTop(lane)));
      if (rowAt.has(tti)) links.append(linksOf(rowAt.get(tti), first));
    }
    links.append(...links.querySelectorAll('.linked'));
    canvas.replaceChildren(...nodes);
  }

  function moveTo(tti, lane) {
    cursor = { tti, lane, row: rowOf(lane, tti) };
    const left = columnOf.get(tti) * STEP - scroller.scrollLeft;
    if (left < 0 || left > scroller.clientWidth - STEP) scroller.scrollLeft += left - scroller.clientWidth * 0.7;
    draw();
    onPick(tti, cursor.row);
  }

  function step(direction) {
    const lane = cursor?.lane ?? UPLINK;
    let column = (cursor ? columnOf.get(cursor.tti) : -1) + direction;
    const holds = tti => tti !== JUMP && (lane === FOUND ? findingsAt(detail.ue, tti).length : rowOf(lane, tti));
    while (column in columns && !holds(columns[column])) column += direction;
    if (column in columns) moveTo(columns[column], lane);
  }

  // Down from the last cell follows the link to the answer, and up from there follows it back.
  function climb(direction) {
    if (!cursor) return step(1);
    let lane = cursor.lane + direction;
    while (cursor.lane < UPLINK && lane >= 0 && lane < UPLINK && !slotAt(lane, cursor.tti)) lane += direction;
    if (lane < 0 || lane > FOUND) return undefined;
    const answered = cursor.row?.window.at(-1);
    if (cursor.lane === UPLINK && lane < UPLINK && answered) return moveTo(cursor.tti - answered[1], answered[0]);
    return moveTo(lane === UPLINK && cursor.row ? cursor.row.tti : cursor.tti, lane);
  }

  const KEYS = {
    ArrowLeft: () => step(-1),
    ArrowRight: () => step(1),
    ArrowUp: () => climb(-1),
    ArrowDown: () => climb(1),
    Home: () => moveTo(detail.rows[0].tti, UPLINK),
    End: () => moveTo(detail.rows.at(-1).tti, UPLINK),
  };
  scroller.addEventListener('keydown', event => {
    if (event.key in KEYS && !event.altKey && !event.metaKey) {
      event.preventDefault();
      KEYS[event.key]();
    }
  });
  canvas.addEventListener('click', event => {
    const mark = event.target.closest('.mark');
    if (mark) moveTo(Number(mark.dataset.tti), Number(mark.dataset.lane));
  });
  const hover = answer => canvas.querySelectorAll('.mark').forEach(mark =>
    mark.classList.toggle('hover', !!answer && mark.dataset.answer === answer && !mark.matches('.linked')));
  canvas.addEventListener('mouseover', event => hover(event.target.closest('.mark')?.dataset.answer));
  canvas.addEventListener('mouseleave', () => hover(''));
  scroller.addEventListener('scroll', draw);
  addEventListener('resize', draw);

  canvas.style.width = `${columns.length * STEP + 8}px`;
  canvas.style.height = `${laneTop(FOUND) + STEP + 2}px`;
  for (let lane = 0; lane <= FOUND; lane++) {
    const name = element('div', '', lane < UPLINK ? `Cell ${lane}` : lane === UPLINK ? 'Uplink' : 'Findings');
    name.style.top = `${laneTop(lane)}px`;
    byId('lanes').append(name);
  }
  const key = (mark, words) => element('span', '', mark, ' ', words);
  const used = new Set(['A', 'N', '!', '·', ...[...slots.values()].flatMap(slot => [...slot.mark])]);
  byId('legend').append(
    ...Object.entries(MARKS).filter(([sign]) => used.has(sign)).map(([sign, { look, words }]) => key(badge(sign, look), words)),
    key(badge('1b', 'sent'), 'PUCCH format'), key(badge('P', 'sent'), 'PUSCH'), key(badge('–', ''), 'nothing sent'),
    element('span', '', 'Click a subframe, or use the arrow keys.'));

  return {
    // Returns false if the subframe is not in the detail.
    show(tti) {
      if (!columnOf.has(tti)) return false;
      const cell = [...Array(UPLINK).keys()].find(lane => slotAt(lane, tti));
      const rowless = !rowAt.has(tti);
      if (rowless && cell === undefined && !findingsAt(detail.ue, tti).length && tti < detail.rows[0]?.tti) return false;
      scroller.scrollLeft = columnOf.get(tti) * STEP - scroller.clientWidth * (scroller.clientWidth > 900 ? 0.5 : 0.85);
      moveTo(tti, rowless ? cell ?? FOUND : UPLINK);
      return true;
    },
    clear() {
      cursor = null;
      draw();
    },
  };
}
