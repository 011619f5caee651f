// Generates TOML with few names, so that tables are often reopened and keys often clash. Comments start with `# note`.
import fc from 'fast-check'

const name = fc.constantFrom('a', 'b', 'c', 'd-1', '7', '"a"', "'e.f'", '"é ]"', '""')
const key = fc
  .tuple(fc.array(name, { minLength: 1, maxLength: 3 }), fc.constantFrom('.', ' . '))
  .map(([names, dot]) => names.join(dot))
const comment = fc.nat(9999).map((number) => `# note ${number} "[`)
const lineEnd = fc.oneof(
  fc.constantFrom('\n', '\n\n'),
  comment.map((each) => ` ${each}\n`),
)
const scalar = fc.constantFrom(
  ...'0 -17 +1_000 0xfF 0b11 1234567890123456789 1.5 -2e-3 true false'.split(' '),
  ...['""', '"# \\"\\t\\u00e9😀"', "'C:\\x ${y}`'", '"""\n[a]\n# b\\\n  c"""""', "'''\n'x'\n'''"],
)
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, scalar, tie('array'), tie('table')),
  array: fc
    .array(fc.tuple(tie('value'), fc.oneof(fc.constant(' '), lineEnd)), { maxLength: 3 })
    .map((items) => `[${items.map(([item, gap]) => `${item},${gap}`).join('')}]`),
  table: fc.array(tie('pair'), { maxLength: 2 }).map((pairs) => `{ ${pairs.join(', ')} }`),
  pair: fc.tuple(key, tie('value')).map((parts) => parts.join(' = ')),
}))
const pair = fc.tuple(key, value).map((parts) => parts.join(' = '))
const header = fc.tuple(key, fc.boolean()).map(([each, isArray]) => (isArray ? `[[${each}]]` : `[ ${each} ]`))

export const randomToml = fc
  .array(fc.tuple(fc.oneof(pair, pair, header, comment), lineEnd), { maxLength: 9 })
  .map((lines) => lines.flat().join(''))
