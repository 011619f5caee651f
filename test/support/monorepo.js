// A git repository with three services and a library, linked as pnpm links them.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

export const SERVICES = ['api', 'web', 'worker']

export const librarySchema = (max) => `import { secret } from 'jeson/schema'
import { z } from 'zod'
export const db = z.object({ host: z.string(), max: z.int().default(${max}), password: secret() })
`

export const serviceFiles = (name) => ({
  [`services/${name}/package.json`]: JSON.stringify({ name, type: 'module' }),
  [`services/${name}/app.jes`]: "$extends = '@acme/db/base.jes'\nport = 80\n",
  [`services/${name}/app.staging.jes`]: 'port = 81\n',
  [`services/${name}/app.production.jes`]: 'port = 82\n',
  [`services/${name}/jeson.config.ts`]: `import { db } from '@acme/db'
import { defineConfig } from 'jeson'
import { z } from 'zod'
const folder: string = import.meta.dirname
export default defineConfig({ envPrefix: 'APP', schema: z.object({ port: z.int(), db, data: z.string().default(folder) }) })
`,
})

export const MONOREPO = {
  '.gitignore': 'node_modules\ndist\n*.local.jes\n',
  'pnpm-workspace.yaml': "packages: ['services/*', 'packages/*', '!services/unlisted']\n",
  'packages/db/package.json': JSON.stringify({ name: '@acme/db', type: 'module', main: 'src/index.ts' }),
  'packages/db/src/index.ts': librarySchema(10),
  'packages/db/base.jes': "db { host = 'db.internal' }\n",
  ...Object.assign({}, ...SERVICES.map(serviceFiles)),
}

export function linkLibrary(root, service) {
  const scope = path.join(root, 'services', service, 'node_modules/@acme')
  fs.mkdirSync(scope, { recursive: true })
  fs.symlinkSync('../../../../packages/db', path.join(scope, 'db'))
}

/** Without the machine's own settings, such as signing. */
export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid']
  return execFileSync('git', [...identity, ...args], {
    cwd,
    env: { PATH: process.env.PATH },
    encoding: 'utf8',
    stdio: 'pipe',
  })
}

export function commitAll(cwd) {
  git(cwd, 'init', '--initial-branch=main')
  git(cwd, 'add', '--all')
  git(cwd, 'commit', '--message=files')
}
