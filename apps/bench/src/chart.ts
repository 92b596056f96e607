import type { Table } from "./table.js";

const WIDTH = 640;
const LEFT = 150;
const RIGHT = 60;
const TOP = 40;
const ROW = 26;

/** An SVG bar chart of the last column of the speed tables: the lead over the fastest peer on each workload. */
export function leadChart(tables: readonly Table[]): string {
  const bars = tables.flatMap(({ rows }) =>
    rows.slice(0, -1).map((row) => ({ name: row[0], label: row[row.length - 1] })),
  );
  const unit = (WIDTH - LEFT - RIGHT) / Math.max(...bars.map(({ label }) => Number.parseFloat(label)));
  const bottom = TOP + ROW * bars.length;
  const drawn = bars.map(({ name, label }, i) => {
    const y = TOP + ROW * i;
    const width = Math.round(unit * Number.parseFloat(label));
    return (
      `<text x="${LEFT - 8}" y="${y + 15}" text-anchor="end">${name}</text>` +
      `<rect x="${LEFT}" y="${y}" width="${width}" height="20" rx="2" fill="#2f7fb8"/>` +
      `<text x="${LEFT + width + 6}" y="${y + 15}">${label}</text>`
    );
  });
  const level = Math.round(LEFT + unit);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 26}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LEFT}" y="24" font-weight="bold">Ringwork's speed, as a multiple of the fastest peer's</text>`,
    ...drawn,
    `<path d="M${level} ${TOP - 4}V${bottom + 2}" stroke="#222" stroke-dasharray="3 3"/>`,
    `<text x="${level}" y="${bottom + 17}" text-anchor="middle">fastest peer</text>`,
    "</svg>\n",
  ].join("\n");
}
