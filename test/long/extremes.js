// Inputs at and past the limits. The tests check what comes of them, and the benchmark checks how they scale.
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n')

export const pastTheLimits = {
  'a million open brackets': ['max-depth', () => '['.repeat(1e6)],
  'a million open templates': ['max-depth', () => `a = ${'`${x ?? '.repeat(1e6)}`],
  'arrays that double sixty times': [
    'max-expansion',
    () => `a0 = [1]\n${lines(60, (n) => `a${n + 1} = [a${n}, a${n}]`)}`,
  ],
  'templates that double sixty times': [
    'max-expansion',
    () => `a0 = 'x'\n${lines(60, (n) => `a${n + 1} = \`\${a${n}}\${a${n}}\``)}`,
  ],
  'a projection over doubling arrays': [
    'max-expansion',
    () => `x = a60.n a0 = [{ n = 1 }]\n${lines(60, (n) => `a${n + 1} = [a${n}, a${n}]`)}`,
  ],
  'one projection, many times': [
    'max-expansion',
    () => `l [${'{ n = 1 }'.repeat(20_000)}]\n${lines(20_000, (n) => `x${n} = l.n`)}`,
  ],
  'many projections': [
    'max-expansion',
    () => `l [${'{ n = 1 }'.repeat(20_000)}]\n${lines(20_000, (n) => `x${n} = l.n${n}`)}`,
  ],
  'projections of projections': [
    'max-expansion',
    () => `l [${'0 '.repeat(4000)}]\n${lines(4000, (n) => `p${n} = l.k${n} q${n} = p${n}.x`)}`,
  ],
  'references that nest 100,000 deep': ['max-depth', () => `${lines(1e5, (n) => `a${n} = [a${n + 1}]`)} a100000 = 1`],
  'a cycle of 100,000 links': ['reference-cycle', () => lines(1e5, (n) => `a${n} = a${(n + 1) % 1e5}`)],
}

/** Each has the size at which it is measured as 10×, and a function from a size to its text. */
export const withinTheLimits = {
  'a chain of references': [100_000, (size) => `${lines(size, (n) => `a${n} = a${n + 1}`)}\na${size} = 1`],
  'keys in a dictionary': [100_000, (size) => lines(size, (n) => `key${n} = ${n}`)],
  'one line': [1_000_000, (size) => `a [${"1, 'x', ".repeat(size / 2)}]`],
  'dots in a path': [20_000, (size) => `'k.k' = 1 k = loop${'.loop'.repeat(size)}.n`],
  'names over nested arrays': [16_000, (size) => `m [${'[]'.repeat(size)}] x = m${'.a'.repeat(size)} n = 1`],
  'references with no match': [50_000, (size) => lines(size, (n) => `key${n} = kye${n}`)],
  'misses on one line': [50_000, (size) => lines(size, (n) => `key${n} = kye${n}`).replaceAll('\n', ' ')],
}

export const loopingHost = { n: 1 }
loopingHost.loop = loopingHost
