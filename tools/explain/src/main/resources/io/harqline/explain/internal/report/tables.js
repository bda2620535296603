// The figures at the top, the mix of formats, and the lists at the bottom.
function drawTables(goTo) {
  const { total, damage, notes } = data;
  const live = data.latency.count > 0;

  function list(id, title, remark, heads, rows) {
    if (!rows.length) return;
    const section = element('section', '',
      element('div', 'heading', element('h2', '', title), element('p', 'quiet', remark)), table(heads, rows));
    section.id = id;
    byId('tables').append(section);
  }

  const outOf = (listed, all) => (listed < all ? `${count(listed)} of ${count(all)} are listed` : '');
  const link = finding => button('link', finding.tti + (data.ues.length > 1 ? ` of UE ${finding.ue}` : ''), () => {
    goTo(finding.ue, finding.tti);
    byId('detail').scrollIntoView();
  });
  const figure = (value, words, raised) =>
    element('div', raised ? 'figure raised' : 'figure', element('b', '', value), element('span', 'quiet', words));
  const always = ['DIFFERENCE', 'MISSED_ASSIGNMENT', 'LEFT_OUT', ...(live ? ['FORCED_CLOSE', 'DEADLINE_MISS'] : [])];

  byId('figures').append(
    figure(count(total.subframes), 'uplink subframes'),
    figure(percent(sum(total.failed), sum(total.blocks)), `of ${count(sum(total.blocks))} blocks failed`),
    ...Object.keys(KINDS).filter(kind => always.includes(kind) || kindsFound.includes(kind))
      .map(kind => (kind === 'MISSED_ASSIGNMENT' && total.subframes && !data.tdd
        ? figure('–', 'FDD has no DAI to show missed assignments')
        : figure(count(counted(total, kind)), KINDS[kind].many, kindsFound.includes(kind)))),
    ...Object.entries(STATES).filter(([name]) => total[name]).map(([name, state]) => figure(count(total[name]), state.many)));

  const alert = (title, text) => byId('alerts').append(element('p', 'alert', element('b', '', title), ' ', text));
  const more = remarks => (remarks.count > 1 ? ` (and ${count(remarks.count - 1)} more, listed below)` : '');
  if (damage.count) alert('The journal is damaged, and the figures leave out what cannot be read:', damage.listed[0] + more(damage));
  if (notes.count) alert('Note:', notes.listed[0] + more(notes));
  byId('by-cause').hidden = !data.causes.length;
  byId('by-cause').append(table(['Times', 'Cause', 'First in subframe'],
    data.causes.map(group => [count(group.count), group.cause, element('span', 'links', ...group.first.slice(0, 3).map(link))])));
  if (detail.shortfall) alert('Detail:', detail.shortfall);

  byId('mix').append(table(['Sent', 'Subframes', 'Share', ''], data.formats.flatMap((name, i) => {
    const bar = element('div', 'bar');
    bar.style.width = percent(total.formats[i], Math.max(...total.formats));
    return total.formats[i] ? [[name, count(total.formats[i]), percent(total.formats[i], total.subframes), bar]] : [];
  })));

  list('damage', 'Damage', outOf(damage.listed.length, damage.count), ['Place and cause'], damage.listed.map(text => [text]));
  list('notes', 'Gaps and notes', outOf(notes.listed.length, notes.count), ['Note'], notes.listed.map(text => [text]));
  for (const kind of kindsFound.filter(kind => kind !== 'LEFT_OUT')) {
    const listed = data.findings.filter(finding => finding.kind === kind);
    list(kind, capitalized(KINDS[kind].many), outOf(listed.length, counted(total, kind)), ['Subframe', 'What happened'],
      listed.map(finding => [link(finding), finding.text]));
  }
  list('causes', 'Left-out events by cause', '', ['Events', 'Left out because', 'First in subframe'],
    data.leftOut.map(entry => [count(entry.count), entry.cause, link(entry.first)]));
  if (data.ues.length > 1) {
    const MOST_UES = 200;
    const worstFirst = (a, b) => kindsFound.map(kind => counted(b, kind) - counted(a, kind)).find(Boolean) ?? 0;
    const ues = [...data.ues].sort(worstFirst).slice(0, MOST_UES);
    list('ues', 'UEs', `Most findings first; --ue N gives the report of one. ${outOf(ues.length, data.ues.length)}`,
      ['UE', 'Uplink subframes', 'Block error rate', ...kindsFound.map(kind => capitalized(KINDS[kind].many))],
      ues.map(ue => [ue.ue, count(ue.subframes), percent(sum(ue.failed), sum(ue.blocks)), ...kindsFound.map(kind => count(counted(ue, kind)))]));
  }
}
