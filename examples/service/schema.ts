import { byteSize, duration, secret } from 'jeson/schema'
import { z } from 'zod'

export default z.object({
  host: z.string(),
  port: z.int().min(0).max(65535),
  greeting: z.string(),
  debug: z.boolean().default(false),
  token: secret(z.string().min(12)),
  origins: z.array(z.url()),
  limits: z.object({ body: byteSize(), timeout: duration() }),
})
