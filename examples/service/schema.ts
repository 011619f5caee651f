import { byteSize, duration, restartOnly, secret } from 'jeson/schema'
import { z } from 'zod'

export default z.object({
  host: restartOnly(z.string()),
  port: restartOnly(z.int().min(0).max(65535)),
  greeting: z.string(),
  debug: z.boolean().default(false),
  token: secret(z.string().min(12)),
  origins: z.array(z.url()),
  limits: z.object({ body: byteSize(), timeout: restartOnly(duration()) }),
  quotes: z.object({ url: z.url().optional(), timeout: duration() }),
})
