// Compiled against the built declarations, and never run.
import {
  type ConfigOf,
  type ConfigWatcher,
  defineConfig,
  type JesonValue,
  type LoadedConfig,
  loadConfig,
  loadConfigSync,
  parse,
  type WatchOptions,
  type WatchResult,
  watchConfig,
} from 'jeson'
import { type JesonAlertElement, showAlert } from 'jeson/forms'
import { nodeConfig } from 'jeson/node-config'
import {
  type AlertDefinition,
  alertDefinition,
  duration,
  type FormTemplate,
  formTemplate,
  namedEnum,
  restartOnly,
  type Secret,
  secret,
} from 'jeson/schema'
import { z } from 'zod'

type Same<Left, Right> = (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false

/** Compiles only when the value has exactly this type. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void

enum Colour {
  Red = 1,
  Green = 2,
}

class App {
  #name = ''
  greet(): string {
    return this.#name
  }
}

const schema = z.object({
  port: z.int().default(8080),
  level: namedEnum({ Debug: 10, Info: 20 }),
  colour: namedEnum(Colour),
  wait: duration().prefault('1s'),
  db: z
    .object({ url: z.url().transform((text) => new URL(text)), password: secret(), pin: secret(z.int()) })
    .optional(),
  servers: z.array(z.object({ host: z.string() })),
  pair: z.tuple([z.string(), z.int()]),
  limits: z.record(z.string(), z.int()),
  app: z.instanceof(App),
})

export async function check(): Promise<void> {
  const { config, resolve } = await loadConfig({ schema })
  is<number>()(config.port)
  is<10 | 20>()(config.level)
  config.colour satisfies Colour
  // @ts-expect-error It may be either member.
  config.colour satisfies Colour.Red
  is<number>()(config.wait)
  is<URL | undefined>()(config.db?.url)
  is<Secret<string> | undefined>()(config.db?.password)
  is<number | undefined>()(config.db?.pin.reveal())
  is<readonly { readonly host: string }[]>()(config.servers)
  is<readonly [string, number]>()(config.pair)
  is<App>()(config.app)
  is<ConfigOf<typeof schema>>()(resolve({}))
  is<ConfigOf<typeof schema>>()(loadConfigSync({ schema }).config)
  // @ts-expect-error The proof itself can fail.
  is<string>()(config.port)
  // @ts-expect-error It is read-only.
  config.port = 1
  // @ts-expect-error It has no such option.
  await loadConfig({ shema: schema })
  // @ts-expect-error The table has no such name.
  namedEnum({ Yes: 1 }, { booleans: { true: 'Ja' } })

  const settings = defineConfig({ name: 'shop', schema, dotenv: { from: 'project' }, search: { workspace: true } })
  is<ConfigOf<typeof schema>>()((await loadConfig({ ...settings, host: new App() })).config)
  is<ConfigOf<typeof schema>>()((await watchConfig({ ...settings, poll: true })).config)
  // @ts-expect-error It has no such option.
  defineConfig({ shema: schema })

  const untyped = loadConfigSync().config
  // @ts-expect-error Without a schema it is a JESON value, not any.
  untyped.port
  if (typeof untyped === 'string') is<string>()(untyped)
  is<JesonValue>()(parse(''))
  is<unknown>()(parse('', { host: {} }))

  const watcher = await watchConfig({ schema })
  is<WatchResult<ConfigOf<typeof schema>>>()(watcher)
  watcher satisfies ConfigWatcher<ConfigOf<typeof schema>>
  watcher.subscribe(({ previous }) => is<number>()(previous.port))
  watcher.subscribe('level', ({ value }) => is<10 | 20>()(value))
  watcher.subscribe('db.password', ({ previous }) => is<Secret<string> | undefined>()(previous))
  watcher.subscribe('servers.0.host', ({ value }) => is<string | undefined>()(value))
  watcher.subscribe('limits.anything', ({ value }) => is<number | undefined>()(value))
  watcher.subscribe(['pair', 1], ({ value }) => is<number>()(value))
  // @ts-expect-error It has no such path.
  watcher.subscribe('db.pasword', () => {})
  ;(await watchConfig()).subscribe('any.path', () => {})

  loadConfigSync({ schema: formTemplate }).config satisfies FormTemplate
  loadConfigSync({ schema: alertDefinition }).config satisfies AlertDefinition
  is<string>()(loadConfigSync({ schema: formTemplate.extend({ theme: z.string() }) }).config.theme)
}

{
  const schema = z.object({
    port: z.int(),
    db: z.object({ url: z.string().optional(), password: secret() }),
    users: z.array(z.object({ name: z.string() })),
  })
  const variables = { port: 'PORT', db: { url: ['A', 'B'], password: { __name: 'P', __format: 'json' } } } as const
  const { get, has } = loadConfigSync({ schema, variables, flags: { users: { 0: { name: 'user' } } } })
  get('port') satisfies number
  get('db.url') satisfies string
  get(['users', 0, 'name']) satisfies string
  get('db.password').reveal() satisfies string
  get<string>('anything') satisfies string
  get(process.argv.join()) satisfies unknown
  has('anything') satisfies boolean
  // @ts-expect-error
  get('db.rul')
  // @ts-expect-error
  const _wrong: string = get('port')
  // @ts-expect-error
  loadConfigSync({ schema, variables: { db: { rul: 'A' } } })
  // @ts-expect-error
  loadConfigSync({ schema, flags: { port: { deeper: 'a' } } })
  loadConfigSync({ ...nodeConfig({ dir: new URL('c', import.meta.url) }), schema }).get('port') satisfies number
  loadConfigSync({ schema: z.looseObject({ a: z.looseObject({ b: z.int() }) }) }).get('a.b') satisfies number
  loadConfigSync({ variables: { any: { key: 'A' } } }).get('any.key') satisfies unknown
}

export async function whereWiderIsWanted(alert: Promise<AlertDefinition>): Promise<void> {
  const options = { schema: z.object({ port: z.int(), host: z.string() }) }
  const [loaded, watcher] = [loadConfigSync(options), await watchConfig(options)]
  loaded satisfies LoadedConfig<unknown>
  loaded satisfies LoadedConfig<{ port: number }>
  // @ts-expect-error
  loaded satisfies LoadedConfig<{ port: string }>
  const configOf = <Config>(each: LoadedConfig<Config>): Config => each.config
  configOf(watcher).port satisfies number

  is<number | undefined>()(await alert.then(showAlert))
  is<Promise<number | undefined>>()({} as ReturnType<JesonAlertElement['show']>)
}

export async function whileRunning(): Promise<void> {
  const schema = z.object({ port: restartOnly(z.int()).default(80) })
  const options: WatchOptions<typeof schema> = {
    schema,
    accept({ config, previous, signal }) {
      is<number>()(config.port)
      is<number | undefined>()(previous?.port)
      is<AbortSignal>()(signal)
    },
  }
  options satisfies WatchOptions
  const watcher = await watchConfig({ schema, accept: async ({ config }) => is<number>()(config.port) })
  is<readonly string[]>()(watcher.status.restartNeeded)
  is<string>()(await loadConfigSync({ schema }).fingerprint('port'))
}
