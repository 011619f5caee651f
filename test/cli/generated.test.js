// `jeson schema` and `jeson docs`.
import Ajv from 'ajv/dist/2020.js'
import { loadConfigSync } from 'jeson'
import { byteSize, duration, formTemplate, namedEnum, secret } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { inProject } from '../support/command.js'
import { write } from '../support/index.js'

const source = `z.strictObject({
  port: z.int().default(8080).describe('Where to <b>listen</b> | wait.\\nAny \`<free>\` one.'),
  level: namedEnum({ Debug: 10, Info: 20 }, { prefix: 'Log', booleans: { true: 'Debug' } }).default(20),
  wait: duration().describe('How long.').prefault('30s'),
  size: byteSize().optional(),
  id: z.int64().optional(),
  region: z.string().optional(),
  db: z.object({ url: z.url(), required: z.boolean().optional(), password: secret().prefault('hunter22') }),
  admin: z.object({ pin: secret(), mail: z.string() }).prefault({ pin: 'hunter23', mail: 'smtp://u:hunter24@h' }),
  users: z.array(z.object({ pass: secret() })).optional(),
  limits: z.record(z.string(), z.int()).optional(),
  store: z.discriminatedUnion('type', [z.object({ type: z.literal('a'), n: z.int() }), z.object({ type: z.literal('b') })]).optional(),
})`
const schema = new Function('z', 'byteSize', 'duration', 'namedEnum', 'secret', `return ${source}`)(
  z,
  byteSize,
  duration,
  namedEnum,
  secret,
)
const files = {
  'jeson.config.ts': `import { byteSize, duration, namedEnum, secret } from 'jeson/schema'
    import { z } from 'zod'
    export default { envPrefix: 'APP', dotenv: true, defaults: { size: '1MB' }, schema: ${source} }`,
  'app.jes': "region = env.REGION ?? 'north'",
}
const compile = (json) => new Ajv({ strict: false, validateFormats: false }).compile(json)

function loads(data) {
  try {
    return Boolean(loadConfigSync({ files: [{ name: 'a.json', text: JSON.stringify(data) }], schema }))
  } catch {
    return false
  }
}

describe('schema', () => {
  test('accepts what the loader accepts', () => {
    const { stdout } = inProject(files).jeson('schema')
    const validate = compile(JSON.parse(stdout))
    const candidates = {
      port: [1, 1.5, '1'],
      level: ['Info', 'iNFO', 'LogDebug', 'logdebug', 10, 11, true, false, 'Inof', 'Info2', null],
      wait: [
        0,
        1.5,
        -1,
        '1h30m',
        ' 1.5 s ',
        '.5d',
        '1w2d3h4m5s6ms',
        '5ms',
        '1m5ms',
        '30m1h',
        '1s1s',
        '',
        '5',
        '1x',
        'ms',
      ],
      size: [
        1,
        1.5,
        '10MB',
        '10 mb',
        '512KiB',
        '1.5kB',
        '5B',
        '5.0b',
        '1.5B',
        '10Mb',
        '1Kib',
        '1KIb',
        '10',
        'MB',
        '1EB',
      ],
      id: [5, 'x'],
      store: [{ type: 'a', n: 1 }, { type: 'a' }, { type: 'b' }, { type: 'c' }],
      users: [[{ pass: 'x' }], [{ pass: 1 }], [{}]],
      db: [{}, 1],
      other: [1],
    }
    const all = Object.entries(candidates).flatMap(([key, values]) =>
      values.map((value) => ({ db: { url: 'a:b' }, [key]: value })),
    )
    expect(all.filter((data) => validate(data) !== loads(data))).toEqual([])
    expect(new Set(all.map(loads)).size).toBe(2)
    expect(validate({ $extends: 'base.json', db: { url: 'a:b' } })).toBe(true)
    expect(stdout).not.toMatch(/hunter2[23]/)
    expect(JSON.parse(stdout)).toMatchObject({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      properties: { port: { default: 8080 }, wait: { description: 'How long.', default: '30s' } },
    })
  })

  test('--partial requires nothing, and still checks types', () => {
    const validate = compile(JSON.parse(inProject(files).jeson('schema --partial').stdout))
    expect(
      [{}, { db: {} }, { store: { n: 1 } }, { db: { required: 1 } }, { port: 'x' }].map((data) => validate(data)),
    ).toEqual([true, true, true, false, false])
  })

  test("z.toJSONSchema gives the same for jeson's helpers, and for copies of them", () => {
    const { properties } = JSON.parse(inProject(files).jeson('schema').stdout)
    for (const key of ['level', 'wait', 'size']) {
      const { $schema, ...own } = z.toJSONSchema(schema.shape[key], { io: 'input' })
      expect(own).toEqual(properties[key])
    }
    expect(z.toJSONSchema(duration().refine(Boolean))).toEqual(z.toJSONSchema(duration()))
    expect(z.toJSONSchema(secret())).toMatchObject({ type: 'string' })
    const validate = compile(z.toJSONSchema(formTemplate, { io: 'input' }))
    expect(
      ['URL', 'Nope'].map((keyboardType) => validate({ fields: [{ name: 'A', textfield: { keyboardType } }] })),
    ).toEqual([true, false])
  })

  test('comes from ArkType too, and a validator without one is a clear error', () => {
    const { jeson } = inProject({
      'ark.js': "import { type } from 'arktype'\nexport default type({ port: 'number = 80', name: 'string' })",
      'vali.js': "import * as v from 'valibot'\nexport default v.object({})",
    })
    expect(JSON.parse(jeson('schema --schema ark.js').stdout).required).toEqual(['name'])
    expect(jeson('docs --schema ark.js').stdout).toContain('| `port` | `number` | `80` |')
    expect(jeson('schema --schema vali.js')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('offers no JSON Schema'),
    })
  })
})

describe('docs', () => {
  test('has a row for each setting', () => {
    expect(inProject(files).jeson('docs').stdout.split('\n')).toEqual([
      '| Key | Type | Default | Variable | Description |',
      '| --- | --- | --- | --- | --- |',
      '| `port` | `integer` | `8080` | `APP_PORT` | Where to \\<b\\>listen\\</b\\> \\| wait. Any `<free>` one. |',
      "| `level` | `'Debug' \\| 'Info'` | `'Info'` | `APP_LEVEL` |  |",
      "| `wait` | `duration` | `'30s'` | `APP_WAIT` | How long. |",
      "| `size` | `byte size` | `'1MB'` | `APP_SIZE` |  |",
      '| `id` | `bigint` |  | `APP_ID` |  |',
      "| `region` | `string` | `'north'` | `APP_REGION`, `REGION` |  |",
      '| `db.url` | `string` | required | `APP_DB_URL` |  |',
      '| `db.required` | `boolean` |  | `APP_DB_REQUIRED` |  |',
      '| `db.password` | `secret string` | `[secret]` | `APP_DB_PASSWORD` |  |',
      '| `admin.pin` | `secret string` | `[secret]` | `APP_ADMIN_PIN` |  |',
      "| `admin.mail` | `string` | `'smtp://u:[secret]@h'` | `APP_ADMIN_MAIL` |  |",
      '| `users` | `dictionary[]` |  | `APP_USERS` |  |',
      '| `users.<n>.pass` | `secret string` |  | `APP_USERS_<N>_PASS` |  |',
      '| `limits` | `dictionary` |  | `APP_LIMITS` |  |',
      '| `limits.<name>` | `integer` |  | `APP_LIMITS_<NAME>` |  |',
      "| `store.type` | `'a' \\| 'b'` |  | `APP_STORE_TYPE` |  |",
      '| `store.n` | `integer` |  | `APP_STORE_N` |  |',
      '',
    ])
  })

  test('--format env gives a .env that has no secret, and that works once it is filled in', () => {
    const { cwd, jeson } = inProject(files)
    const { stdout } = jeson('docs --format env')
    expect(stdout).toContain('# How long.\n# wait: duration\n# APP_WAIT=30s\n')
    expect([stdout.match(/^\w.*/gm), stdout.includes('hunter')]).toEqual([['APP_DB_URL='], false])
    write(cwd, { '.env': stdout.replace('APP_DB_URL=', '$&a:b').replace(/^# (?=APP_\w+=.)/gm, '') })
    expect(jeson('check --strict').stderr).toBe('ok: 2 files, 0 warnings\n')
  })

  test("shows the base file's values, but no secret, no local file and nothing that is only known later", () => {
    const { jeson } = inProject({
      'jeson.config.ts': `import { nodeConfig } from 'jeson/node-config'
        import { secret } from 'jeson/schema'
        import { z } from 'zod'
        const text = z.string()
        export default { ...nodeConfig(), schema: z.object({ port: z.int().default(1), url: text, pin: secret(), dsn: text, tags: z.array(text), late: text }) }`,
      'config/default.jes':
        "port = env.P ?? 2 url = `h:${port}` pin = env.PIN ?? 'hunter2' dsn = `x?${pin}` tags ['a'] late = `${env.L}`",
      'config/development.json': '{ "port": 3 }',
      'config/local.json': '{ "port": 4 }',
      'config/web.json': '{ "port": 5 }',
    })
    const rows = jeson('docs', { env: { HOSTNAME: 'web' } })
      .stdout.split('\n')
      .slice(2, -1)
    expect(rows.map((row) => row.split(' | ')[2])).toEqual([
      '`2`',
      "`'h:2'`",
      '`[secret]`',
      '`[secret]`',
      "`['a']`",
      'set in `config/default.jes`',
    ])
  })

  test('ends for a schema that holds itself', () => {
    const { jeson } = inProject({
      'tree.js':
        "import { z } from 'zod'\nconst tree = z.object({ n: z.int(), get next() { return tree.optional() } })\nexport default tree",
    })
    expect(jeson('docs --schema tree.js').stdout.match(/^\| `\S+/gm)).toEqual(['| `n`', '| `next`'])
  })
})
