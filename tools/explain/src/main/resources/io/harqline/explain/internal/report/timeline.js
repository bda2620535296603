// Cells by subframes. Only the columns in view exist as elements, so a long detail costs nothing.
function createTimeline(onPick) {
  const STEP = 30, SIZE = 26, TOP = 34, LINKS = 34, JUMP = null, LONGEST_DELAY = 13;
  const SVG = 'http://www.w3.org/2000/svg';
  const scroller = byId('scroller'), canvas = byId('canvas');
  // The tracks are the cells, then these three.
  const UPLINK = Math.max(1, ...detail.rows.map(row => row.cells)), FOUND = UPLINK + 1, OTHER = FOUND + 1;
  const trackTop = track => TOP + track * STEP + (track >= UPLINK ? LINKS : 0);

  const columns = [];
  const known = new Set(detail.rows.flatMap(row => [row.tti, ...row.window.map(([, delay]) => row.tti - delay)]));
  detail.findings.forEach(finding => known.add(finding.tti));
  for (const tti of eventsByTti.keys()) known.add(tti);
  for (const tti of [...known].sort((a, b) => a - b)) {
    const last = columns.at(-1) ?? tti - 1;
    if (tti - last > LONGEST_DELAY) columns.push(JUMP);
    else for (let between = last + 1; between < tti; between++) columns.push(between);
    columns.push(tti);
  }
  const columnOf = new Map(columns.map((tti, column) => [tti, column]));
  let cursor = null;

  const rowOf = (track, tti) => (track < UPLINK ? slotAt(track, tti)?.row : rowAt.get(tti));

  function put(node, column, top) {
    node.style.left = `${column * STEP + 4}px`;
    node.style.top = `${top}px`;
    return node;
  }

  function markAt(track, tti) {
    const row = rowOf(track, tti), found = findingsAt(detail.ue, tti);
    let mark = element('span', 'mark blank');
    if (track < UPLINK && row) {
      const signs = [...slotAt(track, tti).mark];
      mark = element('span', 'mark', ...signs.map(sign => element('span', MARKS[sign].look, sign)));
      mark.title = `Subframe ${tti}, cell ${track}: ${signs.map(sign => MARKS[sign].words).join(', ')}; answered in ${row.tti}`;
    } else if (track === UPLINK && row) {
      const states = statesOf(row);
      mark = badge(row.format || '–', [row.format && 'sent', ...states.map(state => state.look)].join(' ').trim());
      mark.title = [`Subframe ${tti}: ${row.sent}`, ...states.map(state => state.one)].join('\n');
    } else if (track === FOUND && found.length) {
      mark = kindBadge(kindsFound.find(kind => found.some(finding => finding.kind === kind)));
      mark.title = found.map(finding => finding.text).join('\n');
    } else if (track === OTHER && eventsAt(tti).length) {
      const signs = [...new Set(eventsAt(tti).map(([, sign]) => sign))].slice(0, 3);
      mark = element('span', 'mark', ...signs.map(sign => element('span', eventLook(sign), sign)));
      mark.title = eventsAt(tti).map(([, , text]) => `Subframe ${tti}: ${text}`).join('\n');
    }
    mark.classList.toggle('chained', row !== cursor?.row && chainsOf(cursor?.row).flat().some(attempt => attempt.cell === track && attempt.tti === tti));
    Object.assign(mark.dataset, { track, tti, answer: track < FOUND && row ? row.tti : '' });
    mark.classList.toggle('linked', track < FOUND && !!row && row === cursor?.row);
    mark.classList.toggle('cursor', track === cursor?.track && tti === cursor?.tti);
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
    const links = put(document.createElementNS(SVG, 'svg'), first, trackTop(UPLINK) - LINKS - 3);
    links.setAttribute('height', LINKS);
    const nodes = [links];
    for (let column = first; column < end; column++) {
      const tti = columns[column];
      if (tti === JUMP) {
        const jump = put(element('div', 'jump'), column, TOP);
        jump.style.height = `${trackTop(OTHER) + SIZE - TOP}px`;
        jump.title = `Nothing is decided between ${columns[column - 1]} and ${columns[column + 1]}`;
        nodes.push(jump);
        continue;
      }
      if (inGap.has(tti)) {
        const band = put(element('div', 'gap'), column, TOP - 2);
        band.style.height = `${trackTop(UPLINK) + STEP - TOP}px`;
        band.dataset.tti = tti;
        nodes.unshift(band);
      }
      if (tti % 10 === 0 || (tti % 10 < 7 && columns[column - 1] !== tti - 1)) nodes.push(put(element('div', 'tick frame', tti), column, 2));
      nodes.push(put(element('div', 'tick', tti % 10), column, 17));
      for (let track = 0; track <= OTHER; track++) nodes.push(put(markAt(track, tti), column, trackTop(track)));
      if (rowAt.has(tti)) links.append(linksOf(rowAt.get(tti), first));
    }
    links.append(...links.querySelectorAll('.linked'));
    canvas.replaceChildren(...nodes);
  }

  function moveTo(tti, track) {
    cursor = { tti, track, row: rowOf(track, tti) };
    const left = columnOf.get(tti) * STEP - scroller.scrollLeft;
    if (left < 0 || left > scroller.clientWidth - STEP) scroller.scrollLeft += left - scroller.clientWidth * 0.7;
    draw();
    onPick(tti, cursor.row);
  }

  function step(direction) {
    const track = cursor?.track ?? UPLINK;
    let column = (cursor ? columnOf.get(cursor.tti) : -1) + direction;
    const holds = tti => tti !== JUMP && (track === FOUND ? findingsAt(detail.ue, tti).length : track === OTHER ? eventsAt(tti).length : rowOf(track, tti));
    while (column in columns && !holds(columns[column])) column += direction;
    if (column in columns) moveTo(columns[column], track);
  }

  // Down from the last cell follows the link to the answer, and up from there follows it back.
  function climb(direction) {
    if (!cursor) return step(1);
    let track = cursor.track + direction;
    while (cursor.track < UPLINK && track >= 0 && track < UPLINK && !slotAt(track, cursor.tti)) track += direction;
    if (track < 0 || track > OTHER) return undefined;
    const answered = cursor.row?.window.at(-1);
    if (cursor.track === UPLINK && track < UPLINK && answered) return moveTo(cursor.tti - answered[1], answered[0]);
    return moveTo(track === UPLINK && cursor.row ? cursor.row.tti : cursor.tti, track);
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
    if (mark) moveTo(Number(mark.dataset.tti), Number(mark.dataset.track));
  });
  const hover = answer => canvas.querySelectorAll('.mark').forEach(mark =>
    mark.classList.toggle('hover', !!answer && mark.dataset.answer === answer && !mark.matches('.linked')));
  canvas.addEventListener('mouseover', event => hover(event.target.closest('.mark')?.dataset.answer));
  canvas.addEventListener('mouseleave', () => hover(''));
  scroller.addEventListener('scroll', draw);
  addEventListener('resize', draw);

  canvas.style.width = `${columns.length * STEP + 8}px`;
  canvas.style.height = `${trackTop(OTHER) + STEP + 2}px`;
  for (let track = 0; track <= OTHER; track++) {
    const name = element('div', '', track < UPLINK ? `Cell ${track}` : track === UPLINK ? 'Uplink' : track === FOUND ? 'Findings' : 'Events');
    name.style.top = `${trackTop(track)}px`;
    byId('tracks').append(name);
  }
  const key = (mark, words) => element('span', '', mark, ' ', words);
  const used = new Set(['A', 'N', '!', '·', ...[...slots.values()].flatMap(slot => [...slot.mark])]);
  byId('legend').append(
    ...Object.entries(MARKS).filter(([sign]) => used.has(sign)).map(([sign, { look, words }]) => key(badge(sign, look), words)),
    key(badge('1b', 'sent'), 'PUCCH format'), key(badge('P', 'sent'), 'on PUSCH'), key(badge('p', 'sent'), 'PUSCH without HARQ-ACK or periodic CSI'),
    key(badge('–', ''), 'nothing sent'),
    ...(inGap.size ? [key(badge('', 'gap'), 'measurement gap')] : []),
    ...statesInDetail.map(([, state]) => key(badge('', state.look), state.one)),
    ...Object.entries(EVENTS).filter(([sign]) => [...eventsByTti.values()].flat().some(event => event[1] === sign))
      .map(([sign, words]) => key(badge(sign, eventLook(sign)), words)),
    element('span', '', 'Click a subframe, or use the arrow keys.'));

  return {
    // Returns false if the subframe is not in the detail.
    show(tti) {
      if (!columnOf.has(tti)) return false;
      const cell = [...Array(UPLINK).keys()].find(track => slotAt(track, tti));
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
