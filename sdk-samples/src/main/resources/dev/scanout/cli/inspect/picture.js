// The frames and render targets, and which row wrote each of their pixels.

const TILE_SIZE = 32;

/** From dark blue through red to yellow, as a load goes from nothing to the fullest. */
function heat(share, opacity = 1) {
  const level = Math.sqrt(share);
  return `hsl(${240 + 170 * level} 75% ${16 + 42 * level}% / ${opacity})`;
}

const viewer = {
  index: NONE,
  picture: null,
  authors: null,
  turns: 0,
  zoom: 0,
  scale: 1,
  cursor: null,
  followers: [],

  start() {
    if (report.pictures.length === 0) {
      byId('stage').replaceChildren(element('p', 'dim', 'The trace shows no frame and draws to no render target.'));
      byId('viewer').querySelectorAll('.bar').forEach(bar => bar.hidden = true);
      return;
    }
    byId('strip').hidden = report.pictures.length === 1;
    byId('strip').append(...report.pictures.map((picture, index) => {
      const thumbnail = Object.assign(new Image(), { src: picture.png, alt: '' });
      const button = element('button', '', thumbnail, picture.title);
      button.title = `${picture.title}, ${picture.detail}`;
      button.onclick = () => this.show(index);
      return button;
    }));
    if (report.tileLoads.length === 0) byId('overlay').lastElementChild.remove();
    byId('overlay').onchange = () => this.mark();
    byId('rotate').onclick = () => this.turn();
    byId('zoom-in').onclick = () => this.zoomBy(1);
    byId('zoom-out').onclick = () => this.zoomBy(-1);
    byId('zoom-fit').onclick = () => this.zoomTo(0);
    byId('mount').onclick = event => this.pick(...this.pixelUnder(event));
    byId('mount').onmousemove = event => this.describe(this.pixelUnder(event));
    byId('mount').onmouseleave = () => this.describe(this.cursor);
    new ResizeObserver(() => this.layOut()).observe(byId('stage'));
    selection.followers.push(() => this.mark());
    const firstFrame = report.pictures.findIndex(picture => picture.frame);
    this.show(firstFrame >= 0 ? firstFrame : report.pictures.length - 1);
  },

  show(index) {
    if (!report.pictures[index]) return;
    const picture = this.picture = report.pictures[index];
    const { width, height } = picture;
    this.index = index;
    this.authors = new Packed(picture.authors).runs(width * height);
    // A 3DS's screens are mounted sideways, and so is all that is drawn for them.
    this.turns = report.machine === '3ds' && !picture.frame && height > width && width % 240 === 0 ? 1 : 0;
    if (this.cursor && (this.cursor[0] >= width || this.cursor[1] >= height)) this.cursor = null;
    byId('picture-title').replaceChildren(picture.title);
    byId('picture-detail').replaceChildren(
      `${width}\u00D7${height} ${picture.detail}, at `, picture.row === NONE ? 'the end' : rowLink(picture.row));
    [...byId('strip').children].forEach((button, other) => button.setAttribute('aria-current', other === index));
    byId('strip').children[index].scrollIntoView({ block: 'nearest' });
    for (const id of ['picture', 'marks']) Object.assign(byId(id), { width, height });
    const image = Object.assign(new Image(), { src: picture.png });
    image.onload = () => {
      if (picture !== this.picture) return;
      this.context('picture').drawImage(image, 0, 0);
      this.describe(this.cursor);
    };
    this.layOut();
    this.mark();
    this.describe(this.cursor);
    this.followers.forEach(follow => follow());
  },

  context: id => byId(id).getContext('2d', { willReadFrequently: true }),

  /** Where a point of the picture is shown, after that many quarter turns anticlockwise. */
  turned([x, y], width, height, turns) {
    return turns === 0 ? [x, y] : this.turned([y, width - 1 - x], height, width, turns - 1);
  },

  shownSize() {
    const { width, height } = this.picture;
    return this.turns % 2 ? [height, width] : [width, height];
  },

  unturned(shown) {
    const [across, down] = this.shownSize();
    const inside = [clamp(shown[0], 0, across - 1), clamp(shown[1], 0, down - 1)];
    return this.turned(inside, across, down, (4 - this.turns) % 4);
  },

  shownCursor() {
    return this.turned(this.cursor, this.picture.width, this.picture.height, this.turns);
  },

  pixelUnder(event) {
    const { left, top } = byId('mount').getBoundingClientRect();
    return this.unturned([event.clientX - left, event.clientY - top].map(along => Math.floor(along / this.scale)));
  },

  layOut() {
    const [across, down] = this.shownSize();
    const fit = Math.min((byId('stage').offsetWidth - 2) / across, (byId('stage').offsetHeight - 2) / down);
    const scale = this.scale = this.zoom || (fit >= 1 ? Math.floor(fit) : Math.max(fit, 0.05));
    const px = pixels => `${pixels * scale}px`;
    const { width, height } = this.picture;
    styled(byId('mount'), { width: px(across), height: px(down) }).classList.toggle('reduced', scale < 1);
    for (const id of ['picture', 'marks']) {
      styled(byId(id), {
        width: px(width), height: px(height), left: px((across - width) / 2), top: px((down - height) / 2),
        transform: `rotate(${-90 * this.turns}deg)`,
      });
    }
    byId('cursor').hidden = !this.cursor;
    if (this.cursor) {
      const [x, y] = this.shownCursor();
      styled(byId('cursor'), { left: px(x), top: px(y), width: px(1), height: px(1) });
    }
  },

  turn() {
    this.turns = (this.turns + 1) % 4;
    this.layOut();
  },

  zoomBy(direction) {
    this.zoomTo(clamp(2 ** (direction > 0 ? Math.floor : Math.ceil)(Math.log2(this.scale) + direction), 1, 32));
  },

  zoomTo(zoom) {
    this.zoom = zoom;
    this.layOut();
    byId('cursor').scrollIntoView({ block: 'center', inline: 'center' });
  },

  nextOverlay() {
    const overlay = byId('overlay');
    overlay.selectedIndex = (overlay.selectedIndex + 1) % overlay.length;
    this.mark();
  },

  moveCursor(right, down) {
    const [x, y] = this.cursor ? this.shownCursor() : this.shownSize().map(side => side >> 1);
    this.pick(...this.unturned([x + right, y + down]));
    byId('cursor').scrollIntoView({ block: 'nearest', inline: 'nearest' });
  },

  pick(x, y) {
    this.cursor = [x, y];
    this.layOut();
    this.describe(this.cursor);
    selection.set(this.authors[y * this.picture.width + x]);
  },

  describe(pixel) {
    if (!pixel) {
      byId('pixel').replaceChildren(element('span', 'dim', 'Click a pixel to find the command that drew it.'));
      return;
    }
    const [x, y] = pixel;
    const [red, green, blue] = this.context('picture').getImageData(x, y, 1, 1).data;
    const color = '#' + hex(red << 16 | green << 8 | blue, 6).slice(2);
    const row = this.authors[y * this.picture.width + x];
    byId('pixel').replaceChildren(
      styled(element('span', 'swatch'), { background: color }),
      element('span', 'mono', `${x}, ${y} ${color}`),
      row === NONE
        ? element('span', 'dim', 'No listed command wrote it.')
        : element('span', 'grow', 'written by ', rowLink(row), `: ${rows.name(row)}`));
  },

  mark() {
    const { width, height, tiles } = this.picture;
    const marks = this.context('marks');
    const overlay = byId('overlay').value;
    marks.clearRect(0, 0, width, height);
    if (overlay === 'tiles' && tiles !== NONE) {
      this.markTiles(marks, report.tileLoads[tiles]);
    } else if (overlay === 'authors') {
      this.paint(marks, row => row === NONE ? 0xFF000000 : 0xFF000000 | Math.imul(row + 1, 0x9E3779B1) >>> 8);
    } else if (overlay === 'selection' && selection.row !== NONE) {
      this.markSelection(marks, selection.row);
    }
  },

  /** Outlines what a command drew, and dims the rest. A statement stands for all of its commands. */
  markSelection(marks, selected) {
    const line = rows.isStatement(selected) ? rows.line(selected) : NONE;
    const isSelected = row => row === selected || (row !== NONE && rows.line(row) === line);
    const drew = this.authors.map(isSelected);
    const { width } = this.picture;
    const borders = at => drew[at - width] || drew[at + width]
      || (at % width > 0 && drew[at - 1]) || ((at + 1) % width > 0 && drew[at + 1]);
    if (drew.includes(1)) this.paint(marks, (_, at) => drew[at] ? 0 : borders(at) ? 0xFFFFE040 : 0x80000000);
    this.markVertex(marks, rows.words(selected, 16));
  },

  /** A Dreamcast's vertices are in screen coordinates, so one can be pointed at. */
  markVertex(marks, words) {
    const [x, y] = ['x', 'y'].map(name => words.find(word => word.layout.name === name));
    if (!x || !y) return;
    marks.beginPath();
    marks.arc(Number(plainText(x)), Number(plainText(y)), 5, 0, 2 * Math.PI);
    Object.assign(marks, { strokeStyle: '#000', lineWidth: 4 }).stroke();
    Object.assign(marks, { strokeStyle: '#ff0', lineWidth: 2 }).stroke();
  },

  paint(marks, abgrOfPixel) {
    const image = marks.createImageData(this.picture.width, this.picture.height);
    new Int32Array(image.data.buffer).set(this.authors.map(abgrOfPixel));
    marks.putImageData(image, 0, 0);
  },

  markTiles(marks, { across, primitives }) {
    const fullest = Math.max(1, ...primitives);
    Object.assign(marks, { font: '11px sans-serif', textAlign: 'center', textBaseline: 'middle' });
    primitives.forEach((load, tile) => {
      const [left, top] = [tile % across * TILE_SIZE, Math.floor(tile / across) * TILE_SIZE];
      marks.fillStyle = heat(load / fullest, 0.65);
      marks.fillRect(left, top, TILE_SIZE - 1, TILE_SIZE - 1);
      marks.fillStyle = '#fff';
      marks.fillText(load || '', left + TILE_SIZE / 2, top + TILE_SIZE / 2);
    });
  },
};
