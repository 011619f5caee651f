// Arbitrary values, and arbitrary ways of writing them, for property tests.
import fc from 'fast-check'
import { caseCount } from './platform.js'

export const SEEDED = { seed: 2009, numRuns: caseCount(400) }

const awkward = [
  '',
  '__proto__',
  'a.b',
  'a',
  'true',
  '404',
  '$extends',
  '// x',
  '/* x',
  '#x',
  '`${a}`',
  "it's",
  '"',
  '\\',
  '@unset',
  '@replace',
  'a-',
  '\u2028',
  '\ud800',
  'é😀',
]
export const key = fc.oneof(
  fc.constantFrom(...awkward),
  fc.stringMatching(/^[a-e]{1,3}$/),
  fc.string({ unit: 'binary', maxLength: 5 }),
)

const largeInteger = fc.bigInt({ min: 2n ** 53n, max: 2n ** 90n })
export const scalar = fc.oneof(
  key,
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  largeInteger,
  largeInteger.map((each) => -each),
  fc.constantFrom(true, false, null),
)

export const { value, container } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4, depthIdentifier: 'value' }, scalar, tie('container')),
  container: fc.oneof(
    fc.array(tie('value'), { maxLength: 5 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 5 }).map(Object.fromEntries),
  ),
}))

const isDictionary = (part) => part !== null && typeof part === 'object' && !Array.isArray(part)

/** Writes a value with a random choice of every spelling, space and comment that the language allows. */
function scribble(root, choices, lineEnd, withReferences) {
  let used = 0
  const pick = (...options) => options[choices[used++ % choices.length] % options.length]
  const comment = () =>
    pick(`// c${used}${lineEnd}`, `# c${used} '${lineEnd}`, `/* c${used} ] */`, `/* c${used}${lineEnd} */`)
  const gap = () =>
    pick(' ', ' ', ' ', lineEnd, `${lineEnd}  `, lineEnd + lineEnd, '\t', ` ${comment()}`, `${lineEnd}${comment()}`)
  const maybeGap = () => pick('', '', ' ', gap())
  const string = (text) => (/^\w*$/.test(text) ? pick(`'${text}'`, `"${text}"`) : JSON.stringify(text))
  const members = (holder) =>
    Object.entries(holder)
      .map(([name, part]) => {
        const head = /^\w+$/.test(name) ? pick(name, string(name)) : string(name)
        const entry = Array.isArray(holder) ? '' : head + pick(gap(), `${maybeGap()}=${maybeGap()}`, `:${maybeGap()}`)
        const isMarked = withReferences && entry && isDictionary(part) && pick(false, false, true)
        const written = isMarked ? `@replace${maybeGap()}${write(part, false)}` : write(part, true)
        return entry + written + pick(gap(), `,${maybeGap()}`, `${maybeGap()},${gap()}`)
      })
      .join('')
  function write(part, mayRefer) {
    if (mayRefer && withReferences && pick(0, 1, 2, 3, 4) === 0)
      return `nowhere${maybeGap()}??${maybeGap()}${write(part, false)}`
    if (typeof part === 'string')
      return withReferences && /^\w*$/.test(part)
        ? pick(`\`\${${pick('', '@url ')}nowhere ?? '${part}'}\``, string(part))
        : string(part)
    if (typeof part === 'number')
      return Object.is(part, -0)
        ? '-0'
        : pick(part.toExponential(), Math.abs(part) < 1e15 ? part : part.toExponential())
    if (part === null || typeof part !== 'object') return `${part}`
    const [opener, closer] = Array.isArray(part) ? '[]' : pick('{}', '{}', '()')
    return opener + maybeGap() + members(part) + closer
  }
  return maybeGap() + (Array.isArray(root) || pick(true, false) ? write(root, false) : members(root)) + maybeGap()
}

export const documentOf = (values, withReferences) =>
  fc
    .tuple(values, fc.array(fc.nat(1000), { minLength: 40, maxLength: 40 }), fc.constantFrom('\n', '\r\n'))
    .map(([data, choices, lineEnd]) => ({ data, lineEnd, text: scribble(data, choices, lineEnd, withReferences) }))
