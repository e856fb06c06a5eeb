// The heading, the keys, and the start.

function summarize() {
  const total = severity => report.hazards.filter(hazard => hazard.finding.severity === severity).length;
  const verdicts = ['error', 'warning'].filter(total)
    .map(severity => element('span', severity, ` \u00B7 ${counted(total(severity), severity)}`));
  byId('summary').append(`${report.machine} \u00B7 ${counted(rows.count, 'row')}`,
    ...verdicts.length ? verdicts : [element('span', 'good', ' \u00B7 no hazards')]);
  byId('notices').append(...report.notices.map(text => element('p', 'notice', text)));
}

function nextHazard() {
  const linked = report.hazards.map(hazard => hazard.row).filter(row => row !== NONE).sort((one, other) => one - other);
  panels.show(0);
  if (linked.length) selection.set(linked.find(row => row > selection.row) ?? linked[0]);
}

const LIST_KEYS = {
  ArrowUp: () => list.move(-1),
  ArrowDown: () => list.move(1),
  PageUp: () => list.move(-list.rowsInView()),
  PageDown: () => list.move(list.rowsInView()),
  Home: () => list.move(-rows.count),
  End: () => list.move(rows.count),
};

const CURSOR_KEYS = {
  ArrowLeft: step => viewer.moveCursor(-step, 0),
  ArrowRight: step => viewer.moveCursor(step, 0),
  ArrowUp: step => viewer.moveCursor(0, -step),
  ArrowDown: step => viewer.moveCursor(0, step),
};

const PICTURE_KEYS = {
  ',': () => viewer.show(viewer.index - 1),
  '.': () => viewer.show(viewer.index + 1),
  '+': () => viewer.zoomBy(1),
  '=': () => viewer.zoomBy(1),
  '-': () => viewer.zoomBy(-1),
  0: () => viewer.zoomTo(0),
  r: () => viewer.turn(),
  o: () => viewer.nextOverlay(),
  p: () => byId('stage').focus(),
};

const PAGE_KEYS = {
  '/': () => { search.input.focus(); search.input.select(); },
  '?': () => byId('keys').showModal(),
  '[': () => list.toStatement(-1),
  ']': () => list.toStatement(1),
  j: LIST_KEYS.ArrowDown,
  k: LIST_KEYS.ArrowUp,
  n: () => search.step(1),
  N: () => search.step(-1),
  h: nextHazard,
  l: () => list.box.focus(),
  ...Object.fromEntries(panels.all.map((_, index) => [index + 1, () => panels.show(index)])),
};

/** The arrows belong to the picture or the list, unless the focus is in something else that scrolls. */
function keysFor(target) {
  if (target.closest('input, select, dialog')) return {};
  const arrows = target.closest('#stage') && viewer.picture ? CURSOR_KEYS
    : target.closest('#panel, #details') ? {} : LIST_KEYS;
  return { ...PAGE_KEYS, ...viewer.picture ? PICTURE_KEYS : {}, ...arrows };
}

document.body.onkeydown = event => {
  const action = keysFor(event.target)[event.key];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action(event.shiftKey ? 10 : 1);
  }
};
byId('show-keys').onclick = PAGE_KEYS['?'];

summarize();
[list, search, details, viewer, panels].forEach(part => part.start());
if (report.hazards.length) nextHazard();
