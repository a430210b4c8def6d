import { getMedian } from './report.js'

const ROW = 26
const LEFT = 160
const WIDTH = 410

/** A bar chart of one workload's median rates, as SVG. */
export function drawChart(title, figures) {
  const bars = Object.entries(figures)
    .filter(([name]) => !name.endsWith(' again'))
    .map(([name, rounds]) => ({ name, rate: getMedian(rounds, 'rate') }))
    .sort((a, b) => b.rate - a.rate)
  const rows = bars.map(({ name, rate }, index) => {
    const [y, width] = [40 + index * ROW, Math.round((rate / bars[0].rate) * WIDTH)]
    return `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${name}</text>
<rect x="${LEFT}" y="${y}" width="${width}" height="19" fill="${name.startsWith('hoplet') ? '#1a7f5a' : '#a9b1ba'}"/>
<text x="${LEFT + width + 6}" y="${y + 14}">${Math.round(rate).toLocaleString('en')}</text>`
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="${50 + bars.length * ROW}" font-family="sans-serif" font-size="13">
<title>${title}</title>
<rect width="100%" height="100%" fill="white"/>
<text x="${LEFT}" y="24" font-weight="bold">${title}</text>
${rows.join('\n')}
</svg>
`
}
