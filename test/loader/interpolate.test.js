import { spawnSync } from 'node:child_process'
import fc from 'fast-check'
import { loadConfig, watchConfig } from 'jeson'
import { secret } from 'jeson/schema'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { inProject } from '../support/command.js'
import { load, places, project, refusal, until, write } from '../support/index.js'
import { isWindows } from '../support/platform.js'

const options = { files: ['app.yaml'], interpolate: true }
const yaml = (text, more) => load({ 'app.yaml': text }, { ...options, ...more })
const refused = (text, more) => refusal({ 'app.yaml': text }, { ...options, ...more })
const env = { SET: 'set', EMPTY: '' }
const filled = (value, more) => yaml(`a: ${JSON.stringify(value)}`, { env, ...more }).config.a

describe("Compose's forms", () => {
  test.each([
    ['$SET/${SET}x/<${EMPTY}>', 'set/setx/<>'],
    ['${SET:-d}/${EMPTY:-d}/${NO:-d}', 'set/d/d'],
    ['${SET-d}/${EMPTY-d}/${NO-d}', 'set//d'],
    ['${SET:+x}/${EMPTY:+x}/${NO:+x}', 'x//'],
    ['${SET+x}/${EMPTY+x}/${NO+x}', 'x/x/'],
    ['${SET:?m}/${EMPTY?m}', 'set/'],
    ['${NO:-${NO2:-<$SET>}}', '<set>'],
    ['${SET:-$NO}${NO:+$NO}', 'set'],
    ['${NO:-{"a":{"b":1}}}!', '{"a":{"b":1}}!'],
    ['${NO:-a:-b?c}', 'a:-b?c'],
    ['$$SET/$${SET}/$$$SET/${NO:-$$}', '$SET/${SET}/$set/$'],
    ['5$ $1 $(x) ^a$', '5$ $1 $(x) ^a$'],
    ['${NO:-}', ''],
  ])('%s is %j', (value, expected) => expect(filled(value)).toBe(expected))

  test.skipIf(isWindows)('mean what they do in a shell', () => {
    const { part } = fc.letrec((tie) => ({
      part: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('/', ':', '-', '.x', '$SET/', '${SET}', '${EMPTY}'),
        fc
          .tuple(fc.constantFrom('SET', 'EMPTY', 'NO'), fc.constantFrom(':-', '-', ':+', '+'), tie('parts'))
          .map((each) => `\${${each.join('')}}`),
      ),
      parts: fc.array(tie('part'), { maxLength: 3 }).map((each) => each.join('')),
    }))
    const values = fc.sample(part, { seed: 7, numRuns: 300 })
    const input = values.map((value) => `printf '%s\\n' "${value}"`).join('\n')
    const expected = spawnSync('/bin/sh', { input, env, encoding: 'utf8' }).stdout.split('\n').slice(0, -1)
    expect(yaml(JSON.stringify(values), { env }).config).toEqual(expected)
  })

  test.each(['${', '${}', '${1}', '${A B}', '${A:-x', '${A=x}', '${a.b}', '${A:-${}}'])('%s is an error', (value) => {
    expect(places(refused(`a: 1\nb: 'x${value}'`).diagnostics)).toEqual([
      expect.stringMatching(/^invalid-expression app.yaml:2:\d+$/),
    ])
  })

  test('nesting has a limit', () => {
    expect(refused(`a: ${'${A:-'.repeat(5000)}${'}'.repeat(5000)}`).diagnostics[0].code).toBe('max-depth')
  })
})

describe('an unset name', () => {
  test('is an error at its own line', () => {
    const error = refused('a: ${ONE}\nb: |\n  $$x $SET\n  at ${TWO}\nc: ${EMPTY:?ask the admin}\n', { env })
    expect(places(error.diagnostics)).toEqual([
      'no-match app.yaml:1:4',
      'no-match app.yaml:4:6',
      'no-match app.yaml:5:4',
    ])
    expect(error.message).toContain('the variable TWO is not set')
    expect(error.message).toContain('EMPTY is empty or not set: ask the admin')
  })

  test('does no harm where a later layer replaces the value', () => {
    expect(yaml('a: ${NO}', { envPrefix: 'APP', env: { APP_A: 'x' } }).config).toEqual({ a: 'x' })
  })
})

describe('types', () => {
  const schema = z.object({ port: z.int(), on: z.boolean(), tags: z.array(z.int()), zip: z.string() })
  const text = 'port: ${PORT:-80}\non: "${ON:-${ON2:-no}}"\ntags: ${TAGS:-1,2}\nzip: ${ZIP:-0123}'

  test('come from the schema, for a variable and for a default', () => {
    expect(yaml(text, { schema }).config).toEqual({ port: 80, on: false, tags: [1, 2], zip: '0123' })
    const { config } = yaml(text, { schema, env: { PORT: '9', ON2: 'yes', TAGS: '[3]', ZIP: '007' } })
    expect(config).toEqual({ port: 9, on: true, tags: [3], zip: '007' })
  })

  test('that do not fit are errors where the text is', () => {
    const error = refused(text.replace('1,2', 'x'), { schema, env: { PORT: 'x' } })
    expect(places(error.diagnostics)).toEqual(['invalid-value app.yaml:3:7', 'invalid-value PORT (environment)'])
  })

  test('with no schema are those of the overridden value, or else text', () => {
    expect(yaml('a: ${A:-1}\nb: ${A:-1}', { defaults: { a: 0 } }).config).toEqual({ a: 1, b: '1' })
  })

  test('let a later layer merge with a dictionary', () => {
    expect(yaml(`a: '\${A:-{"x":1}}'`, { overrides: { a: { y: 2 } } }).config).toEqual({ a: { x: 1, y: 2 } })
  })
})

describe('what is filled in', () => {
  test('stays text', () => {
    const value = '${SET} $$ a: [b]\n# c'
    expect([filled('$A', { env: { A: value } }), filled('<$A>', { env: { A: value } })]).toEqual([value, `<${value}>`])
  })

  test('is the variable, whatever keys there are', () => {
    expect(yaml('env: { SET: key }\nSET: key\na: ${SET}', { env }).config.a).toBe('set')
  })

  test('may come from .env, unless a stronger place leaves it empty', () => {
    const files = { 'app.yaml': 'a: $A\nb: <$B>\nc: ${B:-d}', '.env': 'A=a\nB=b' }
    const { config, warnings } = load(files, { ...options, dotenv: true, env: { B: '' } })
    expect([config, warnings]).toEqual([{ a: 'a', b: '<>', c: 'd' }, []])
  })

  test('reaches JSON, rc files and other formats, but no key, .jes string or option', () => {
    const files = {
      'a.json': '{ "$SET": { "deep": ["${SET}", "\\u0024SET"] }, "plain": [1] }',
      'b.jes': "jes = '${SET} $$', copy = own",
      'c.own': '${SET}',
      '.apprc': '{ "rc": "${SET}" }',
    }
    const formats = { '.own': (own) => ({ own }) }
    const more = { interpolate: true, env, defaults: { given: '${SET}' } }
    expect(load(files, { ...more, formats, files: ['a.json', 'b.jes', 'c.own'] }).config).toEqual({
      $SET: { deep: ['set', 'set'] },
      plain: [1],
      jes: '${SET} $$',
      own: 'set',
      copy: 'set',
      given: '${SET}',
    })
    expect(load(files, { ...more, search: { rc: true } }).config.rc).toBe('set')
  })

  test('reaches a remote text by its format', async () => {
    const remote = [{ name: 'remote.yaml', read: () => 'a: ${SET}' }]
    expect((await loadConfig({ cwd: project(), files: [], remote, interpolate: true, env })).config).toEqual({
      a: 'set',
    })
  })

  test('follows aliases and merge keys, and an anchor is reported once', () => {
    const text = 'a: &a { x: "${X}", y: "$$" }\nb: *a\nc: { <<: *a, y: 2 }'
    const a = { x: '1', y: '$' }
    expect(yaml(text, { env: { X: '1' } }).config).toEqual({ a, b: a, c: { x: '1', y: 2 } })
    expect(refused(text.replace('${X}', '${')).diagnostics).toHaveLength(1)
  })

  test('leaves what many aliases share shared, typed and masked', () => {
    const levels = [1, 2, 3, 4, 5].map((n) => `a${n}: &a${n} [${Array(9).fill(`*a${n - 1}`)}]`)
    const text = ['a0: &a0 { n: "${N}", note: "is ${A}" }', ...levels, 'b: &b { x: "${A}" }', 'pin: *b', 'c: *a0']
    const shape = { pin: secret(z.object({ x: z.string() })), c: z.object({ n: z.int(), note: z.string() }) }
    const { config, explain } = yaml(text.join('\n'), { schema: z.looseObject(shape), env: { A: 'hunter2', N: '1' } })
    expect(config.a5[0][0][0] === config.a5[1][1][1]).toBe(true)
    expect([config.a0.n, config.c.n]).toEqual(['1', 1])
    expect(['b.x', 'c.note', 'a1.3.note'].map((path) => explain(path).value)).toEqual(Array(3).fill('[secret]'))
  })

  test('follows a .env file under a watcher', async () => {
    const cwd = project({ 'app.yaml': 'a: ${A}', '.env': 'A=1' })
    const watcher = await watchConfig({ ...options, cwd, env: {}, dotenv: true })
    onTestFinished(() => watcher.close())
    write(cwd, { '.env': 'A=2' })
    await until(() => expect(watcher.config).toEqual({ a: '2' }))
  })
})

describe('reports', () => {
  const schema = z.object({ pin: secret(), note: z.string().optional(), port: z.int().optional() })

  test('explain names the variable', () => {
    expect(`${yaml('a: ${SET:-d}', { env }).explain('a')}`).toBe(
      "a = 'set'\n  from app.yaml:1:4\n  follows ${SET} at app.yaml:1:4 to SET (environment)",
    )
  })

  test("mask a secret's variable wherever it is used", () => {
    const { explain } = yaml('pin: ${A}\nnote: is ${A}', { schema, env: { A: 'hunter2' } })
    expect([explain('pin').value, explain('note').value]).toEqual(['[secret]', '[secret]'])
  })

  test.each(['${A:-hunter2}', '${A:+hunter2}', 'pa$hunter2', '$hunter2', 'x${hunter2', 'hunter2$$', '${A:-hunter2$B}'])(
    'show nothing of the secret %s',
    (value) => {
      const error = refused(`{ pin: '${value}', port: x }`, { schema })
      expect(error.message + JSON.stringify(error.diagnostics)).not.toContain('hunter2')
    },
  )

  test('name the variable that a secret lacks', () => {
    expect(refused('pin: x${PIN}', { schema }).message).toContain('the variable PIN is not set')
  })

  test("advise on a URL in the format's own terms", () => {
    const { warnings } = yaml('url: postgres://u:${P}@h/db', { env: { P: 'a/b' } })
    expect(warnings).toMatchObject([{ code: 'unencoded-url', message: expect.stringContaining('Percent-encode') }])
  })

  test('of the command know the variables', () => {
    const { jeson, cwd } = inProject({
      'app.yaml': 'port: ${PORT:-8080}\nurl: http://${HOST_NAME}/${TAG:+v}\nkey: ${ONE:-${TWO}}',
      'jeson.config.js': `import { z } from 'zod'
        const schema = z.object({ port: z.int(), url: z.string(), key: z.string() })
        export default { schema, files: ['app.yaml'], interpolate: true }`,
    })
    const check = jeson(['check', '--files-only', '--strict'])
    expect(check).toMatchObject({ status: 0, stderr: expect.stringMatching(/HOST_NAME.*ONE/s) })
    expect(check.stderr).not.toMatch(/PORT|TAG/)
    const { stdout } = jeson(['docs'])
    expect(stdout).toMatch(/`port`.*(8080.*PORT|PORT.*8080)/)
    expect(stdout).toMatch(/`url`.*HOST_NAME.*TAG/)
    write(cwd, { 'app.yaml': 'port: ${PORT:-x}\nurl: u\nkey: k' })
    expect(jeson(['check', '--files-only'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('app.yaml:1:7'),
    })
  })
})

describe('without the option', () => {
  const adviceFor = (text, more) => places(yaml(text, { interpolate: undefined, strict: true, env, ...more }).warnings)

  test.each(['${NO}', 'x${NO:-d}', '$SET'])('%s stays, with advice', (value) => {
    expect(yaml(`a: ${value}`, { interpolate: undefined, env }).config.a).toBe(value)
    expect(adviceFor(`a: ${value}`)).toEqual(['unfilled-placeholder app.yaml:1:4'])
    expect(adviceFor(`a: ${value}`, { interpolate: false })).toEqual([])
    expect(adviceFor(`a: ${value}`, { overrides: { a: 1 } })).toEqual([])
  })

  test.each(['${level} ${message}', '$5', '$NO', 'pa$SET', '${{ env.A }}', '$${SET}', '1 # ${SET}'])(
    '%s gets none',
    (value) => expect(adviceFor(`a: ${value}`)).toEqual([]),
  )
})

describe('a stand-in for a secret', () => {
  const schema = z.object({ pin: secret(), censor: z.string().optional() })
  const adviceFor = (text, more) => places(load(text, { strict: true, ...more }).warnings)

  test.each(['[Sensitive]', '[secret]', '<redacted>', '********', 'op://dev/db/password', 'ref+vault://a/b#c'])(
    '%s gets advice only in the place of one',
    (value) => {
      expect(adviceFor(`pin = '${value}', censor = '${value}'`, { schema })).toEqual(['stand-in-secret app.jes:1:7'])
      expect(adviceFor("db { password = '' }", { envPrefix: 'APP', env: { APP_DB_PASSWORD: value } })).toEqual([
        'stand-in-secret APP_DB_PASSWORD (environment)',
      ])
    },
  )

  test('gets none once it is overridden, nor does a real secret that has one in it', () => {
    expect(adviceFor("pin = '[Sensitive]'", { schema, envPrefix: 'APP', env: { APP_PIN: 'a***op://b' } })).toEqual([])
  })
})
