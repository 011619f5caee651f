import { fileURLToPath } from 'node:url'
import { watchConfig } from 'jeson'
import { namedEnum } from 'jeson/schema'
import { z } from 'zod'

const schema = z.object({
  port: z.int().min(1).max(65535),
  url: z.url(),
  level: namedEnum({ Debug: 10, Info: 20, Error: 40 }),
  greeting: z.string(),
  pool: z.object({ min: z.int(), max: z.int() }),
})

const cwd = process.argv[2] ?? fileURLToPath(new URL('.', import.meta.url))
const settings = await watchConfig({ name: 'shop', cwd, schema, host: { siteName: 'the corner shop' } })

console.log(settings.config)
console.log(`Watching ${settings.files.join(', ')}`)

settings.subscribe(({ config, changes }) => {
  for (const { path, kind } of changes) console.log(`${path.join('.')} ${kind}`)
  console.log(config)
})
