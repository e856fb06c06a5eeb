// The report's data, unpacked, and small helpers. Text from the report only ever becomes text nodes.

const byId = id => document.getElementById(id);
const report = JSON.parse(byId('report').textContent);
const NONE = -1;

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function styled(made, style) {
  Object.assign(made.style, style);
  return made;
}

const hex = (value, digits = 8) => '0x' + (value >>> 0).toString(16).toUpperCase().padStart(digits, '0');
const grouped = number => number.toLocaleString('en');
const counted = (number, noun) => `${grouped(number)} ${noun}${number === 1 ? '' : 's'}`;
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** Reads numbers of seven bits a byte, lowest first. */
class Packed {
  constructor(base64) {
    this.bytes = atob(base64);
    this.at = 0;
  }

  number() {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes.charCodeAt(this.at++);
      value |= (byte & 0x7F) << shift;
      if (!(byte & 0x80)) return value;
    }
  }

  signed() {
    const value = this.number();
    return (value >>> 1) ^ -(value & 1);
  }

  runs(length) {
    const values = new Int32Array(length);
    for (let start = 0, value = 0; start < length; ) {
      const end = start + this.number();
      value += this.signed();
      values.fill(value, start, end);
      start = end;
    }
    return values;
  }
}

/** A field's bits as the register tables spell them. */
function fieldText(field, word) {
  const above = 31 - field.high;
  const bits = (word << above) >>> (above + field.low);
  switch (field.kind) {
    case 'SIGNED': return String((word << above) >> (above + field.low));
    case 'HEX': return hex(bits, 1);
    case 'ADDRESS': return hex(bits << field.low, 1);
    case 'FLOAT': return floatText(bits << field.low);
    default: return field.choices[bits] ?? String(bits);
  }
}

const floatBits = new Int32Array(1);
const floatValue = new Float32Array(floatBits.buffer);

/** As few digits as give the same single back. */
function floatText(bits) {
  floatBits[0] = bits;
  const value = floatValue[0];
  for (let digits = 6; digits < 9; digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return String(shorter);
  }
  return String(Number(value.toPrecision(9)));
}

const isPlain = ({ fields }) => fields.length === 0 || (fields.length === 1 && fields[0].high - fields[0].low === 31);
const plainText = ({ layout, value }) => layout.fields.length ? fieldText(layout.fields[0], value) : hex(value);

function wordText(word) {
  const { layout, value } = word;
  if (isPlain(layout)) return `${layout.name}=${plainText(word)}`;
  let text = layout.name;
  for (const field of layout.fields) {
    if (field.kind !== 'FLAG') text += ` ${field.name}=${fieldText(field, value)}`;
    else if ((value >>> field.low) & 1) text += ` ${field.name}`;
  }
  return text;
}

/** The statements and commands, in columns. */
const rows = (() => {
  const { count, wordCount, names, layouts } = report.list;
  const [lines, places, nameIds, firstWords] = [0, 0, 0, 1].map(extra => new Int32Array(count + extra));
  const heads = new Packed(report.list.rows);
  for (let row = 0, line = 0; row < count; row++) {
    lines[row] = line += heads.signed();
    places[row] = heads.number();
    nameIds[row] = heads.number();
    firstWords[row + 1] = firstWords[row] + heads.number();
  }
  const [layoutIds, values] = [new Int32Array(wordCount), new Int32Array(wordCount)];
  const words = new Packed(report.list.words.join(''));
  for (let word = 0; word < wordCount; word++) {
    layoutIds[word] = words.number();
    values[word] = words.number();
  }
  const wordAt = word => ({ layout: layouts[layoutIds[word]], value: values[word] });

  return {
    count,
    line: row => lines[row],
    name: row => names[nameIds[row]],
    isStatement: row => places[row] === 0,
    offset: row => places[row] < 2 ? '' : '+' + hex(places[row] - 2, 6),

    place(row) {
      return `line ${lines[row]} ${this.offset(row)}`.trim();
    },

    words(row, most = Infinity) {
      const length = Math.min(most, firstWords[row + 1] - firstWords[row]);
      return Array.from({ length }, (_, index) => wordAt(firstWords[row] + index));
    },

    /** The last value of each register and control word before a row, the latest first. */
    stateBefore(row) {
      const seen = new Uint8Array(layouts.length);
      const state = [];
      for (let word = firstWords[row] - 1; word >= 0; word--) {
        while (firstWords[row] > word) row--;
        if (layouts[layoutIds[word]].state && !seen[layoutIds[word]]) {
          seen[layoutIds[word]] = 1;
          state.push({ ...wordAt(word), row });
        }
      }
      return state;
    },
  };
})();

/** The selected row, which every part of the page follows. */
const selection = {
  row: NONE,
  followers: [],

  set(row) {
    this.row = row === NONE || rows.count === 0 ? NONE : clamp(row, 0, rows.count - 1);
    this.followers.forEach(follow => follow(this.row));
  },
};

function rowLink(row, text = rows.place(row)) {
  const link = element('button', 'link', text);
  link.onclick = () => selection.set(row);
  return link;
}

const hazardsAt = row => report.hazards.filter(hazard => hazard.row === row);

function hazardCard({ finding, row }) {
  const times = finding.count > 1 ? ` \u00B7 ${counted(finding.count, 'time')}, first at ` : ' \u00B7 ';
  return element('div', `hazard ${finding.severity}`,
    element('strong', '', `${finding.severity}: ${finding.rule}`),
    element('span', 'dim', times, row === NONE ? `line ${finding.line}` : rowLink(row)),
    element('p', '', finding.message),
    element('p', 'dim', finding.summary),
    element('p', '', element('strong', '', 'Fix: '), finding.fix));
}
