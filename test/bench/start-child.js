// Usage: start-child.js <loader>. Times the import and the first load, in a project that is the working directory.
const loaders = {
  jeson: async () => (await (await import('jeson')).loadConfig()).config,
  async convict() {
    const config = (await import('convict')).default({})
    return config.loadFile(['config/default.json', 'config/development.json', 'config/local.json']).getProperties()
  },
  'node-config': async () => (await import('config')).default,
  cosmiconfig: async () => (await (await import('cosmiconfig')).cosmiconfig('whole').search()).config,
  c12: async () =>
    (await (await import('c12')).loadConfig({ name: 'whole', configFile: '.wholerc.json', rcFile: false })).config,
  async 'jeson with a Zod schema'() {
    const [{ loadConfig }, { z }] = [await import('jeson'), await import('zod')]
    const route = z.object({ path: z.string(), method: z.enum(['GET', 'POST']), weight: z.int() })
    const service = z.looseObject({
      enabled: z.boolean(),
      url: z.url(),
      pool: z.object({ min: z.int(), max: z.int() }),
      routes: z.array(route),
    })
    return (
      await loadConfig({ schema: z.object({ name: z.string(), port: z.int(), debug: z.boolean() }).catchall(service) })
    ).config
  },
  'importing Zod alone': () => import('zod').then(() => undefined),
}

const start = performance.now()
const config = await loaders[process.argv[2]]()
console.log(JSON.stringify({ milliseconds: performance.now() - start, config }))
