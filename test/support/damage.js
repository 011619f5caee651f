// Random schemas with secrets in them, and layers for them that are damaged in the ways that people damage them.
import yaml from 'js-yaml'
import { randomFrom } from '../long/random.js'

/** Stands in every secret, and in nothing else. */
export const MARK = 'hunter'

export const CONNECTION_STRINGS = [
  'postgres://app:PASSWORD@db:5432/shop',
  'postgres:/app:PASSWORD@db/shop',
  'postgres//app:PASSWORD@db/shop',
  'postgres://app:PASSWORD',
  'redis://:PASSWORD@cache',
  'mongodb+srv://app:PASSWORD@a,b/shop?w=1',
  'smtp://me@corp.example:PASSWORD@mail.example:587',
  'https://app:PASSWORD@api.example/v1',
  'https://api.example/v1?a=1&access_token=PASSWORD',
  'jdbc:postgresql://db/shop?user=app&password=PASSWORD',
  'jdbc:sqlserver://db:1433;user=app;password=PASSWORD;',
  'jdbc:oracle:thin:app/PASSWORD@db:1521/shop',
  'Driver={SQL};Uid=app;Pwd={PASSWORD};',
  'AccountName=shop;AccountKey=PASSWORD==;EndpointSuffix=x',
  'host=db password=PASSWORD user=app',
  "host=db password='a PASSWORD'",
  'cache:6379,password=PASSWORD,ssl=true',
  'app:PASSWORD@tcp(db:3306)/shop',
  'app:a PASSWORD@tcp(db:3306)/shop',
  'Server=db; Password = PASSWORD',
  'Pwd = a PASSWORD; Server = db',
  "Server=db;Password='a'';PASSWORD';",
  'Server=db;Password="a"";b=PASSWORD";',
  'host=db password = PASSWORD',
  'host = db password= PASSWORD',
  'password = PASSWORD host = db',
  'host=db password=a;PASSWORD dbname=x',
  'password=a;PASSWORD dbname=x',
  'jdbc:db2://db:5000/x:password=PASSWORD;',
  'jdbc:mysql://address=(host=db)(password=PASSWORD)/x',
  'scott/PASSWORD@db:1521/orcl',
  'mssql+pyodbc:///?odbc_connect=UID%3Da%3BPWD%3DPASSWORD',
  'mongodb://h/?authMechanismProperties=AWS_SESSION_TOKEN:PASSWORD',
]

// None of these sounds like a secret, so only the schema can tell.
const KEYS = ['first', 'second', 'third']

export const schemaFrom = (source, { z, secret }) => new Function('z', 'secret', `return ${source}`)(z, secret)

/** A schema's source text, and a value that fits it. */
function randomSchema(random, depth, hasSecret) {
  const hidden = () => `${MARK}${random.below(1000)}`
  if (!hasSecret)
    return random.pick([
      { source: 'z.int()', value: 7 },
      { source: 'z.string()', value: 'plain' },
    ])
  if (depth === 0) {
    const echo = 'z.string().refine((text) => text.length % 2, { error: ({ input }) => `bad ${input}` })'
    return { source: `secret(${random.pick(['', '', '', 'z.string().min(9)', echo])})`, value: hidden() }
  }
  const inner = randomSchema(random, random.below(depth), true)
  const other = randomSchema(random, 0, false)
  const [key, otherKey] = random.pick([KEYS, KEYS.slice(1), KEYS.toReversed()])
  const object = (maker) => ({
    source: `z.${maker}({ ${key}: ${inner.source}, ${otherKey}: ${other.source} })`,
    value: { [key]: inner.value, [otherKey]: other.value },
  })
  const { source, value } = random.pick([
    object('object'),
    object('strictObject'),
    { source: `z.array(${inner.source})`, value: [inner.value] },
    { source: `z.record(z.string(), ${inner.source})`, value: { any: inner.value } },
    { source: `z.tuple([${other.source}, ${inner.source}])`, value: [other.value, inner.value] },
  ])
  const wrap = random.pick([
    '$',
    '$',
    '$.optional()',
    '$.nullable()',
    'z.lazy(() => $)',
    "z.union([z.literal('off'), $])",
    '$.catch(null)',
    '$.refine(() => false, { error: ({ input }) => JSON.stringify(input) })',
  ])
  return { source: wrap.replace('$', () => source), value }
}

const isMarked = (value) => JSON.stringify(value).includes(MARK)

/** Gives one part that has a secret in it the wrong form. */
function misshapen(value, random) {
  const keys = typeof value === 'object' ? Object.keys(value).filter((key) => isMarked(value[key])) : []
  if (keys.length === 0 || random.below(3) === 0) {
    const scalar = `${MARK}99`
    if (typeof value === 'string') return random.pick([[value], { any: value }])
    return random.pick([
      scalar,
      Array.isArray(value) ? { any: scalar } : [scalar],
      Array.isArray(value) ? { ...value } : [value],
    ])
  }
  const key = random.pick(keys)
  return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: misshapen(value[key], random) })
}

const TEXT_DAMAGE = [
  (text) => text,
  (text) => text,
  (text) => text.replace(new RegExp(`'(${MARK}\\d+)'`), '$1'),
  (text) => text.replace(new RegExp(`(${MARK}\\d+)'`), '$1'),
  (text) => text.replace(new RegExp(`(${MARK}\\d+)'`), "$1';"),
  (text) => text.replace(new RegExp(`(${MARK}\\d+)'`), "$1\\q'"),
  (text) => text.replace(new RegExp(`'(${MARK}\\d+)'`), '“$1”'),
  (text) => text.replace(/\b7\b|'plain'/, '30s'),
  (text) => text.replace(/\b7\b|'plain'/, 'true'),
  (text) => text.replace(/[\]}]\s*$/, ''),
]

const YAML_DAMAGE = ['$&', '!$&', '*$&', '&$& x', '"$&', '@$&', '$&: x', '[$&', '%$&', '!!int $&', "'it's $&'"]

function damagedYaml(value, random) {
  const text = yaml.dump(
    { first: random.below(3) ? value : misshapen(value, random) },
    { flowLevel: random.pick([-1, -1, 1]) },
  )
  return text.replace(new RegExp(`${MARK}\\d+`), random.pick(YAML_DAMAGE))
}

/** Ways in which a schema's own message may spell its input. */
export const SPELLINGS = [
  'JSON.stringify(input)',
  'JSON.stringify(JSON.stringify(input))',
  'encodeURIComponent(JSON.stringify(input))',
  'encodeURIComponent(encodeURIComponent(JSON.stringify(input)))',
  'new URLSearchParams({ input: JSON.stringify(input) }).toString()',
  'JSON.stringify(input).toUpperCase()',
]

/** A sound config, but for a marked text in some place that is not a known public key, and one more mistake. */
export function strayMarkSetup(seed, stringify) {
  const random = randomFrom(seed)
  const text = `${random.pick(['', 'a\\', 'é ', '"', 'a\n', '%41', 'a/+'])}${MARK}${random.below(1000)}`
  const value = { port: 1, db: { host: 'h', pin: 'plain' }, grants: {} }
  const within = random.pick([text, text, [text], { inner: text }, { host: text }])
  random.pick([
    () => Object.assign(value, { extra: within }),
    () => Object.assign(value.db, { extra: within }),
    () => Object.assign(value.db, { pin: within }),
    () => Object.assign(value.grants, { [text]: random.pick(['admin', 'admn', 1]), other: 'admn' }),
  ])()
  if (random.below(2)) value.port = 'wrong'
  const object = `z.${random.pick(['object', 'strictObject', 'looseObject'])}`
  const check = `.refine(() => ${random.below(2)}, { error: ({ input }) => ${random.pick(SPELLINGS)} })`
  const grants = "secret(z.record(z.string(), z.enum(['admin'])))"
  const source = `${object}({ port: z.int(), db: ${object}({ host: z.string(), pin: secret() })${check}, grants: ${grants} })`
  const line = stringify(value, { indent: 0 })
  const broken = (written) => written.replace(/\b1\b|['"]?wrong['"]?/, random.pick(['$&', '$&', '@30s']))
  const layer = (name, written) => ({ files: { [name]: written }, options: { files: [name] } })
  const { files = { 'app.jes': '' }, options } = random.pick([
    layer('app.jes', broken(line)),
    layer('app.jes', broken(stringify(value))),
    layer('app.json', broken(JSON.stringify(value))),
    layer('app.yaml', broken(yaml.dump(value, { flowLevel: random.pick([-1, 0, 1]) }))),
    { options: { overrides: value } },
    {
      files: { 'app.jes': 'port = 1, db = env.DB, grants = env.GRANTS' },
      options: { env: { DB: JSON.stringify(value.db), GRANTS: JSON.stringify(value.grants) } },
    },
  ])
  const intended = { ...value, grants: {} }
  return { source, files, options: { env: {}, strict: random.below(2) === 0, ...options }, intended }
}

export function damagedSetup(seed, stringify) {
  const random = randomFrom(seed)
  const { source, value } = randomSchema(random, 3, true)
  const written = (part) => stringify([part], { indent: 0 }).slice(1, -1)
  const damaged = () => random.pick(TEXT_DAMAGE)(written(random.below(2) ? misshapen(value, random) : value))
  const files = { 'app.jes': `first = ${written(value)}\n`, 'app.local.jes': '' }
  const options = { envPrefix: 'APP', env: {}, argv: [], strict: random.below(2) === 0 }
  random.pick([
    () => Object.assign(files, { 'app.jes': `first = ${damaged()}\n` }),
    () => Object.assign(files, { 'app.local.jes': `first = ${damaged()}\n` }),
    () => Object.assign(files, { 'app.jes': `first = ${damaged()}\n`, 'app.local.jes': files['app.jes'] }),
    () => Object.assign(files, { 'app.jes': `first = env.UNSET ?? ${damaged()}\n` }),
    () => Object.assign(files, { 'app.local.jes': `first = @replace ${damaged()}\n` }),
    () => Object.assign(options.env, { APP_FIRST: damaged() }),
    () =>
      Object.assign(options.env, { GIVEN: damaged() }) &&
      Object.assign(files, { 'app.local.jes': 'first = env.GIVEN' }),
    () => Object.assign(options, { variables: { first: ['UNSET', 'GIVEN'] }, env: { GIVEN: damaged() } }),
    () =>
      Object.assign(options, {
        variables: { first: { __name: 'GIVEN', __format: random.pick(['json', 'yaml']) } },
        env: { GIVEN: damaged() },
      }),
    () => Object.assign(files, { 'app.jes': "$extends = 'base.yaml'\n", 'base.yaml': damagedYaml(value, random) }),
    () => {
      const text = random.pick(CONNECTION_STRINGS).replace('PASSWORD', `a${random.pick('/#?:%')}${MARK}`)
      if (random.below(2)) options.env.APP_SECOND = text
      else files['app.local.jes'] = `second = ${random.pick(TEXT_DAMAGE)(JSON.stringify(text))}\n`
    },
    () => options.argv.push(`--first=${damaged()}`),
    () => Object.assign(options, { overrides: { first: misshapen(value, random) } }),
    () =>
      Object.assign(options, { host: { given: misshapen(value, random) } }) &&
      Object.assign(files, { 'app.jes': 'first = given' }),
  ])()
  return {
    source: `z.object({ first: ${source}, second: z.url().optional() })`,
    files,
    options,
    intended: { first: value, second: '' },
  }
}
