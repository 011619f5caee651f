// Usage: start-child.js <loader> [validator]. Times the imports and the first load, in the working directory's project.
const loaders = {
  jeson: async (schema) => (await (await import('jeson')).loadConfig({ schema })).config,
  async convict() {
    const config = (await import('convict')).default({})
    return config.loadFile(['config/default.json', 'config/development.json', 'config/local.json']).getProperties()
  },
  'node-config': async () => (await import('config')).default,
  cosmiconfig: async () => (await (await import('cosmiconfig')).cosmiconfig('whole').search()).config,
  c12: async () =>
    (await (await import('c12')).loadConfig({ name: 'whole', configFile: '.wholerc.json', rcFile: false })).config,
}

function schemaOf(z) {
  const route = z.object({ path: z.string(), method: z.enum(['GET', 'POST']), weight: z.int() })
  const service = z.looseObject({
    enabled: z.boolean(),
    url: z.url(),
    pool: z.object({ min: z.int(), max: z.int() }),
    routes: z.array(route),
  })
  const own = z.object({ name: z.string(), port: z.int(), debug: z.boolean() })
  return own.catchall ? own.catchall(service) : z.catchall(own, service)
}

const [name, validator] = process.argv.slice(2)
const start = performance.now()
const schema = validator ? schemaOf(await import(validator)) : undefined
const loaded = await loaders[name]?.(schema)
// node-config's object has its methods on a prototype, which Zod would take for keys.
const config = loaded && schema && name !== 'jeson' ? schema.parse({ ...loaded }) : loaded
console.log(JSON.stringify({ milliseconds: performance.now() - start, config }))
