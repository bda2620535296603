// The explanation, and the ways to get to one.
const timeline = createTimeline((tti, row) => explain(detail.ue, tti, row));
const steppers = [];
let here = { ue: detail.ue, tti: -1 };

const part = (title, text, look) => element('div', '', element('h3', '', title), element('pre', look, text));
const commandPart = (title, text) => (canRepeat ? part(title, text, 'command')
  : part(title, `Save the input to a file, and give ${text.startsWith('-o') ? 'report' : 'explain'} that file and ${text}`, ''));
const chainPart = chain => element('div', 'chain', element('h3', '', `Retransmissions on cell ${chain[0].cell}, process ${chain[0].process}`),
  element('p', 'links', ...chain.map(attempt => button('link', attempt.text, () => goTo(detail.ue, slotAt(attempt.cell, attempt.tti).row.tti)))));

function present(ue, tti, subject, ...parts) {
  here = { ue, tti };
  byId('subject').textContent = subject;
  byId('explanation').replaceChildren(...parts);
  steppers.forEach(update => update());
}

const findingParts = (ue, ttis) => [...new Set(ttis)].flatMap(tti => findingsAt(ue, tti)).map(finding =>
  element('p', 'finding', kindBadge(finding.kind),
    element('span', '', element('b', '', `${capitalized(KINDS[finding.kind].one)} at ${finding.tti}: `), finding.text)));

function explain(ue, tti, row) {
  if (!row) {
    present(ue, tti, `Subframe ${tti}`, ...findingParts(ue, [tti]), ...eventsAt(tti).map(([, , text]) => element('p', '', capitalized(text))),
      element('p', '', 'Here the detail holds no decision, and nothing that one answers.'), commandPart('For more', explainCommand(ue, tti)));
    return;
  }
  const [heading, ...sections] = row.explanation.trimEnd().split('\n\n');
  const parts = sections.map(section => {
    const [title, ...lines] = section.split('\n');
    const text = lines.map(line => line.slice(2)).join('\n');
    return part(title, text, title.startsWith('Window') ? 'table' : '');
  });
  parts.push(...chainsOf(row).map(chainPart));
  if (row.latency >= 0) parts.push(part('Latency', `${duration(row.latency)} from the start of the budget`));
  present(ue, tti, heading + (tti === row.tti ? '' : `, which answers ${tti}`),
    ...findingParts(ue, [tti, row.tti]), ...parts,
    commandPart('In a terminal', explainCommand(ue, row.tti)));
}

function goTo(ue, tti) {
  if (ue === detail.ue && timeline.show(tti)) return;
  timeline.clear();
  present(ue, tti, `Subframe ${tti}${ueOption(ue) && ` of UE ${ue}`} is outside the detail`, ...findingParts(ue, [tti]),
    commandPart('For its timeline', reportCommand(ue, tti - 100, tti + 900)), commandPart('For its explanation', explainCommand(ue, tti)));
}

function goToBucket(bucket) {
  const to = bucket.from + data.overview.width - 1;
  const within = ({ tti }) => tti >= bucket.from && tti <= to;
  const row = detail.rows.find(within);
  if (row) {
    goTo(detail.ue, (detail.findings.find(within) ?? row).tti);
  } else {
    timeline.clear();
    const counts = kindsFound.filter(kind => counted(bucket, kind)).map(kind => `${KINDS[kind].many}: ${count(counted(bucket, kind))}`);
    // The first listed finding tells where in a wide bucket to start, and for which UE.
    const lead = findings.find(within);
    present(detail.ue, bucket.from - 1, `Subframes ${bucket.from} to ${to} are outside the detail`,
      part('In this stretch', [`uplink subframes: ${count(bucket.subframes)}`,
        `block error rate: ${percent(sum(bucket.failed), sum(bucket.blocks))}`, ...counts].join('\n')),
      commandPart('For its timeline', reportCommand(lead?.ue ?? data.onlyUe, Math.max(bucket.from, (lead?.tti ?? 0) - 100), to)));
  }
  byId('subject').scrollIntoView({ block: 'nearest' });
}

function addStepper(kind) {
  // The UE of the detail first, so that stepping stays in the timeline as long as it can.
  const rank = ue => (ue === detail.ue ? -1 : ue);
  const order = (a, b) => rank(a.ue) - rank(b.ue) || a.tti - b.tti;
  const stops = findings.filter(finding => finding.kind === kind).sort(order);
  const stepper = element('div', 'stepper', kindBadge(kind), capitalized(KINDS[kind].one));
  const ways = {
    previous: ['‹ Previous', () => stops.findLast(stop => order(stop, here) < 0)],
    next: ['Next ›', () => stops.find(stop => order(stop, here) > 0)],
  };
  for (const [way, [text, target]] of Object.entries(ways)) {
    const control = button('', text, () => goTo(target().ue, target().tti));
    control.id = `${way}-${kind}`;
    control.setAttribute('aria-label', `${way} ${KINDS[kind].one}`);
    steppers.push(() => { control.disabled = !target(); });
    stepper.append(control);
  }
  if (stops.length < counted(data.total, kind)) stepper.append(element('span', 'quiet', `${count(stops.length)} listed`));
  byId('steppers').append(stepper);
}

function addSearch() {
  const input = Object.assign(element('input'), { id: 'search', inputMode: 'decimal' });
  input.addEventListener('keydown', event => {
    const [, whole, subframe] = /^(\d{1,15})(?:\.(\d))?$/.exec(input.value.trim()) ?? [];
    if (event.key !== 'Enter' || !whole) return;
    // SFN.subframe means the first such subframe from the start of the detail.
    const start = (detail.rows[0]?.tti ?? 0) - 13;
    goTo(detail.ue, subframe ? start + (((10 * whole + +subframe - start) % 10240) + 10240) % 10240 : Number(whole));
  });
  byId('steppers').append(element('label', 'stepper', 'Go to subframe', input));
}

const sourceName = data.source === '<stdin>' ? 'standard input' : data.source;
document.title = `${sourceName} – harqline report`;
byId('source').textContent = sourceName;
byId('extent').textContent = !data.total.subframes ? 'No uplink subframe was decided.' : [
  data.latency.count ? 'Live journal' : data.journal ? 'Journal' : 'Trace',
  `subframes ${data.total.from} to ${data.last}`,
  data.cells === 1 ? '1 cell' : `${data.cells} cells`,
  data.ues.length > 1 ? `${count(data.ues.length)} UEs` : `UE ${data.ues[0].ue}`,
].join(' · ');
byId('stretch').textContent = `${capitalized(data.stretch)}.`;
for (const id of ['timeline', 'legend', 'subframes']) byId(id).hidden = !detail.rows.length;
for (const id of ['detail', 'answer', 'overview', 'mix']) byId(id).hidden = !data.total.subframes;

kindsFound.forEach(addStepper);
addSearch();
drawTables(goTo);
drawSubframes(goTo);
if (detail.rows.length) {
  const opening = detail.findings.find(finding => rowAt.has(finding.tti)) ?? detail.rows.find(row => row.format) ?? detail.rows[0];
  goTo(detail.ue, detail.focus >= 0 ? detail.focus : opening.tti);
} else {
  present(detail.ue, -1, 'Explanation', element('p', '', 'Click a chart for the command that shows that stretch in detail.'));
}
if (data.total.subframes) drawCharts(goToBucket, tti => {
  goTo(detail.ue, tti);
  byId('subject').scrollIntoView({ block: 'nearest' });
});
