// The list of statements and commands, and its search. Only the rows in view exist as elements.

const list = {
  ROW_HEIGHT: 20,
  WORDS_SHOWN: 16,
  box: byId('list'),

  start() {
    byId('rows').style.height = `${rows.count * this.ROW_HEIGHT}px`;
    this.box.onscroll = () => this.draw();
    new ResizeObserver(() => this.draw()).observe(this.box);
    this.box.onmousedown = event => {
      const item = event.target.closest('.row');
      if (item) selection.set(Number(item.dataset.row));
    };
    selection.followers.push(row => this.reveal(row));
    this.draw();
  },

  rowsInView() {
    return Math.max(1, Math.floor(this.box.clientHeight / this.ROW_HEIGHT));
  },

  /** A neighbour scrolls just into view; a jump lands in the middle. */
  reveal(row) {
    const top = row * this.ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.box;
    const nearest = clamp(scrollTop, top + this.ROW_HEIGHT - clientHeight, top);
    if (row !== NONE) {
      this.box.scrollTop = Math.abs(nearest - scrollTop) <= 2 * this.ROW_HEIGHT ? nearest : top - clientHeight / 2;
    }
    this.box.setAttribute('aria-activedescendant', `row-${row}`);
    this.draw();
  },

  draw() {
    const first = Math.max(0, Math.floor(this.box.scrollTop / this.ROW_HEIGHT) - 8);
    const length = Math.min(rows.count - first, this.rowsInView() + 18);
    byId('rows').replaceChildren(...Array.from({ length }, (_, index) => this.item(first + index)));
  },

  item(row) {
    const name = rows.name(row);
    const severity = hazardsAt(row).map(hazard => hazard.finding.severity).sort()[0] ?? '';
    const item = element('div', `row ${severity} ${search.isMatch[row] ? 'match' : ''}`);
    const words = rows.words(row, this.WORDS_SHOWN).filter(word => !word.layout.minor);
    if (rows.isStatement(row)) {
      const [, code, comment] = /^((?:"[^"]*"|[^#])*)(.*)$/s.exec(name);
      item.append(`${String(rows.line(row)).padStart(6)}  `,
        element('span', 'statement', code), element('span', 'comment', comment));
    } else {
      item.append(`          ${rows.offset(row)} `, element('span', 'command', name));
      // A vertex is known by its coordinates, so plain values go before a lone control word.
      if (words.length > 4 && words.slice(1).every(word => isPlain(word.layout))) words.push(words.shift());
    }
    const text = words.map(wordText).join('  ');
    const repeatsName = words.length === 1 && name.split(' ')[0] === words[0].layout.name;
    item.append('  ', repeatsName ? text.slice(words[0].layout.name.length + 1) : text);
    item.id = `row-${row}`;
    item.dataset.row = row;
    item.setAttribute('role', 'option');
    item.setAttribute('aria-selected', row === selection.row);
    return styled(item, { top: `${row * this.ROW_HEIGHT}px` });
  },

  move(distance) {
    selection.set(Math.max(0, selection.row + distance));
  },

  toStatement(step) {
    let row = selection.row + step;
    while (row >= 0 && row < rows.count && !rows.isStatement(row)) row += step;
    if (row >= 0 && row < rows.count) selection.set(row);
  },
};

const search = {
  ROWS_AT_A_TIME: 2000,
  input: byId('search'),
  isMatch: new Uint8Array(rows.count),
  matches: [],
  timer: 0,

  start() {
    this.input.oninput = () => this.begin();
    this.input.onkeydown = event => {
      if (event.key === 'Enter') this.step(event.shiftKey ? -1 : 1);
      if (event.key === 'Escape') {
        event.preventDefault();
        list.box.focus();
      }
    };
    byId('next-match').onclick = () => this.step(1);
    byId('previous-match').onclick = () => this.step(-1);
  },

  begin() {
    clearTimeout(this.timer);
    this.isMatch.fill(0);
    this.matches = [];
    const query = this.input.value.trim().toLowerCase();
    if (query) {
      this.scan(this.matcher(query), 0);
    } else {
      byId('matches').textContent = '';
      list.draw();
    }
  },

  /** A row matches if it holds every term, or is the statement on the line asked for. */
  matcher(query) {
    if (/^:\d+$/.test(query)) return row => rows.isStatement(row) && rows.line(row) === Number(query.slice(1));
    const terms = query.split(/\s+/);
    return row => {
      const words = rows.words(row).map(word => `${wordText(word)} ${hex(word.value)}`);
      const text = `${rows.offset(row)} ${rows.name(row)} ${words.join(' ')}`.toLowerCase();
      return terms.every(term => text.includes(term));
    };
  },

  /** In slices, so that typing stays quick however long the list is. */
  scan(matches, from) {
    const end = Math.min(rows.count, from + this.ROWS_AT_A_TIME);
    const hadNone = this.matches.length === 0;
    for (let row = from; row < end; row++) {
      if (matches(row)) {
        this.isMatch[row] = 1;
        this.matches.push(row);
      }
    }
    if (hadNone && this.matches.length) selection.set(this.matches[0]);
    byId('matches').textContent = `${grouped(this.matches.length)} found${end < rows.count ? '\u2026' : ''}`;
    if (end < rows.count) this.timer = setTimeout(() => this.scan(matches, end));
    else list.draw();
  },

  step(direction) {
    if (this.matches.length === 0) return;
    selection.set(direction > 0
      ? this.matches.find(row => row > selection.row) ?? this.matches[0]
      : this.matches.findLast(row => row < selection.row) ?? this.matches.at(-1));
  },
};
