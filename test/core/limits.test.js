import fs from 'node:fs'
import path from 'node:path'
import { loadConfigSync, parse } from 'jeson'
import { secret } from 'jeson/schema'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { loopingHost, pastTheLimits, withinTheLimits } from '../long/extremes.js'
import { checkout, failure, node, project, refusal, script } from '../support/index.js'
import { caseCount } from '../support/platform.js'

const OPTION_OF = { 'max-depth': 'maxDepth', 'max-expansion': 'maxExpansion', 'reference-cycle': 'cycle' }

test.each(Object.keys(pastTheLimits))('%s is a short error under a 512 MB heap', (name) => {
  const [code, make] = pastTheLimits[name]
  const cwd = project({ 'app.jes': make() })
  const { stdout, stderr } = script(
    `import fs from 'node:fs'
    import { loadConfigSync, parse } from 'jeson'
    const cwd = ${JSON.stringify(cwd)}
    for (const read of [() => parse(fs.readFileSync(cwd + '/app.jes')), () => loadConfigSync({ cwd })]) {
      try { read() } catch (error) { console.log(JSON.stringify([error.diagnostics[0].code, error.message])) }
    }`,
    { flags: ['--max-old-space-size=512'] },
  )
  expect(stderr).toBe('')
  const expected = [code, expect.stringContaining(OPTION_OF[code])]
  expect(stdout.trim().split('\n').map(JSON.parse)).toEqual([expected, expected])
  expect(stdout.length).toBeLessThan(2000)
})

test('each limit is exact, and has its option', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)
  const codeOf = (text, options) => failure(() => parse(text, options)).diagnostics[0].code
  expect(parse(nested(256))).toHaveLength(1)
  expect(codeOf(nested(257))).toBe('max-depth')
  expect(parse('a [1] b [a]', { maxDepth: 3 }).b).toEqual([[1]])
  expect(codeOf('a [1] b [a]', { maxDepth: 2 })).toBe('max-depth')
  expect(codeOf(nested(1e5), { maxDepth: Infinity })).toBe('max-depth')
  expect(parse('a [1 2] b = a c = a', { maxExpansion: 6 }).c).toEqual([1, 2])
  expect(codeOf('a [1 2] b = a c = a', { maxExpansion: 5 })).toBe('max-expansion')
  expect(parse('a = 1', { maxSize: 5 })).toEqual({ a: 1 })
  expect(codeOf('a = 1', { maxSize: 4 })).toBe('max-size')
})

test.each([
  ['{ z = 1 }', `b { ${Array.from({ length: 3000 }, (_, n) => `k${n} = 0`).join(' ')} }`],
  ['+= [1]', `b [${'0 '.repeat(3000)}]`],
])('%s over thousands of references to one large value is an error under a 512 MB heap', (later, base) => {
  const each = (rest) => Array.from({ length: 3000 }, (_, n) => `a${n} ${rest}`).join('\n')
  const cwd = project({ 'app.jes': `${base}\n${each('= b')}`, 'app.local.jes': each(later) })
  const program = `import { loadConfig } from 'jeson'
    await loadConfig({ cwd: ${JSON.stringify(cwd)} }).catch((error) => console.log(error.diagnostics[0].code))`
  expect(script(program, { flags: ['--max-old-space-size=512'] }).stdout).toBe('max-expansion\n')
})

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n')
const anchored = `b: &b\n${lines(3000, (n) => `  k${n}: 0`)}\n`
const ALIASED = {
  'aliases of a map': anchored + lines(3000, (n) => `a${n}: *b`),
  'aliases in a list': `${anchored}list:\n${lines(3000, () => '  - *b')}`,
  'aliases of aliases': `n0: &n0 { x: 0 }\n${lines(20, (n) => `n${n + 1}: &n${n + 1} { l: *n${n}, r: *n${n} }`)}`,
  'aliases of a long string': `b: &b ${'x'.repeat(100_000)}\n${lines(3000, (n) => `a${n}: *b`)}`,
  'merges of a map that holds a map': `b: &b\n  inner:\n${lines(3000, (n) => `    k${n}: 0`)}\n${lines(3000, (n) => `a${n}: { <<: *b }`)}`,
}

test.each(Object.keys(ALIASED))('a remote YAML text with many %s fits a 128 MB heap', (name) => {
  const cwd = project({ 'next.yaml': `port: two\n${ALIASED[name]}\n` })
  const { stdout, stderr } = script(
    `import { once } from 'node:events'
    import fs from 'node:fs'
    import http from 'node:http'
    import { loadConfig } from 'jeson'
    import { fromUrl } from 'jeson/remote'
    import { z } from 'zod'
    const cwd = ${JSON.stringify(cwd)}
    let text = 'port: 1'
    const server = http.createServer((_, response) => response.end(text)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const remote = [fromUrl('http://127.0.0.1:' + server.address().port + '/app.yaml')]
    const port = async (schema) =>
      (await loadConfig({ cwd, files: [], remote, remoteCache: cwd + '/cache', schema, onWarning() {} })).config.port
    const refusing = z.object({ port: z.int() })
    await port(refusing)
    text = fs.readFileSync(cwd + '/next.yaml')
    console.log(await port(refusing), await port(z.object({ port: z.string() })), await port(undefined))
    await port(z.looseObject({}))
    server.close()
    server.closeAllConnections()`,
    { flags: ['--max-old-space-size=128'] },
  )
  expect({ stdout, stderr }).toEqual({ stdout: '1 two two\n', stderr: '' })
})

const manyAliases = `${anchored}list: [*b, *b, *b, *b]\n`
const loadYaml = (text, options) =>
  loadConfigSync({ cwd: project({ 'app.yaml': text }), files: ['app.yaml'], onWarning() {}, ...options })

test('among many aliases, a value that is secret at its last place only is masked at its anchor', () => {
  const open = z.object({ word: z.int() })
  const schema = z.object({ first: open, last: z.object({ word: secret() }) })
  const error = failure(() => loadYaml(`first: &x\n  word: hunter22\nlast: *x\n${manyAliases}`, { schema }))
  expect(error.diagnostics).toMatchObject([{ path: ['first', 'word'], line: 2 }])
  expect(error.message).not.toContain('hunter22')
})

test('a transform that changes an alias in place reaches no other load, nor the other aliases of an ordinary file', () => {
  const counted = z.any().transform((value) => ++value.n)
  const text = 'first: &x { n: 0 }\nlast: *x\n'
  expect(loadYaml(text, { schema: z.object({ first: counted, last: counted }) }).config).toEqual({ first: 1, last: 1 })
  const options = { cwd: project({ 'app.yaml': text + manyAliases }), files: ['app.yaml'], onWarning() {} }
  const load = () => loadConfigSync({ ...options, schema: z.object({ last: counted }) }).config.last
  expect([load(), load()]).toEqual([1, 1])
})

test('an oversized file is refused before it is read', () => {
  const cwd = project({ 'app.jes': '' })
  // Sparse, and larger than any buffer that Node would make for it.
  fs.truncateSync(path.join(cwd, 'app.jes'), 2 ** 33)
  expect(failure(() => loadConfigSync({ cwd })).diagnostics).toMatchObject([
    { code: 'max-size', origin: 'app.jes', message: expect.stringContaining('maxSize') },
  ])
})

test.each([
  ['a chain of references', 'a0', 1],
  ['keys in a dictionary', 'key99999', 99_999],
  ['dots in a path', 'k', 1],
  ['names over nested arrays', 'n', 1],
  ['misses on one line', 'key49999', null],
])('%s is ordinary input', (name, key, value) => {
  const [size, make] = withinTheLimits[name]
  expect(parse(make(size), { host: loopingHost, onWarning() {} })[key]).toBe(value)
})

test('50,000 validation errors are all listed, and their report is short', () => {
  const error = refusal(withinTheLimits['keys in a dictionary'][1](50_000), {
    schema: z.record(z.string(), z.string()),
  })
  expect(error.diagnostics.at(-1)).toMatchObject({ path: ['key49999'], line: 50_000 })
  expect(error.message).toMatch(/^50000 problems.*… and 49980 more$/s)
  expect(error.message.length).toBeLessThan(4000)
})

test('a short run of the fuzzer finds nothing', () => {
  const { status, stdout, stderr } = node([path.join(checkout, 'test/long/fuzz.js'), `${caseCount(10_000)}`])
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  expect(stdout).toContain(`${caseCount(10_000)} inputs`)
})

test.each([
  ['references that multiply one fault by a million', 'invalid-value'],
  ['a million faults, written out', 'invalid-value'],
  ['a million faults under a union', 'invalid-value'],
  ['a string of 30 million escapes', '30000000'],
  ['a template of 30 million lines', '30000000'],
])('%s fits a 512 MB heap', (name, outcome) => {
  const multiplied = `bad = 'x' row [${'bad '.repeat(1100)}] a [${'row '.repeat(1100)}]`
  const [text, schema] = {
    'references that multiply one fault by a million': [multiplied, 'z.array(z.array(z.int()))'],
    'a million faults, written out': [`a [${'1 '.repeat(1.2e6)}]`, 'z.array(z.string()).optional()'],
    'a million faults under a union': [multiplied, 'z.union([z.string(), z.array(z.array(z.int()))])'],
    'a string of 30 million escapes': [`a = '${'\\n'.repeat(3e7)}'`, 'z.string()'],
    'a template of 30 million lines': [`a = \`${'\n'.repeat(3e7)}\``, 'z.string()'],
  }[name]
  const { stdout, stderr } = script(
    `import { loadConfigSync } from 'jeson'
    import { z } from 'zod'
    const options = { cwd: ${JSON.stringify(project({ 'app.jes': text }))}, schema: z.object({ a: ${schema} }) }
    try { console.log(loadConfigSync(options).config.a.length) } catch (error) { console.log(error.diagnostics[0].code) }`,
    { flags: ['--max-old-space-size=512'] },
  )
  expect({ stdout, stderr }).toEqual({ stdout: `${outcome}\n`, stderr: '' })
})

test('a long string with many escapes is read whole', () => {
  const long = 'ab\n"'.repeat(5000)
  expect(parse(JSON.stringify([long, 'x\n', { [long]: long }]))).toEqual([long, 'x\n', { [long]: long }])
})
