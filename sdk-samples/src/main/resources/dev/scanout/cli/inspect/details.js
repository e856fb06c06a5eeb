// The selected row in full: its hazards, each word and field with its meaning, and the state before it.

const details = {
  MOST_WORDS: 300,
  stateIsOpen: false,

  start() {
    selection.followers.push(row => this.show(row));
    this.show(NONE);
  },

  show(row) {
    const box = byId('details');
    box.scrollTop = 0;
    if (row === NONE) {
      box.replaceChildren(element('p', 'dim', 'Click a pixel, a hazard or a row to see its command here.'));
      return;
    }
    const words = rows.words(row);
    box.replaceChildren(
      element('h2', '', rows.name(row), element('span', 'dim', ` \u00B7 ${rows.place(row)}`)),
      ...hazardsAt(row).map(hazardCard),
      ...draws.cards(row),
      element('table', '', ...words.slice(0, this.MOST_WORDS).flatMap(word => this.wordRows(word))),
      words.length > this.MOST_WORDS ? `and ${counted(words.length - this.MOST_WORDS, 'more word')}` : '',
      this.state(row));
  },

  wordRows(word) {
    const { layout, value } = word;
    const plain = isPlain(layout);
    const line = (kind, name, text, bits, meaning) => element('tr', kind,
      element('th', `mono ${kind}-name`, name), element('td', 'mono', text),
      element('td', 'mono dim', bits), element('td', 'dim', meaning));
    const bitsOf = field => field.high === field.low ? `bit ${field.low}` : `bits ${field.high}-${field.low}`;
    return [
      line('word', layout.name, plain && plainText(word) !== hex(value) ? plainText(word) : '', hex(value), layout.description),
      ...(plain ? [] : layout.fields).map(
        field => line('field', field.name, fieldText(field, value), bitsOf(field), field.description)),
    ];
  },

  /** A PICA200 command may write only some bytes of its value, and then says so in its name. */
  byteMask: row => / \(bytes \w+\)/.exec(rows.name(row))?.[0] ?? '',

  state(row) {
    const box = element('details', '', element('summary', '', 'State: the last value of each word before this row'));
    const fill = () => {
      if (box.open && box.children.length === 1) {
        box.append(element('table', '', ...rows.stateBefore(row).map(word => element('tr', 'word',
          element('td', '', rowLink(word.row), element('span', 'mono dim', this.byteMask(word.row))),
          styled(element('td', 'mono', wordText(word)), { whiteSpace: 'normal' })))));
      }
    };
    box.open = this.stateIsOpen;
    box.ontoggle = () => {
      this.stateIsOpen = box.open;
      fill();
    };
    fill();
    return box;
  },
};
