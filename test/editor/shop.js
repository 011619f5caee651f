// The project that the editors open.

/** It leaves a file behind, which shows that it was run. */
export const definition = (more = '') => `import { writeFileSync } from 'node:fs'
import { defineConfig } from 'jeson'
import { duration } from 'jeson/schema'
import { z } from 'zod'

writeFileSync(new URL('definition-ran', import.meta.url), '')

export default defineConfig({
  name: 'shop',
  envPrefix: 'SHOP',
  schema: z.strictObject({
    host: z.string().default('localhost'),
    port: z.int().describe('The port to listen on.'),
    url: z.string().optional(),
    level: z.enum(['debug', 'info', 'warn']).default('info'),
    db: z.strictObject({
      name: z.string(),
      pool: z.int().max(100).default(10),
      replicas: z.array(z.string()).default([]).describe('Hosts that serve reads.'),
      retries: z.int().default(3).describe('How often a failed query is tried again.'),
      ssl: z.boolean().default(true).describe('Whether to encrypt the connection.'),
      timeout: duration().prefault('30s').describe('How long a query may take.'),
    }).optional(),
    ${more}
  }),
})
`

export const shop = {
  'package.json': '{ "private": true, "type": "module" }',
  'jeson.config.ts': definition(),
  'shop.jes': 'port = 8080\n',
}
