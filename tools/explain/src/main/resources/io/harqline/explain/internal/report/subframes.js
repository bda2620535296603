// The detail's uplink subframes as a table, with a filter and a download.
function drawSubframes(goTo) {
  const findingsOf = row => [...new Set([row.tti, ...row.window.map(([, delay]) => row.tti - delay)])]
    .flatMap(tti => findingsAt(detail.ue, tti))
    .filter(finding => (finding.kind === 'LEFT_OUT' || finding.kind === 'NOT_IMPORTED' ? finding.tti < row.tti || !slotAt(0, row.tti) : finding.tti === row.tti));
  const FILTERS = {
    sent: ['with a transmission or a finding', row => row.format || row.srs === 'sent' || findingsOf(row).length],
    all: ['all', () => true],
    failed: ['with a failed block', row => row.window.some(([, , mark]) => /n/i.test(mark))],
    repeated: ['with a block that was sent again', row => chainsOf(row).length],
    ...Object.fromEntries(statesInDetail.map(([name, state]) => [name, [state.one, state.holds]])),
    ...Object.fromEntries(kindsFound.map(kind => [kind, [KINDS[kind].many, row => findingsOf(row).some(finding => finding.kind === kind)]])),
  };
  const COLUMNS = {
    tti: row => row.tti,
    'SFN.subframe': row => `${Math.floor(row.tti / 10) % 1024}.${row.tti % 10}`,
    sent: row => row.sent,
    received: row => row.window.filter(([, , mark]) => mark).map(([cell, delay, mark]) => `cell ${cell} in ${row.tti - delay}: ${mark}`).join('; '),
    clause: row => row.clause,
    findings: row => findingsOf(row).map(finding => `${KINDS[finding.kind].one}: ${finding.text}`).join('; '),
    log: row => [...new Set(row.explanation.match(/log (line \d+|time [\d:.]+)/g))].join('; '),
  };
  const filter = byId('filter');
  const shown = () => detail.rows.filter(FILTERS[filter.value][1]);

  function draw() {
    const rows = shown();
    const link = row => button('link', row.tti, () => {
      goTo(detail.ue, row.tti);
      byId('detail').scrollIntoView();
    });
    byId('shown').textContent = `${count(rows.length)} of ${count(detail.rows.length)}`;
    byId('rows').replaceChildren(table(Object.keys(COLUMNS), rows.map(row => [link(row), ...Object.values(COLUMNS).slice(1).map(of => of(row))])));
  }

  function download() {
    // A spreadsheet would run a field that starts like a formula.
    const field = value => `"${String(value).replace(/^[=+@-]/, "'$&").replaceAll('"', '""')}"`;
    const lines = [Object.keys(COLUMNS), ...shown().map(row => Object.values(COLUMNS).map(of => of(row)))];
    const file = new Blob(lines.map(line => line.map(field).join(',') + '\r\n'), { type: 'text/csv' });
    Object.assign(element('a'), { href: URL.createObjectURL(file), download: 'subframes.csv' }).click();
  }

  filter.append(...Object.entries(FILTERS).map(([value, [words]]) => Object.assign(element('option', '', words), { value })));
  filter.addEventListener('change', draw);
  byId('download').addEventListener('click', download);
  draw();
}
