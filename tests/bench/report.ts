export function percentile(samples, share) {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

export const median = (samples) => percentile(samples, 0.5);

/** The mean of the middle half. A median would jump by whole frames. */
export function typical(samples) {
  const quarter = Math.floor(samples.length / 4);
  const middle = samples.toSorted((a, b) => a - b).slice(quarter, samples.length - quarter);
  return middle.reduce((sum, one) => sum + one, 0) / middle.length;
}

export const time = (ms) => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);

/** Collects the rows of the table, and prints each as it comes. */
export function createReport() {
  const rows = [];

  function add(what, figure, target = '', isMet = undefined) {
    const verdict = isMet === undefined ? '' : isMet ? 'met' : 'MISSED';
    rows.push(`| ${what} | ${figure} | ${target} | ${verdict} |`);
    console.log(rows.at(-1));
  }

  return {
    add,
    /** A time beside the time that it is compared with. */
    ratio(what, ms, otherName, otherMs, most) {
      const ratio = ms / otherMs;
      const figure = `${time(ms)}; ${otherName} ${time(otherMs)}; ${ratio.toFixed(2)}×`;
      if (most) add(what, figure, `${most}×`, ratio <= most);
      else add(what, figure);
    },
    table: () => ['| What | Figure | At most | |', '| --- | --- | --- | --- |', ...rows].join('\n'),
  };
}
