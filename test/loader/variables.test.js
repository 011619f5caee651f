import { loadConfig, loadConfigSync } from 'jeson'
import { byteSize, duration, namedEnum, secret } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { load, places, project, refusal } from '../support/index.js'

const withEnv = (env, schema, more) => ({ envPrefix: 'APP', env: Object.freeze(env), schema, ...more })
const db = z.object({ db: z.object({ maxPool: z.int().optional(), baseURL: z.string().optional() }).optional() })

describe('names', () => {
  test.each(['APP_DB_MAX_POOL', 'APP_DB__MAX_POOL'])('%s comes from the schema, or from the files', (name) => {
    expect(load('', withEnv({ [name]: '5' }, db)).config).toEqual({ db: { maxPool: 5 } })
    expect(load('db { max-pool = 1 }', withEnv({ [name]: '5' })).config).toEqual({ db: { 'max-pool': 5 } })
    expect(load('p { maxPool = 1, b = 2 } db = p', withEnv({ [name]: '5' })).config.db).toEqual({ maxPool: 5, b: 2 })
  })

  test('are not read without a prefix', () => {
    expect(load('port = 1', { env: { APP_PORT: '2', PORT: '3' } }).config).toEqual({ port: 1 })
  })

  test('one that fits two keys is an error that shows the spellings, which work', () => {
    const text = "db { url = '' } dbUrl = ''"
    expect(refusal(text, withEnv({ APP_DB_URL: 'x' })).message).toContain(
      'Write APP_DB__URL for db.url, or APP__DB_URL for dbUrl',
    )
    expect(load(text, withEnv({ APP_DB__URL: 'a', APP__DB_URL: 'b' })).config).toEqual({ db: { url: 'a' }, dbUrl: 'b' })
  })

  test('one that fits none is a warning, unless a file asks for it', () => {
    const { warnings } = load(
      'db { baseURL = env.APP_OWN }',
      withEnv({ APP_DB_MAX_POLL: '5', APP_OWN: 'x', APPLE: '1' }, db),
    )
    expect(warnings).toMatchObject([
      {
        code: 'unknown-variable',
        origin: 'APP_DB_MAX_POLL (environment)',
        message: expect.stringContaining('APP_DB_MAX_POOL?'),
      },
    ])
  })

  test('two spellings of one key must agree', () => {
    expect(refusal('', withEnv({ APP_DB_MAX_POOL: '1', APP_DB__MAX_POOL: '2' }, db)).diagnostics[0].code).toBe(
      'conflicting-variables',
    )
  })

  test('reach into records and recursive schemas', () => {
    const tree = z.object({ size: z.int().optional(), next: z.lazy(() => tree).optional() })
    const schema = z.object({
      limits: z.record(z.string(), z.int()),
      dbs: z.record(z.string(), z.object({ port: z.int() })),
      tree,
    })
    const env = {
      APP_LIMITS_PER_USER: '1',
      APP_LIMITS_A_B: '4',
      APP_DBS_READ_ONLY_PORT: '2',
      APP_TREE_NEXT_NEXT_SIZE: '3',
    }
    expect(load('limits { a-b = 0 }', withEnv(env, schema)).config).toEqual({
      limits: { 'a-b': 4, perUser: 1 },
      dbs: { readOnly: { port: 2 } },
      tree: { next: { next: { size: 3 } } },
    })
  })
})

describe('text becomes what the schema wants', () => {
  const level = namedEnum({ Debug: 10, Info: 20 }, { booleans: { true: 'Debug' } })
  const ways = {
    variable: (schema, text) => ['', withEnv({ APP_X: text }, z.object({ x: schema }))],
    flag: (schema, text) => ['', { argv: [`--x=${text}`], schema: z.object({ x: schema }) }],
    reference: (schema, text) => ['x = env.X', { env: { X: text }, schema: z.object({ x: schema }) }],
  }
  const SOURCES = { variable: 'APP_X (environment)', flag: '--x (flag)', reference: 'X (environment)' }

  describe.each(Object.keys(ways))('from a %s', (way) => {
    test.each([
      ['012345', z.string(), '012345'],
      [' 80 ', z.int(), 80],
      ['-1.5e3', z.number(), -1500],
      ['9007199254740993', z.bigint(), 9007199254740993n],
      ...['true', '1', 'YES', 'On'].map((text) => [text, z.boolean(), true]),
      ...['False', '0', 'no', 'OFF'].map((text) => [text, z.coerce.boolean(), false]),
      ['a, b,', z.array(z.string()), ['a', 'b']],
      ['1,2', z.array(z.int()), [1, 2]],
      ["['a,b' 'c']", z.array(z.string()), ['a,b', 'c']],
      ['[::1]:80,[::2]:80', z.array(z.string()), ['[::1]:80', '[::2]:80']],
      ['[::1],[::2]', z.array(z.string()), ['[::1]', '[::2]']],
      ['80px', z.any().transform(Number.parseFloat).pipe(z.int()), 80],
      ['1', z.union([z.string(), z.int()]).and(z.int()), 1],
      ['a,1,on', z.tuple([z.string(), z.int(), z.boolean()]), ['a', 1, true]],
      ["{ a = 1, b = '2' }", z.object({ a: z.int(), b: z.string() }), { a: 1, b: '2' }],
      ['a = 1', z.record(z.string(), z.int()), { a: 1 }],
      ['${x}', z.string(), '${x}'],
      ['null', z.int().nullable(), null],
      ['null', z.string().nullable(), 'null'],
      ['5', z.int().optional().default(1).nullable().readonly(), 5],
      ['5', z.lazy(() => z.int()), 5],
      ['5', z.union([z.literal('auto'), z.int()]), 5],
      ['auto', z.union([z.int(), z.literal('auto')]), 'auto'],
      ['5', z.union([z.url(), z.int()]), 5],
      ['007', z.union([z.int(), z.string()]), '007'],
      ['2', z.literal([1, 2]), 2],
      [
        '5',
        z
          .int()
          .transform((n) => n * 2)
          .pipe(z.int()),
        10,
      ],
      ['5', z.string().transform((text) => `${text}!`), '5!'],
      ['true', z.preprocess((text) => text === 'true', z.boolean()), true],
      ['5', z.preprocess((part) => part, z.int()), 5],
      ['2030-01-31', z.date(), new Date('2030-01-31')],
      ['info', level, 20],
      ['20', level, 20],
      ['yes', level, 10],
      ['1500', duration(), 1500],
      ['1KiB', byteSize(), 1024],
    ])('%j (%#)', (text, schema, value) => {
      expect(load(...ways[way](schema, text)).config.x).toEqual(value)
    })

    test.each([
      ['80x', z.int(), "expected an integer, got '80x'"],
      ['0644', z.int(), 'expected an integer'],
      ['9007199254740993', z.number(), 'expected a number'],
      [' ', z.coerce.number(), 'expected a number'],
      ['maybe', z.coerce.boolean(), 'expected true or false'],
      ['y', z.boolean(), 'expected true or false'],
      ['null', z.int(), 'expected an integer'],
      ['1,x', z.array(z.int()), 'element 2 is an integer'],
      ['[a, b]', z.array(z.string()), 'no references'],
      ['{ a = env.HOME }', z.object({ a: z.string() }), 'no references'],
      ['2030-02-31', z.date(), 'expected a date'],
      ['Inof', z.enum(['Info']), "Did you mean 'Info'?"],
    ])('%j is refused (%#)', (text, schema, words) => {
      expect(refusal(...ways[way](schema, text)).diagnostics).toMatchObject([
        { origin: SOURCES[way], path: ['x'], message: expect.stringContaining(words) },
      ])
    })
  })

  test('but a quoted string in a file stays a string', () => {
    expect(refusal("x = '80'", { schema: z.object({ x: z.int() }) }).message).toContain("expected an integer, got '80'")
  })

  test('one variable lands as two types', () => {
    const schema = z.object({ a: z.int(), b: z.string() })
    expect(load('a = env.N b = a', { env: { N: '5' }, schema }).config).toEqual({ a: 5, b: '5' })
    expect(load('a = 1 b = a', withEnv({ APP_A: '5' }, schema)).config).toEqual({ a: 5, b: '5' })
  })

  test("a union's discriminator decides", () => {
    const store = z.discriminatedUnion('type', [
      z.object({ type: z.literal('a'), id: z.int() }),
      z.object({ type: z.literal('b'), id: z.string() }),
    ])
    const storeOf = (type) =>
      load('', withEnv({ APP_STORE_TYPE: type, APP_STORE_ID: '7' }, z.object({ store }))).config.store
    expect([storeOf('a').id, storeOf('b').id]).toEqual([7, '7'])
  })

  test.each([
    [
      z.discriminatedUnion('on', [
        z.object({ on: z.literal(false), id: z.string() }),
        z.object({ on: z.literal(true), id: z.int() }),
      ]),
      '',
      { APP_X_ON: 'yes' },
    ],
    [
      z.union([z.object({ path: z.string(), id: z.string() }), z.object({ host: z.string(), id: z.int() })]),
      "x { host = 'h' }",
      {},
    ],
    [z.looseObject({}).pipe(z.object({ id: z.int() })), '', {}],
  ])('the dictionary that fits decides (%#)', (x, text, env) => {
    expect(load(text, withEnv({ ...env, APP_X_ID: '5' }, z.object({ x }))).config.x.id).toBe(5)
  })

  test('an async option of a union is not taken for a match, and its rejection is not left unhandled', async () => {
    const cwd = project({ 'app.jes': '' })
    const schemaOf = (check) => z.object({ x: z.union([z.string().refine(check), z.int()]) })
    const isPath = async (text) => text.startsWith('/')
    for (const [text, x] of [
      ['5', 5],
      ['/a', '/a'],
    ])
      expect((await loadConfig({ cwd, ...withEnv({ APP_X: text }, schemaOf(isPath)) })).config).toEqual({ x })
    await expect(
      loadConfig({
        cwd,
        ...withEnv(
          { APP_X: 'a' },
          schemaOf(() => Promise.reject(new Error('down'))),
        ),
      }),
    ).rejects.toThrow('threw: down')
  })

  test('a dictionary or a list from env.NAME merges with later layers, and paths go into it', () => {
    const files = {
      'app.jes':
        "db = env.DB ?? { host = 'h' } host = db.host ports = env.PORTS ?? [1] raw = env.DB rawPort = raw.port",
      'app.local.jes': 'db { port = 9 } ports += [4]',
    }
    const schema = z.looseObject({ ports: z.array(z.int()) })
    expect(load(files, { env: { DB: "{ host = 'x', port = 2 }", PORTS: '2,3' }, schema }).config).toMatchObject({
      db: { host: 'x', port: 9 },
      host: 'x',
      ports: [2, 3, 4],
      rawPort: 2,
    })
  })

  test('an empty variable is unset', () => {
    expect(
      load('a = 1 b = env.B ?? 2', withEnv({ APP_A: '', B: '', APP_NOPE: '' }, undefined, { strict: true })).config,
    ).toEqual({ a: 1, b: 2 })
  })

  test('with no schema, the value that is overridden decides', () => {
    const files = {
      'app.jes': "n = 1 s = 'x' b = false l [1] d { a = 1 } r = n u = null f = env.F ?? 1 o = 1 t = env.F",
      'app.local.jes': 'o = env.F',
    }
    const env = { APP_N: '2', APP_S: '007', APP_B: 'yes', APP_L: '2,3', APP_D: 'b = 2', APP_R: '4', APP_U: '5', F: '6' }
    expect(load(files, withEnv(env)).config).toEqual({
      n: 2,
      s: '007',
      b: true,
      l: [2, 3],
      d: { a: 1, b: 2 },
      r: 4,
      u: '5',
      f: 6,
      o: 6,
      t: '6',
    })
    expect(places(refusal('n = 1', withEnv({ APP_N: '80x' })).diagnostics)).toEqual([
      'invalid-value APP_N (environment)',
    ])
  })

  test('references and operators see variables as they see any layer', () => {
    const text =
      'port = 1 on = false url = `h:${port}/${on}` low = port == 9 ci = env.CI == true no = env.NO == 1 d { a = 1 } a = d.a'
    const { config } = load(
      text,
      withEnv({ APP_PORT: '9', APP_ON: 'yes', CI: '1', APP_D: '{ a = 2 }' }, undefined, { strict: true }),
    )
    expect(config).toMatchObject({ url: 'h:9/true', low: true, ci: true, no: false, a: 2 })
  })
})

describe('dotenv', () => {
  test('reads four files under the real variables, and never writes process.env', () => {
    const cwd = project({
      'app.jes': 'a = 0 b = 0 c = 0 d = 0 e = 0 f = env.JESON_F',
      '.env': 'JESON_A=1\nJESON_B=1\nJESON_C=1\nJESON_D=1\nJESON_E=1\nexport JESON_F="two\nlines" # c',
      '.env.m': 'JESON_B=2\nJESON_C=2',
      '.env.local': 'JESON_C=3\nJESON_D=3',
      '.env.m.local': 'JESON_D=4\nJESON_E=4',
    })
    const before = { ...process.env }
    const options = { cwd, mode: 'm', envPrefix: 'JESON', strict: true }
    expect(loadConfigSync({ ...options, dotenv: true, env: { JESON_E: '5' } }).config).toEqual({
      a: 1,
      b: 2,
      c: 3,
      d: 4,
      e: 5,
      f: 'two\nlines',
    })
    expect(loadConfigSync({ ...options, dotenv: ['.env.local', 'absent', '.env'] }).config.c).toBe(1)
    expect(process.env).toEqual(before)
  })

  test('an error names the variable and its line', () => {
    expect(
      places(
        refusal({ 'app.jes': 'a = 1', '.env': '# c\nAPP_A=x' }, withEnv({}, undefined, { dotenv: true })).diagnostics,
      ),
    ).toEqual(['invalid-value APP_A (.env:2)'])
  })

  test.each([
    'A hunter22',
    'A=hunter#22',
    'A="hunter22',
    'A="hunter22\nC="x"',
    'A="hunter#22" y',
    'A="hunter22";',
    'A:\nC=1',
    'A=“hunter22”',
  ])('%j gives a warning and not a silent misreading', (line) => {
    const { warnings } = load({ 'app.jes': '', '.env': `B='#' # fine\n${line}\n` }, { dotenv: true })
    expect(places(warnings)).toEqual(['dotenv-syntax .env:2:1'])
    expect(JSON.stringify(warnings)).not.toContain('hunter')
  })
})

describe('_FILE', () => {
  const schema = z.object({
    token: secret().optional(),
    port: z.int().optional(),
    log: z.string().optional(),
    logFile: z.string().optional(),
  })
  const files = { 'app.jes': '', token: 'a b\n\n', port: '80\r\n' }

  test("gives a file's text less its last line end, unless a key has that name", () => {
    const { config, files: read } = load(
      files,
      withEnv({ APP_TOKEN_FILE: 'token', APP_PORT_FILE: 'port', APP_LOG_FILE: 'out.log' }, schema),
    )
    expect({ ...config, token: config.token.reveal() }).toEqual({ token: 'a b\n', port: 80, logFile: 'out.log' })
    expect(read).toHaveLength(3)
  })

  test('a real one wins over a value in .env', () => {
    const options = withEnv({ APP_PORT_FILE: 'port' }, schema, { dotenv: true })
    expect(load({ ...files, '.env': 'APP_PORT=1' }, options).config.port).toBe(80)
  })

  test('a missing file, or both forms, is an error', () => {
    expect(places(refusal(files, withEnv({ APP_TOKEN_FILE: 'gone' }, schema)).diagnostics)).toEqual([
      'not-found APP_TOKEN_FILE (environment)',
    ])
    expect(refusal(files, withEnv({ APP_TOKEN_FILE: 'token', APP_TOKEN: 'x' }, schema)).message).toMatch(
      /APP_TOKEN_FILE.*APP_TOKEN \(environment\) sets this too/,
    )
  })
})

describe('flags', () => {
  const text = "debug = false quiet = true db { port = 1, maxPool = 1, ssl = true, name = 'x' }"

  test.each([
    [['--db.port=5'], { db: { port: 5 } }],
    [['--db.port', '-5'], { db: { port: -5 } }],
    [['--db.max-pool', '5', '--db.maxPool', '6'], { db: { maxPool: 6 } }],
    [['--db.name=a=b'], { db: { name: 'a=b' } }],
    [['--debug', 'file.txt', '--no-quiet', '--db.no-ssl'], { debug: true, quiet: false, db: { ssl: false } }],
    [['--quiet', 'false'], { quiet: false }],
    [['serve', '-d', '--own', '1', '--no-colour', '--own.x=1', '--', '--debug'], { debug: false }],
  ])('%j', (argv, expected) => {
    expect(load(text, { argv: Object.freeze(argv), strict: true }).config).toMatchObject(expected)
  })

  test('that take more than a boolean take the next word', () => {
    const schema = z.object({
      ssl: z.union([z.boolean(), z.enum(['verify'])]),
      bare: z.union([z.boolean(), z.int()]),
      wait: z.union([z.literal(false), z.int()]),
      on: z.stringbool(),
      off: z.stringbool(),
    })
    const argv = ['--ssl', 'verify', '--bare', '--wait', '30', '--on', '--no-off']
    expect(load('', { argv, schema }).config).toEqual({ ssl: 'verify', bare: true, wait: 30, on: true, off: false })
  })

  test('go over variables and under overrides', () => {
    const options = withEnv({ APP_A: '2', APP_B: '2', APP_C: '2' }, undefined, {
      argv: ['--b=3', '--c=3'],
      overrides: { c: 4 },
    })
    expect(load('a = 1 b = 1 c = 1', options).config).toEqual({ a: 2, b: 3, c: 4 })
  })

  test('report a slip', () => {
    expect(load(text, { argv: ['--db.prot=5'] }).warnings).toMatchObject([
      { code: 'unknown-flag', message: expect.stringContaining('--db.port?') },
    ])
    expect(places(refusal(text, { argv: ['--db.port', '--debug'] }).diagnostics)).toEqual([
      'invalid-flag --db.port (flag)',
    ])
  })

  test('cannot touch a prototype, and nor can variables', () => {
    const argv = [
      '--__proto__.x=1',
      '--constructor.prototype.x=1',
      '--r.__proto__.x=1',
      '--r.constructor.prototype.x=1',
      '--r.a={ __proto__ { x = 1 } }',
    ]
    const env = { APP___PROTO___X: '1', APP_R_CONSTRUCTOR__PROTOTYPE__X: '1' }
    const { config } = load(
      'r {}',
      withEnv(env, z.object({ r: z.record(z.string(), z.record(z.string(), z.unknown())) }), { argv }),
    )
    expect(Object.keys(config.r)).toEqual(['a'])
    expect([{}.x, config.x, config.r.x, config.r.a.x]).toEqual([undefined, undefined, undefined, undefined])
  })
})
