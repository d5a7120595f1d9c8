// Times contestants in turns in one process, so that a busy or throttled machine slows them alike.

/** A seeded source of numbers in [0, 1): a Weyl sequence through the MurmurHash3 finaliser. */
export const seededRandom = (seed) => () => {
  seed = (seed + 0x9e3779b9) | 0
  let mixed = Math.imul(seed ^ (seed >>> 16), 0x85ebca6b)
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Three significant digits, in the unit that fits. */
export const formatTime = (nanos) => {
  const [scale, unit] = nanos < 1e3 ? [1, "ns"] : nanos < 1e6 ? [1e3, "µs"] : nanos < 1e9 ? [1e6, "ms"] : [1e9, "s"]
  return `${Number((nanos / scale).toPrecision(3))} ${unit}`
}

/** Prints a figure, and whether its target holds if it has one. */
export const report = (label, text, holds) => {
  console.log(`  ${label.padEnd(58)} ${text}${holds === undefined ? "" : holds ? "  ok" : "  MISSED"}`)
}

/** Through JSON, strings are flat and not shared, as those of a request or a file are. */
export const flattened = (data) => JSON.parse(JSON.stringify(data))

/**
 * Runs each contestant once a round, after warming up. Gives each one's median time for an operation, and the median of
 * its time over the first contestant's.
 *
 * A contestant is `{ run, verify, operations?, prepare? }`. `run(prepare())` is timed and may be async; `verify` gets
 * every answer and throws on a wrong one.
 */
export const measure = async (contestants, { operations = 1, rounds = 9, warmUps = 2 } = {}) => {
  const times = contestants.map(() => [])
  for (let round = -warmUps; round < rounds; round++) {
    for (const [index, contestant] of contestants.entries()) {
      const input = await contestant.prepare?.()
      const start = performance.now()
      const answer = await contestant.run(input)
      const nanos = ((performance.now() - start) * 1e6) / (contestant.operations ?? operations)
      contestant.verify(answer)
      if (round >= 0) times[index].push(nanos)
    }
  }
  return times.map((own) => ({ nanos: median(own), ratio: median(own.map((nanos, round) => nanos / times[0][round])) }))
}

/**
 * Measures contestants that also have a `name`, and perhaps a `target`: how many times faster the first must be than
 * this one. Prints the figures, and returns the ratios by name.
 */
export const compare = async (title, contestants, settings) => {
  console.log(title)
  const figures = await measure(contestants, settings)
  for (const [index, { name, target }] of contestants.entries()) {
    const { nanos, ratio } = figures[index]
    const beside = index === 0 ? "" : `  ${ratio.toFixed(2)}×${target === undefined ? "" : ` (target ${target}×)`}`
    report(name, formatTime(nanos).padStart(9) + beside, target === undefined ? undefined : ratio >= target)
  }
  return Object.fromEntries(contestants.map(({ name }, index) => [name, figures[index].ratio]))
}
