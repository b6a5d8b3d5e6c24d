// The drawings: an index as a line of keys, the legend, and the wait-for graph.
// Users' text only ever enters the page as text nodes.

const CHARACTER = 7.3;
const LANE = 22;
const NARROWEST_GAP = 16;
const LONGEST_KEY = 24;
const KINDS = {
  RECORD: 'record', GAP: 'gap', NEXT_KEY: 'next-key',
  INSERT_INTENTION: 'insert intention', IMPLICIT: 'implicit',
};

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.flat(Infinity).filter(child => child || child === 0));
  return element;
}

const html = (tag, attributes, ...children) =>
  filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
const clipped = (text, most) => (text.length > most ? text.slice(0, most - 1) + '…' : text);
const isSupremum = slot => slot.count === 0;

/** A gap is a band from `left` to `middle`, and a record a dot at `middle`. */
function drawMark(mark, slot, left, middle, y) {
  const end = slot.count > 1 ? slot.right : middle;
  const band = (from, to) =>
    svg('rect', { class: 'band', x: from + 3, y: y - 6, width: to - from - 6, height: 12, rx: 3 });
  const dot = () => svg('circle', { class: 'dot', cx: middle, cy: y, r: 6 });
  const between = (left + middle) / 2;
  const shapes = {
    RECORD: () => (slot.count > 1 ? [band(slot.left, slot.right), dot()] : dot()),
    GAP: () => band(left + 4, end - 4),
    NEXT_KEY: () => [band(left + 4, end + 3), !isSupremum(slot) && dot()],
    INSERT_INTENTION: () => [
      mark.waiting && band(left + 4, end - 4),
      svg('path', { d: `M${between - 7},${y + 7} h14 l-7,-15 z`, fill: 'currentColor' })],
    IMPLICIT: () =>
      svg('path', { class: 'dot hollow', d: `M${middle},${y - 6} l6,6 l-6,6 l-6,-6 z` }),
  };
  return svg('g', { class: `${mark.waiting ? 'waiting' : ''} ${mark.partial ? 'partial' : ''}` },
    svg('title', {}, `${mark.mode} ${KINDS[mark.kind]}${mark.partial ? ', on some of these' : ''}`),
    mark.partial
      ? [band(slot.left, slot.right),
        svg('text', { x: middle, y: y + 4, 'text-anchor': 'middle' }, 'some')]
      : shapes[mark.kind]());
}

function labelOf(slot) {
  if (isSupremum(slot)) return '+∞';
  if (slot.count === 1) return clipped(slot.key, LONGEST_KEY);
  const deleted = slot.deleted ? `, ${slot.deleted.toLocaleString('en')} deleted` : '';
  return `${slot.count.toLocaleString('en')} more${deleted}`;
}

const widthOf = slot => labelOf(slot).length * CHARACTER + 10;

function laneOf(mark) {
  if (mark.kind === 'IMPLICIT') return `${mark.owner} wrote`;
  if (mark.waiting) return `${mark.owner} WAITS ${mark.mode}`;
  return `${mark.owner} ${mark.kind === 'INSERT_INTENTION' ? 'inserts' : 'holds ' + mark.mode}`;
}

/** A line that is too long for the room goes on below. */
function drawIndex(line, colourOf, room) {
  const lanes = line.slots.flatMap(slot => slot.marks).map(laneOf);
  const margin = Math.max(10, ...lanes.map(lane => lane.length)) * CHARACTER + 8;
  const stretches = [[]];
  let used = 0;
  for (const slot of line.slots) {
    used += widthOf(slot) + NARROWEST_GAP;
    if (used > room - margin - 30 && stretches.at(-1).length > 0) {
      stretches.push([]);
      used = widthOf(slot) + NARROWEST_GAP;
    }
    stretches.at(-1).push(slot);
  }
  return stretches.map((slots, i) => html('div', {},
    drawStretch({ name: line.name, slots }, i === 0 ? '−∞' : '…', margin, colourOf, room)));
}

/** The keys in a row, and under them a lane for each owner, mode and state. */
function drawStretch(line, start, margin, colourOf, room) {
  const marks = line.slots.flatMap(slot => slot.marks);
  const lanes = [...new Map(marks.map(mark => [laneOf(mark), mark.owner]))]
    .sort(([left], [right]) => left.localeCompare(right));
  const widths = line.slots.map(widthOf);
  const spare = room - margin - 30 - widths.reduce((sum, width) => sum + width);
  const gap = Math.max(NARROWEST_GAP, Math.min(150, spare / widths.length));
  const height = 38 + lanes.length * LANE;
  let x = margin + 24;
  let previous = margin + 10;
  const parts = line.slots.map((record, i) => {
    const slot = { ...record, left: x + gap, right: x + gap + widths[i] };
    const middle = (slot.left + slot.right) / 2;
    const from = previous;
    const deleted = slot.count === 1 && slot.deleted ? 'deleted' : '';
    x = slot.right;
    previous = slot.count > 1 ? slot.right - 6 : middle;
    return [
      slot.count <= 1 && svg('line', { class: 'guide', x1: middle, x2: middle, y1: 28, y2: height }),
      svg('g', {}, slot.key && svg('title', {}, slot.key + (deleted && ' (delete-marked)')),
        svg('rect', {
          class: `key ${deleted}`, x: slot.left, y: 6, width: widths[i], height: 22,
          rx: slot.count === 1 ? 3 : 11,
        }),
        svg('text', { class: deleted, x: middle, y: 21, 'text-anchor': 'middle' }, labelOf(slot))),
      slot.marks.map(mark => svg('g', { style: colourOf(mark.owner) }, drawMark(mark, slot, from,
        middle, 44 + lanes.findIndex(([lane]) => lane === laneOf(mark)) * LANE))),
    ];
  });
  return svg('svg', { width: x + 4, height, role: 'img', 'aria-label': `Locks on ${line.name}` },
    svg('line', { class: 'axis', x1: margin + 20, x2: x, y1: 17, y2: 17 }),
    svg('text', { x: margin, y: 21 }, start),
    lanes.map(([lane, owner], i) =>
      svg('text', { x: 0, y: 48 + i * LANE, style: colourOf(owner) }, lane)),
    parts);
}

function drawLegend() {
  const sample = (text, from, ...shapes) => html('span', {},
    svg('svg', { width: 44 - from, height: 22, viewBox: `${from} 0 ${44 - from} 22` }, shapes), text);
  const mark = (kind, waiting) => drawMark({ kind, waiting, mode: 'X' }, { count: 1 },
    kind === 'INSERT_INTENTION' ? 28 : -4, kind === 'GAP' ? 46 : 34, 11);
  return [
    Object.entries(KINDS).map(([kind, name]) =>
      sample(name, kind === 'GAP' || kind === 'NEXT_KEY' ? 0 : 22, mark(kind, false))),
    sample('waiting', 0, mark('GAP', true)),
    sample('delete-marked', 14,
      svg('rect', { class: 'key deleted', x: 16, y: 2, width: 24, height: 18, rx: 3 }),
      svg('text', { class: 'deleted', x: 21, y: 15 }, 'id')),
  ];
}

/** The connections on a ring, with an arrow from each waiter to what it waits for. */
function drawGraph(edges, victim, colourOf) {
  const names = [...new Set(edges.flatMap(edge => [edge.waiter, edge.holder]))].sort();
  const height = names.length > 2 ? 130 + 14 * names.length : 96;
  const radius = name => Math.max(18, clipped(name, 12).length * CHARACTER / 2 + 7);
  const place = name => {
    const angle = Math.PI * (1 + 2 * names.indexOf(name) / names.length);
    return [150 + 95 * Math.cos(angle), height / 2 + (height / 2 - 38) * Math.sin(angle)];
  };
  const arrow = edge => {
    const [from, to] = [place(edge.waiter), place(edge.holder)];
    const bend = [(from[0] + to[0]) / 2 + (to[1] - from[1]) / 4,
      (from[1] + to[1]) / 2 - (to[0] - from[0]) / 4];
    const rim = (centre, name) => {
      const angle = Math.atan2(bend[1] - centre[1], bend[0] - centre[0]);
      return [centre[0] + (radius(name) + 4) * Math.cos(angle), centre[1] + 22 * Math.sin(angle)];
    };
    const tip = rim(to, edge.holder);
    const degrees = Math.atan2(tip[1] - bend[1], tip[0] - bend[0]) * 180 / Math.PI;
    return svg('g', { style: colourOf(edge.waiter) },
      svg('path', { class: 'arrow', d: `M${rim(from, edge.waiter)} Q${bend} ${tip}` }),
      svg('path', {
        d: 'M2,0 l-12,-6 v12 z', fill: 'currentColor',
        transform: `translate(${tip}) rotate(${degrees})`,
      }));
  };
  const node = name => {
    const [cx, cy] = place(name);
    return svg('g', { style: colourOf(name) },
      svg('ellipse', { class: 'dot hollow', cx, cy, rx: radius(name), ry: 18 }),
      svg('text', { x: cx, y: cy + 4, 'text-anchor': 'middle' }, clipped(name, 12)),
      name === victim &&
        svg('text', { class: 'alarm', x: cx, y: cy + 34, 'text-anchor': 'middle' }, 'victim'));
  };
  return svg('svg', { width: 300, height, role: 'img', 'aria-label': 'Wait-for graph' },
    edges.map(arrow), names.map(node));
}
