// What is masked for its form, what is left readable for its origin, and what an error may repeat without a schema.
import { inspect } from 'node:util'
import { secret } from 'jeson/schema'
import * as valibot from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { CONNECTION_STRINGS } from '../support/damage.js'
import { load, refusal } from '../support/index.js'
import { caseCount } from '../support/platform.js'

const everything = (value) => inspect(value, { depth: null, showHidden: true, maxStringLength: null })
const told = (error) => everything(error) + everything(error.diagnostics)

describe('a connection string', () => {
  const passwords = [
    'hunter',
    'hun/hunter',
    '12/hunter',
    'hu@hunter',
    'hu#hunter',
    'hu?hunter',
    'hu:hunter',
    'hu%hunter',
  ]
  const refusing = z.object({ url: z.string().refine(() => false, { error: ({ input }) => `bad ${input}` }) })

  test.each(CONNECTION_STRINGS)('%s shows no password', (form) => {
    // Some would make a sound URL with another meaning.
    const unfit = form.endsWith(':PASSWORD') ? /@|^12/ : form.startsWith('https://app') ? /^12/ : /^$/
    for (const password of passwords.filter((each) => !unfit.test(each)).slice(-caseCount(passwords.length))) {
      const url = form.replace('PASSWORD', password)
      const reports = [
        told(refusal('', { schema: refusing, envPrefix: 'APP', env: { APP_URL: url } })),
        told(refusal(`url = ${JSON.stringify(url)}`, { schema: z.object({ url: z.int() }) })),
        told(refusal(`url = ${JSON.stringify(url)} ;`)),
        told(refusal({ 'a.yaml': `url: ${url}` }, { files: ['a.yaml'], schema: refusing })),
        everything(
          load({ 'app.jes': `url = ${JSON.stringify(url)}`, 'app.local.jes': 'url = url2 url2 = 1' }).explain('url'),
        ),
        everything(load('', { overrides: { url } }).explain('')),
      ]
      expect(reports.join('\n'), url).not.toContain('hunter')
    }
  })

  test.each([
    ['postgres://app:sam/ple@db/shop', 'postgres://app:[secret]@db/shop'],
    ['smtp://me@corp.example:sample@mail.example', 'smtp://me@corp.example:[secret]@mail.example'],
    ["pg://app:sam'p le@db", 'pg://app:[secret]@db'],
    ['pg://db/shop?password=sample&ssl=true', 'pg://db/shop?password=[secret]&ssl=true'],
    ['Server=db;Password=sam ple;Database=shop', 'Server=db;Password=[secret];Database=shop'],
    ['https://0123456789abcdef0123456789@errors.example/1', 'https://[secret]@errors.example/1'],
    ['scott/sample@orcl', 'scott/[secret]@orcl'],
    ['oracle+cx://scott/sample@db:1521/orcl', 'oracle+cx://scott/[secret]@db:1521/orcl'],
    ['scott/sample@10.0.0.1', 'scott/[secret]@10.0.0.1'],
    ['scott/"sam ple"@//db/orcl', 'scott/[secret]@//db/orcl'],
    ['nats://s3cr3t@a:4222,nats://s3cr3t@b', 'nats://[secret]@a:4222,nats://[secret]@b'],
    ['Server=db; Pwd = sample; Database=x', 'Server=db; Pwd = [secret]; Database=x'],
    ['Password=sample;Server=db', 'Password=[secret];Server=db'],
    ['host=db password=sam;ple dbname=x', 'host=db password=[secret] dbname=x'],
    ['mysql://address=(password=sam)ple)(host=db)/x', 'mysql://address=(password=[secret])(host=db)/x'],
    ['https://x.example/?token_type=bearer&api_key=a', 'https://x.example/?token_type=bearer&api_key=[secret]'],
    ['user:alice@corp.example', 'user:[secret]@corp.example'],
  ])('%s keeps the rest', (url, shown) => expect(load('', { overrides: { url } }).explain('url').value).toBe(shown))

  test.each([
    'https://shop.example:8443/users/me@shop.example',
    'http://localhost:4873/@scope/name',
    'http://localhost:3000?to=me@shop.example',
    'mongodb://a:27017,b:27017/shop?replicaSet=main',
    'postgres://app@db:5432/shop',
    'redis://[::1]:6379',
    'ssh://git@git.example:22/shop.git',
    'git@git.example:shop/app.git',
    'mailto:me@shop.example',
    'Shop <me@shop.example>',
    'node:20@sha256:abcdef',
    'npm:zod@4.1.0',
    '@scope/pkg@1.2',
    '@scope/pkg@beta',
    'actions/checkout@v4',
    'actions/checkout@main',
    'library/node@sha256:abcdef',
    'img/logo@2x.png',
    'node_modules/@scope/pkg',
    'jdbc:mysql://db/x?allowPublicKeyRetrieval=true',
    'https://x.example/?sort_key=name&max_tokens=5',
    'serviceAccount:ci@p.iam.gserviceaccount.com',
    '09:00@Europe/Paris',
    'host=db port=5432 sslmode=require',
    'file:///C:/data/a@b.txt',
  ])('%s has none', (url) => expect(load('', { overrides: { url } }).explain('url').value).toBe(url))

  test('does not leave in what a transform throws or makes', () => {
    const [text, parsed] = ["url = 'pg://app:hun/hunter@db'", z.string().transform((url) => new URL(url))]
    expect(told(refusal(text, { schema: z.object({ url: parsed }) }))).not.toContain('hunter')
    const schema = z.object({ url: z.string().transform((url) => url.split(/[:@]/)) })
    expect(everything(load(text, { schema }).explain('url'))).not.toContain('hunter')
  })
})

describe('where no schema says what is secret', () => {
  const options = { envPrefix: 'APP', env: { APP_AUTH: 'sample' } }
  test.each([
    ['auth = false', undefined],
    ['other = env.APP_AUTH ?? 1', undefined],
    ['auth = false', z.looseObject({})],
    ["auth = 'x'", valibot.object({ auth: valibot.boolean() })],
    ['url = `a${env.APP_AUTH}`', valibot.object({ url: valibot.pipe(valibot.string(), valibot.url()) })],
    [
      "auth = 'x'",
      valibot.pipe(
        valibot.any(),
        valibot.check(
          () => false,
          ({ input }) => JSON.stringify(input),
        ),
      ),
    ],
  ])("an error does not repeat a variable's text: %s (%#)", (text, schema) => {
    expect(told(refusal(text, { ...options, schema }))).not.toContain('sample')
  })

  test.each([[['--auth=sample']], [['--port', 'sample']]])('nor that of the flag %j', (argv) => {
    expect(told(refusal('auth = false port = 1', { argv }))).not.toContain('sample')
  })

  test('it still says what is wanted, and where Zod has the key it says what it got', () => {
    expect(refusal('auth = false', options).message).toMatch(/^APP_AUTH \(environment\) +auth: expected true or false/)
    expect(refusal('', { ...options, schema: z.object({ auth: z.boolean() }) }).message).toContain("got 'sample'")
  })
})

describe("a setting that only has a secret's text in it", () => {
  const text = "pin = 'shop' site = 'https://shop.example' user = 'shop'"
  const shape = { pin: secret(), site: z.string(), user: z.string() }

  test('is shown, also as a default or after a transform of its own', () => {
    const schema = z.object({
      ...shape,
      site: z.string().transform((site) => `${site}/`),
      db: z.string().default('shop'),
    })
    expect(load(text, { schema }).explain('').value).toEqual({
      pin: '[secret]',
      site: 'https://shop.example/',
      user: 'shop',
      db: 'shop',
    })
  })

  test('is masked once a transform has put the secret in it', () => {
    const schema = z.object(shape).transform(({ pin, site }) => ({ site: `${site}/${pin.reveal()}` }))
    expect(load(text, { schema }).explain('site').value).toBe('[secret]')
  })

  test.each([
    [z.int(), "expected an integer, got 'shop'"],
    [z.enum(['shopper']), "'shop' is not one of shopper"],
    [z.string().refine(() => false, { error: ({ input }) => `bad ${input}` }), 'bad shop'],
  ])('is shown in its error (%#)', (user, message) => {
    expect(refusal(text, { schema: z.object({ ...shape, user }) }).message).toContain(message)
  })

  test.each([
    ['copy = env.APP_PIN', { APP_PIN: 'hunter2' }, ''],
    ['copy = `a${env.APP_PIN}`', { APP_PIN: 'hunter2' }, ''],
    ['copy = env.B', { APP_PIN: 'hunter2' }, 'A=x${APP_PIN}\nB=y${A}'],
    ['copy = env.APP_DB', { APP_DB: "{ pin = 'hunter2' }" }, ''],
    ['db = env.D copy = env.D', { D: "{ pin = 'hunter2' }" }, ''],
    ['db = env.D copy = `a${env.D}`', { D: "{ pin = 'hunter2' }" }, ''],
  ])('but one from the same variable is masked: %s', (file, env, dotenv) => {
    const pin = secret().optional()
    const options = (copy) => ({
      schema: z.object({ pin, db: z.object({ pin }).optional(), copy }),
      envPrefix: 'APP',
      env,
      dotenv: { expand: true },
    })
    const files = { 'app.jes': file, '.env': dotenv }
    expect(
      everything(load(files, options(z.string())).explain('')) + told(refusal(files, options(z.int()))),
    ).not.toContain('hunter')
  })
})

test.each([
  ['pin: !sample\n\n# c\nb: 1', '1:6'],
  ['pin: &a !sample\n  x: 1\nb: 1', '1:9'],
  ['b: 1\npin: !!int sample\n\nc: 1', '2:6'],
  ['pin: *sample\n\nb: 1', '1:6'],
  ['pin: !a!sample x\nb: 1', '1:6'],
])('the fault in YAML %j is at its tag or alias, which is not shown', (text, place) => {
  const error = refusal({ 'a.yaml': text }, { files: ['a.yaml'], schema: z.object({ pin: secret() }) })
  expect(error.diagnostics[0].origin).toBe(`a.yaml:${place}`)
  expect(told(error)).not.toContain('sample')
})
