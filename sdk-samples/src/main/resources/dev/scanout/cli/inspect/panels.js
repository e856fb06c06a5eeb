// The tabs below the picture: hazards, textures, palettes, the memory map, the Dreamcast's bins and the draws.

const nothing = text => [element('p', 'dim', text)];
const percent = share => `${100 * share}%`;

function hazardsPanel() {
  return report.hazards.length ? report.hazards.map(hazardCard) : [element('p', 'good', 'No hazards.')];
}

function texturesPanel() {
  if (report.textures.length === 0) return nothing('No draw sampled a texture.');
  return report.textures.map(({ format, address, width, height, png, row }) => {
    const image = Object.assign(new Image(), { src: png, alt: `The texture at ${hex(address)}` });
    image.width = Math.max(1, Math.min(256, 128 * width / height));
    const figure = element('figure', '', image, element('figcaption', '',
      `${width}\u00D7${height} ${format}`, element('br'),
      element('span', 'mono dim', hex(address)), ' ', row === NONE ? '' : rowLink(row)));
    image.onclick = () => figure.classList.toggle('large');
    return figure;
  });
}

function palettesPanel() {
  if (report.palettes.length === 0) return nothing('No palette was in use.');
  return report.palettes.map(({ name, argb, row }) => {
    const swatches = argb.map((color, index) => Object.assign(
      styled(element('span'), { background: '#' + hex(color, 8).slice(4) }), { title: `${index}: ${hex(color)}` }));
    return element('figure', '', element('div', 'colors', ...swatches),
      element('figcaption', '', `${name}, ${counted(argb.length, 'colour')} `, row === NONE ? '' : rowLink(row)));
  });
}

/** Regions that lie far apart are in different memories, and each memory gets its own scale. */
function memories() {
  const GAP = 16 << 20;
  const found = [];
  for (const region of [...report.regions].sort((one, other) => one.start - other.start)) {
    if (found.length === 0 || region.start - found.at(-1).end > GAP) {
      found.push({ start: region.start - region.start % (1 << 20), end: region.end, purposes: new Map() });
    }
    const memory = found.at(-1);
    memory.end = Math.max(memory.end, region.end);
    memory.purposes.set(region.purpose, [...memory.purposes.get(region.purpose) ?? [], region]);
  }
  return found;
}

function memoryPanel() {
  if (report.regions.length === 0) return nothing('The chip used no memory.');
  return memories().flatMap(({ start, end, purposes }) => {
    const block = region => Object.assign(
      styled(element('div'), {
        left: percent((region.start - start) / (end - start)),
        width: percent((region.end - region.start) / (end - start)),
      }),
      { title: `${hex(region.start)} to ${hex(region.end - 1)}, ${counted(region.end - region.start, 'byte')}` });
    const lanes = [...purposes].map(([purpose, regions]) => element('tr', '',
      element('th', '', purpose),
      element('td', 'mono dim', hex(regions[0].start), regions.length > 1 ? ` +${regions.length - 1} more` : ''),
      element('td', 'dim', counted(regions.reduce((sum, region) => sum + region.end - region.start, 0), 'byte')),
      element('td', '', element('div', 'lane', ...regions.map(block)))));
    return [element('h2', '', `${hex(start)} to ${hex(end - 1)}`), element('table', 'lanes', ...lanes)];
  });
}

function budgetLane(name, text, share) {
  const bar = styled(element('div', share > 1 ? 'over' : ''), { width: percent(Math.min(1, share)) });
  return element('tr', '', element('th', '', name), element('td', 'dim', text),
    element('td', '', element('div', 'lane', bar)));
}

function timePanel() {
  if (!report.slowestFrame) return nothing('No frame was rendered.');
  const { nanos, availableNanos, boundBy, stageNanos, costliestTiles } = report.slowestFrame;
  const ms = time => (time / 1e6).toFixed(2);
  const stages = Object.entries(stageNanos).map(([stage, time]) => budgetLane(stage, `${ms(time)} ms`, time / availableNanos));
  const tiles = costliestTiles.map(tile => element('tr', '', element('th', '', `column ${tile.x}, row ${tile.y}`),
    element('td', 'dim', `${grouped(Math.round(tile.nanos / 1e3))} \u00b5s in the ${tile.boundBy}`), element('td', '')));
  return [
    element('p', '', `The slowest frame would take a console ${ms(nanos)} of ${ms(availableNanos)} ms, bound by ${boundBy}.`),
    element('table', 'lanes', budgetLane('frame', `${ms(nanos)} ms`, nanos / availableNanos), ...stages),
    element('h2', '', 'Costliest tiles'),
    element('table', 'lanes', ...tiles),
  ];
}

function binsPanel() {
  const budgets = report.budgets.map(({ buffer, usedBytes, limitBytes }) => budgetLane(buffer,
    `worst frame: ${grouped(usedBytes)} of ${grouped(limitBytes)} bytes`, usedBytes / Math.max(1, limitBytes)));
  const load = report.tileLoads[viewer.picture?.tiles] ?? report.tileLoads.at(-1);
  return [element('table', 'lanes', ...budgets), ...load ? tileGrid(load) : nothing('No frame was rendered.')];
}

function tileGrid({ row, across, primitives }) {
  const fullest = Math.max(0, ...primitives);
  const cells = primitives.map((load, tile) => {
    const share = load / Math.max(1, fullest);
    const cell = styled(element('span', '', load), { background: heat(share), color: share > 0.6 ? '#000' : '#fff' });
    return Object.assign(cell, { title: `column ${tile % across}, row ${Math.floor(tile / across)}` });
  });
  return [
    element('p', '', `Primitives in each tile, at most ${grouped(fullest)}, rendered at `, rowLink(row)),
    styled(element('div', 'tiles', ...cells), { gridTemplateColumns: `repeat(${across}, 1fr)` }),
  ];
}

const panels = {
  all: [
    { title: 'Hazards', count: report.hazards.length, make: hazardsPanel },
    { title: 'Textures', count: report.textures.length, make: texturesPanel },
    { title: 'Palettes', count: report.palettes.length, make: palettesPanel },
    { title: 'Memory', make: memoryPanel },
    ...report.machine === 'dreamcast' ? [{ title: 'Bins', make: binsPanel }, { title: 'Time', make: timePanel }] : [],
    { title: 'Draws', count: report.draws.length, make: () => draws.panel() },
  ],
  index: 0,

  start() {
    byId('tabs').append(...this.all.map(({ title, count }, index) => {
      const tab = element('button', '', title, count === undefined ? '' : element('span', 'dim', ` ${count}`));
      tab.setAttribute('role', 'tab');
      tab.onclick = () => this.show(index);
      return tab;
    }));
    viewer.followers.push(() => this.all[this.index].make === binsPanel && this.show(this.index));
    this.show(this.all.findIndex(panel => panel.count !== 0));
  },

  show(index) {
    if (!this.all[index]) return;
    this.index = index;
    [...byId('tabs').children].forEach((tab, other) => tab.setAttribute('aria-selected', other === index));
    byId('panel').replaceChildren(...this.all[index].make());
  },
};
