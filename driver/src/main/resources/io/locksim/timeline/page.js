// The timeline and the stepping. The data is what `run --json` prints, with scenes.

const MOST_ROWS = 8;
const COLOURS = 6;
const byId = id => document.getElementById(id);
const put = (id, ...children) => filled(emptied(byId(id)), {}, children);
const chronicles = JSON.parse(byId('data').textContent);
let chronicle;
let frames;
let position;

function emptied(element) {
  element.replaceChildren();
  return element;
}

function colourOf(name) {
  const place = chronicle.connections.indexOf(name);
  return `color: var(--${place < 0 ? 'faint' : 'owner' + place % COLOURS})`;
}

const named = name => html('span', { class: 'owner', style: colourOf(name) }, name);
const faint = (...text) => html('p', { class: 'faint' }, text);
const code = text => html('span', { class: 'code' }, text);
const row = (tag, cells, attributes = {}) =>
  html('tr', attributes, cells.map(cell => html(tag, {}, cell)));

/** A deadlock is over by the end of its step, so it is drawn on the scene before it. */
function sceneOfDeadlock(before, cycle) {
  const scene = structuredClone(before);
  for (const { index, key, mark } of cycle.locks) {
    const slot = scene.indexes.find(line => line.name === index)?.slots
      .find(candidate => (key === null ? isSupremum(candidate) : candidate.key === key));
    if (slot && !slot.marks.some(other => laneOf(other) === laneOf(mark) && other.kind === mark.kind))
      slot.marks.push(mark);
  }
  return scene;
}

/** The set-up is one frame, each step one, and each deadlock one more. */
function framesOf(steps) {
  const setUp = steps.slice(0, Math.max(0, steps.findIndex(step => step.connection)));
  let scene = setUp.at(-1)?.scene;
  let number = 0;
  const all = setUp.length ? [{ label: '', setUp, scene, waits: [] }] : [];
  for (const step of steps.slice(setUp.length)) {
    const label = step.connection ? String(++number) : '';
    for (const cycle of step.deadlocks)
      all.push({ label, step, cycle, scene: scene && sceneOfDeadlock(scene, cycle), waits: cycle.edges });
    scene = step.scene;
    all.push({ label: step.deadlocks.length ? '' : label, step, scene, waits: step.waits });
  }
  return all;
}

function resultOf(result) {
  return html('div', { class: result.error ? 'alarm' : 'faint' }, clipped(result.summary, 110));
}

function cellOf({ step, cycle, waits }, name) {
  const own = step.connection === name;
  const result = !cycle && step.results.find(candidate => candidate.connection === name);
  const holders = [...new Set(waits.filter(edge => edge.waiter === name).map(edge => edge.holder))];
  return [
    own && (cycle || !step.deadlocks.length) &&
      html('div', { class: 'code', style: colourOf(name) }, clipped(step.sql, 300)),
    result && !own && html('div', {}, 'goes on:'),
    result && resultOf(result),
    own && cycle && html('div', { class: 'alarm' }, 'DEADLOCK'),
    own && !cycle && !result &&
      html('b', {}, holders.length ? `waits for ${holders.join(', ')}` : 'has not ended'),
    own && step.difference && html('div', { class: 'alarm' }, 'differs from the recording'),
  ];
}

function timelineRow(frame, place) {
  const wide = text => html('td', { colspan: chronicle.connections.length, class: 'faint' }, text);
  const element = html('tr', {}, html('td', {}, frame.label),
    frame.setUp ? wide('Set-up')
      : frame.step.connection ? chronicle.connections.map(name => html('td', {}, cellOf(frame, name)))
        : wide([code(clipped(frame.step.sql, 300)), frame.step.results.map(resultOf)]));
  element.addEventListener('click', () => show(place));
  return element;
}

const lockLine = lock => html('p', {}, named(lock.owner), lock.waiting ? ' wants ' : ' takes ',
  code(lock.lock), lock.why && html('span', { class: 'faint' }, ` (${lock.why})`));

function storyOf({ setUp, step, cycle }) {
  if (setUp) {
    return [setUp.map(each => each.comment && html('p', {}, each.comment)),
      setUp.slice(0, 20).map(each => html('p', { class: 'code' }, clipped(each.sql, 300))),
      setUp.length > 20 && faint(`and ${setUp.length - 20} more`)];
  }
  if (cycle) {
    return [html('p', { class: 'alarm' }, `Deadlock. The victim is ${cycle.victim}.`),
      html('p', { class: 'code' }, cycle.explanation.replace(/ (for|from): /g, '\n      $1: '))];
  }
  return [
    step.comment && html('p', {}, step.comment),
    html('p', {}, step.connection && [named(step.connection), '> '], code(clipped(step.sql, 2000))),
    step.taken.map(lockLine),
    step.results.map(result => [
      html('p', { class: result.error ? 'alarm' : '' }, named(result.connection), ': ', result.summary),
      result.rows.length > 0 && html('div', { class: 'scroll' }, html('table', { class: 'code' },
        row('th', result.columns), result.rows.slice(0, MOST_ROWS).map(values => row('td', values)))),
      result.rows.length > MOST_ROWS && faint(`and ${result.rows.length - MOST_ROWS} more`)]),
    Object.entries(step.released).map(([name, count]) =>
      html('p', {}, named(name), ` releases ${count} lock${count === 1 ? '' : 's'}`)),
    step.difference && [html('p', { class: 'alarm' }, 'Differs from the recording'),
      html('table', { class: 'code' }, row('th', ['recorded', 'now']),
        row('td', [step.difference.recorded.join('\n'), step.difference.actual.join('\n')]))],
  ];
}

function versionsOf(table) {
  const versionRow = (version, age, all) => row('td', [
    code(version.values ? version.values.join(', ') : `${version.key}: ${version.writer ? 'deleted' : 'no row'}`),
    version.writer ? [named(version.writer), version.committed ? '' : ', uncommitted'] : 'set-up',
    version.seenBy.map(name => [named(name), ' ']),
  ], { class: age < all.length - 1 ? 'older' : '' });
  return [
    html('div', { class: 'scroll' }, html('table', {},
      row('th', [code(clipped(`${table.name} (${table.columns.join(', ')})`, 48)), 'written by', 'seen by']),
      table.rows.map(versions => versions.map(versionRow)))),
    table.omitted > 0 && faint(`and ${table.omitted.toLocaleString('en')} more rows`),
  ];
}

function show(wanted) {
  position = Math.max(0, Math.min(frames.length - 1, wanted));
  const frame = frames[position];
  if (!frame) return;
  const { scene, waits, cycle } = frame;
  const room = byId('indexes').clientWidth;
  [...byId('timeline').rows].slice(1).forEach((element, place) => {
    if (place !== position) return element.removeAttribute('aria-current');
    element.setAttribute('aria-current', 'step');
    element.scrollIntoView({ block: 'nearest' });
  });
  put('position', frame.setUp ? 'set-up' : cycle ? 'deadlock' : frame.label ? `step ${frame.label}` : 'afterwards');
  byId('back').disabled = position === 0;
  byId('next').disabled = position === frames.length - 1;
  put('story', storyOf(frame));
  put('indexes', scene
    ? scene.indexes.map(line =>
      [html('h3', {}, line.name), html('div', { class: 'scroll' }, drawIndex(line, colourOf, room))])
    : faint('Indexes, waits and versions can be drawn only for a run on locksim itself.'));
  put('graph', waits.length ? drawGraph(waits, cycle?.victim, colourOf) : scene && faint('Nobody waits.'),
    !cycle && waits.map(edge => html('p', {}, named(edge.waiter), ' waits for ', named(edge.holder),
      edge.queued ? ', which queued earlier for ' : ', which holds ', code(edge.holds))));
  put('versions', scene && (scene.tables.length ? scene.tables.map(versionsOf) : faint('No row has been changed.')));
  put('locks', !cycle && scene?.locks.length > 0 && [html('h2', {}, 'All locks'), html('table', {},
    scene.locks.map(lock =>
      row('td', [named(lock.owner), lock.waiting ? html('b', {}, 'waits') : 'holds', code(lock.lock), lock.why])))]);
}

/** It opens on the first deadlock, or else at the start. */
function choose(which) {
  chronicle = chronicles[which];
  frames = framesOf(chronicle.steps);
  document.title = `${chronicle.name} - locksim`;
  put('title', chronicle.name);
  put('verdict', chronicle.verdict);
  put('timeline', row('th', ['', ...chronicle.connections.map(named)]), frames.map(timelineRow));
  byId('timeline').style.minWidth = `${chronicle.connections.length * 130}px`;
  show(frames.findIndex(frame => frame.cycle));
}

put('legend', drawLegend());
put('scenarios', chronicles.map(each => html('option', {}, each.name)));
byId('scenarios').hidden = chronicles.length < 2;
byId('scenarios').addEventListener('change', event => choose(event.target.selectedIndex));
byId('back').addEventListener('click', () => show(position - 1));
byId('next').addEventListener('click', () => show(position + 1));
window.addEventListener('resize', () => show(position));
document.addEventListener('keydown', event => {
  const target = {
    ArrowLeft: position - 1, ArrowUp: position - 1, ArrowRight: position + 1, ArrowDown: position + 1,
    Home: 0, End: Infinity,
  }[event.key];
  if (target === undefined || event.altKey || event.metaKey || event.target.tagName === 'SELECT') return;
  event.preventDefault();
  show(target);
});
choose(0);
