// The data, and what every part of the page shares. Text reaches the page only through text nodes.
const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const detail = data.detail;

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function button(className, text, action) {
  const made = element('button', className, text);
  made.addEventListener('click', action);
  return made;
}

const sum = numbers => numbers.reduce((a, b) => a + b, 0);
const count = number => number.toLocaleString('en');
const percent = (part, whole) => (whole ? (100 * part / whole).toFixed(1) + '%' : '–');
const duration = nanos => (nanos >= 1e6 ? `${+(nanos / 1e6).toPrecision(3)} ms` : `${+(nanos / 1e3).toPrecision(3)} µs`);
const capitalized = text => text[0].toUpperCase() + text.slice(1);

// In the order of their weight.
const KINDS = {
  DIFFERENCE: { one: 'difference', many: 'differences', sign: '≠', look: 'differ', colour: '#9254d8' },
  EVENTS_LOST: { one: 'events lost', many: 'subframes with lost events', sign: 'L', look: 'nack', colour: '#d23b3b' },
  FORCED_CLOSE: { one: 'forced close', many: 'decisions by forced close', sign: 'F', look: 'other', colour: '#3d74e8' },
  MISSED_ASSIGNMENT: { one: 'missed assignment', many: 'windows with a missed assignment', sign: '!', look: 'miss', colour: '#d99a00' },
  DEADLINE_MISS: { one: 'deadline miss', many: 'deadline misses', sign: 'T', look: 'other', colour: '#129a8f' },
  LEFT_OUT: { one: 'left-out event', many: 'left-out events', sign: '×', look: 'other', colour: '#7b8798' },
  NOT_IMPORTED: { one: 'left out by the import', many: 'left out by the import', sign: '#', look: 'other', colour: '#a5754a' },
};
const counted = (counts, kind) => counts.findings[data.kinds.indexOf(kind)];
const kindsFound = Object.keys(KINDS).filter(kind => counted(data.total, kind) > 0);

const MARKS = {
  A: { look: 'ack', words: 'ACK' },
  N: { look: 'nack', words: 'NACK' },
  n: { look: 'nack', words: 'NACK for want of a CRC result' },
  R: { look: 'ack', words: 'SPS release' },
  '!': { look: 'miss', words: 'missed assignment' },
  '?': { look: 'maybe', words: 'perhaps the missed assignment' },
  '·': { look: '', words: 'nothing received' },
};
const EVENTS = {
  G: 'uplink grant', H: 'PHICH ACK', h: 'PHICH NACK', U: 'PUSCH stated directly', S: 'SR', C: 'CSI due', K: 'configuration or reset',
  '↓': 'time alignment timer stops', '↑': 'time alignment timer starts', Z: 'SRS instance', D: 'DCI 3 or 3A', M: 'path loss', r: 'random access response',
};
const eventLook = sign => (sign === 'h' || sign === '↓' ? 'nack' : '');
// What can hold for an uplink subframe. Each has its count under the same name, and the page shows only those that occur.
const STATES = {
  closedByGap: { one: 'closed by a measurement gap', many: 'subframes closed by a measurement gap', look: 'closed', holds: row => row.closed === 'MEASUREMENT_GAP' },
  notAligned: { one: 'not time aligned', many: 'subframes without time alignment', look: 'unaligned', holds: row => row.closed === 'NOT_TIME_ALIGNED' },
  srsSent: { one: 'SRS sent', many: 'SRS sent', look: 'sounds', holds: row => row.srs === 'sent' },
  srsDropped: { one: 'SRS dropped', many: 'SRS dropped', look: 'unsounded', holds: row => row.srs === 'dropped' },
  limited: { one: 'power held at P_CMAX', many: 'PUCCHs held at P_CMAX', look: 'limited', holds: row => row.power?.limited },
};
const statesOf = row => Object.values(STATES).filter(state => state.holds(row));
const statesInDetail = Object.entries(STATES).filter(([, state]) => detail.rows.some(state.holds));
const inGap = new Set(detail.rows.flatMap(row => row.inGap ?? []));
const badge = (sign, look) => element('span', 'mark', element('span', look, sign));
const kindBadge = kind => badge(KINDS[kind].sign, KINDS[kind].look);

// The first findings of each kind and those of the detail, each once.
const findings = [...new Map([...data.findings, ...detail.findings].map(f => [JSON.stringify(f), f])).values()]
  .sort((a, b) => a.tti - b.tti || a.ue - b.ue);
const findingsByPlace = new Map();
for (const finding of findings) {
  const place = `${finding.ue}/${finding.tti}`;
  if (!findingsByPlace.has(place)) findingsByPlace.set(place, []);
  findingsByPlace.get(place).push(finding);
}
const findingsAt = (ue, tti) => findingsByPlace.get(`${ue}/${tti}`) ?? [];

const rowAt = new Map(detail.rows.map(row => [row.tti, row]));
const slots = new Map();
for (const row of detail.rows) {
  for (const [cell, delay, mark] of row.window) {
    const place = `${cell}/${row.tti - delay}`;
    // After a reconfiguration two windows may hold one subframe. The one that has its result answers it.
    if (mark || !slots.has(place)) slots.set(place, { mark: mark || '·', row });
  }
}
const slotAt = (cell, tti) => slots.get(`${cell}/${tti}`);

const grouped = (items, keyOf) => items.reduce((map, item) => map.set(keyOf(item), [...(map.get(keyOf(item)) ?? []), item]), new Map());
const eventsByTti = grouped([...new Map(detail.rows.flatMap(row => row.events).map(event => [String(event), event])).values()], ([tti]) => tti);
const eventsAt = tti => eventsByTti.get(tti) ?? [];
const chainKey = attempt => `${attempt.cell}/${attempt.chain}`;
const chains = grouped(detail.rows.flatMap(row => row.attempts), chainKey);
// The transmissions of each block that a row answers and that was sent more than once.
const chainsOf = row => (row?.attempts ?? []).map(attempt => chains.get(chainKey(attempt))).filter(chain => chain.length > 1);

function table(heads, rows) {
  const line = (tag, cells) => element('tr', '', ...cells.map(cell => element(tag, '', cell)));
  return element('div', 'scroll', element('table', 'list', line('th', heads), ...rows.map(row => line('td', row))));
}

const shellWord = word => (/^[\w./@%+=:,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
const ueOption = ue => (ue > 0 || (ue === 0 && (data.ues.length > 1 || data.onlyUe === 0)) ? ` --ue ${ue}` : '');
// Without arguments the input was a pipe, which no command can read again. Only the options are given then.
const canRepeat = data.arguments.length > 0;
const command = (verb, options) => (canRepeat ? [data.program, verb, ...data.arguments].map(shellWord).join(' ') + ' ' : '') + options;
const explainCommand = (ue, tti) => command('explain', `--tti ${tti}${ueOption(ue)}`);
const reportCommand = (ue, from, to) => command('report', `-o detail.html --from ${Math.max(0, from)} --to ${to}${ueOption(ue)}`);
