// What became of each draw: the panel of them all, and the card of the selected one.

const draws = {
  MOST_LISTED: 1000,
  PRIMITIVE_LOSSES: { clipped: 'clipped', culled: 'culled', offScreen: 'off the screen', empty: 'empty' },
  PIXEL_LOSSES: { failedAlpha: 'failed alpha', failedStencil: 'failed stencil', failedDepth: 'failed depth', masked: 'masked' },

  losses: (counts, names) => Object.keys(names).filter(key => counts[key] > 0).map(key => `${grouped(counts[key])} ${names[key]}`),

  primitivesText(counts) {
    return [counted(counts.primitives, 'primitive'), ...this.losses(counts, this.PRIMITIVE_LOSSES)].join(', ');
  },

  pixelsText(counts) {
    return [`${counted(counts.written, 'pixel')} written`, ...this.losses(counts, this.PIXEL_LOSSES)].join(', ');
  },

  panel() {
    if (report.draws.length === 0) return [element('p', 'dim', 'Nothing was drawn.')];
    const lines = report.draws.slice(0, this.MOST_LISTED).map(({ counts, row }) => element('tr', '',
      element('td', '', rowLink(row)), element('td', 'dim', `frame\u00A0${counts.frame}`),
      element('td', '', this.primitivesText(counts)),
      element('td', counts.written === 0 ? 'warning' : '', this.pixelsText(counts))));
    const rest = report.draws.length - lines.length;
    return [element('table', '', ...lines), rest > 0 ? `and ${counted(rest, 'more draw')}; select a draw's row to see it` : ''];
  },

  /** A Dreamcast's vertices belong to the draw of the header before them. */
  rowOfDraw(row) {
    const isVertex = other => /^(vertex type|(textured )?sprite$)/.test(rows.name(other));
    if (report.machine !== 'dreamcast' || !isVertex(row)) return row;
    while (row > 0 && (isVertex(row) || rows.isStatement(row))) row--;
    return row;
  },

  cards(row) {
    const own = this.rowOfDraw(row);
    return report.draws.filter(draw => draw.row === own).slice(-3).map(({ counts }) => element('p', 'draw',
      element('strong', '', 'Draw'), own === row ? '' : element('span', '', ' of ', rowLink(own)),
      `: ${this.primitivesText(counts)}; ${this.pixelsText(counts)}`));
  },
};
