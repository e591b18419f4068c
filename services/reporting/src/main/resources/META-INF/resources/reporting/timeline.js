import { empty, h, svg } from './dom.js';

const [LEFT, RIGHT, LANE, DAY] = [190, 980, 19, 86400000];
const COLOURS = { Doses: '#0072b2', Scans: '#009e73', Events: '#d55e00', Labs: '#566070', Milestones: '#000000' };

const day = (text) => (/^\d{4}-\d\d-\d\d/.test(text ?? '') ? Date.parse(text.slice(0, 10)) / DAY : NaN);

/** What the timeline shows of a record, if anything. */
function item({ domain, values: v }) {
  const grade = v.AETOXGR ? `grade ${v.AETOXGR}` : v.AESEV?.toLowerCase();
  const abnormal = Number(v.LBSTRESN) > Number(v.LBSTNRHI) || Number(v.LBSTRESN) < Number(v.LBSTNRLO);
  switch (domain) {
    case 'EX':
      return {
        group: 'Doses',
        lane: v.EXTRT,
        start: v.EXSTDTC,
        end: v.EXENDTC,
        note: `${v.EXDOSE ?? '?'} ${v.EXDOSU ?? ''}`,
      };
    case 'RS':
      return (
        v.RSTESTCD?.toUpperCase() === 'OVRLRESP' && {
          group: 'Scans',
          lane: [v.RSEVALID ?? v.RSEVAL ?? 'Investigator', v.RSCAT].filter(Boolean).join(', '),
          start: v.RSDTC,
          label: v.RSSTRESC,
        }
      );
    case 'TR':
      return { group: 'Scans', lane: 'Lesions measured', start: v.TRDTC, merge: true, note: v.VISIT };
    case 'AE':
      return {
        group: 'Events',
        lane: v.AEDECOD ?? v.AETERM,
        start: v.AESTDTC,
        end: v.AEENDTC,
        open: !v.AEENDTC,
        label: grade,
        note: /^y(es)?$/i.test(v.AESER ?? '') ? 'serious' : '',
      };
    case 'LB':
      return {
        group: 'Labs',
        lane: abnormal ? 'Outside the range' : 'Within the range, or no range',
        start: v.LBDTC,
        merge: true,
        note: `${v.LBTESTCD} ${v.LBSTRESC ?? v.LBSTRESN ?? ''}`,
      };
    case 'DS':
      return { group: 'Milestones', lane: v.DSDECOD, start: v.DSSTDTC };
    case 'DM':
      return v.DTHDTC && { group: 'Milestones', lane: 'Death', start: v.DTHDTC };
    default:
      return null;
  }
}

function marks(items, x, y) {
  const merged = new Map();
  items.forEach((one, i) => {
    const key = one.merge ? day(one.start) : `${i}.`;
    merged.set(key, { ...one, note: [...new Set([...(merged.get(key)?.note ?? []), one.note])] });
  });
  return [...merged.values()].map((one) => {
    const from = x(day(one.start));
    const to = one.open ? RIGHT : Math.max(from, x(day(one.end)) || from);
    const words = [
      one.lane,
      one.label,
      `${one.start}${one.end ? ` to ${one.end}` : ''}`,
      one.open && 'no end date',
      one.note.filter(Boolean).join(', '),
    ];
    return svg(
      'g',
      {},
      svg('title', {}, words.filter(Boolean).join(' · ')),
      svg('rect', {
        x: from - 3,
        y: y - 4,
        width: to - from + 6,
        height: 8,
        rx: 4,
        fill: COLOURS[one.group],
        opacity: one.open ? 0.4 : 1,
      }),
      one.label && svg('text', { x: from - 2, y: y - 5.5, 'font-size': 8.5 }, one.label),
    );
  });
}

export function timeline(records) {
  const all = records.map(item).filter(Boolean);
  const items = all.filter((one) => !Number.isNaN(day(one.start)));
  if (!items.length) return empty('No record of this subject has a complete date.');
  const days = items.flatMap((one) => [day(one.start), day(one.end)]).filter(Number.isFinite);
  const [first, last] = [Math.min(...days) - 3, Math.max(...days) + 10];
  const x = (at) => LEFT + ((at - first) / (last - first)) * (RIGHT - LEFT);
  const rows = [];
  let y = 22;
  for (const group of Object.keys(COLOURS)) {
    const own = items.filter((one) => one.group === group).sort((a, b) => day(a.start) - day(b.start));
    if (own.length) rows.push(svg('text', { x: 0, y: (y += LANE) + 3, 'font-size': 11, 'font-weight': 700 }, group));
    for (const lane of new Set(own.map((one) => one.lane ?? '(not named)'))) {
      y += LANE;
      rows.push(
        svg('line', { x1: LEFT, x2: RIGHT, y1: y, y2: y, stroke: '#eceff3' }),
        svg('text', { x: 8, y: y + 3, 'font-size': 9.5 }, lane.length > 30 ? `${lane.slice(0, 29)}…` : lane),
        marks(
          own.filter((one) => (one.lane ?? '(not named)') === lane),
          x,
          y,
        ),
      );
    }
  }
  const ticks = [0, 1, 2, 3, 4, 5, 6]
    .map((i) => Math.round(first + 3 + (i * (last - first - 3)) / 7))
    .map((at) => [
      svg('line', { x1: x(at), x2: x(at), y1: 18, y2: y + 10, stroke: '#d8dde4' }),
      svg(
        'text',
        { x: x(at), y: 12, 'font-size': 10, 'text-anchor': 'middle' },
        new Date(at * DAY).toISOString().slice(0, 10),
      ),
    ]);
  return h(
    'div',
    {},
    svg(
      'svg',
      { viewBox: `0 0 1000 ${y + 14}`, role: 'img', 'aria-label': 'Doses, scans, events and labs over time' },
      ticks,
      rows,
    ),
    h(
      'p',
      { class: 'footnote' },
      'As recorded, with no imputation. A pale bar has no end date. Point at a mark for its values.',
      all.length > items.length && ` ${all.length - items.length} record(s) with no complete date are not drawn.`,
    ),
  );
}
