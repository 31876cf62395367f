// Prints Markdown tables, which go into docs/performance.md as they are.
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeading(...cells) {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

export function againstGoal(ratio, goal) {
  const figure = ratio.toFixed(ratio < 0.2 ? 3 : 2);
  if (goal === undefined) return figure;
  return `${figure} (${ratio <= goal ? 'goal' : 'misses'} ${goal})`;
}

/** The contenders take turns, so that a slow spell of the machine does not fall on one of them. */
export async function inTurns(contenders, runs, measure) {
  const results = contenders.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, contender] of contenders.entries()) results[index].push(await measure(contender));
  }
  return results;
}
