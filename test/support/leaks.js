// Projects in which a secret is on its way into a browser bundle, each by another route.
import fs from 'node:fs'
import path from 'node:path'
import { write } from './index.js'

export const LEAKED = 'hunter22'
const text = `token = '${LEAKED}'\n`

export const definitionOf = (options, token = 'secret()') => `import { secret } from 'jeson/schema'
  import { z } from 'zod'
  export default { schema: z.object({ port: z.int().optional(), token: ${token}.optional() }), ...${JSON.stringify(options)} }`

const importing = (name) => `import file from '${name}'\nconsole.log(file)\n`
const addressing = (name) => `console.log(new URL('${name}', import.meta.url).href)\n`
const reading = (...files) => ({ files })

/** The bundler's root is `web`. `as` names what a bundler must have for the route. */
export const LEAKS = [
  {
    name: 'a link to the file',
    files: { 'store/real.jes': text, 'web/main.js': importing('./app.jes') },
    links: { 'web/app.jes': 'store/real.jes' },
    definitions: { web: reading('app.jes') },
  },
  {
    name: 'a link to its folder',
    files: { 'store/app.jes': text, 'web/main.js': importing('./config/app.jes') },
    links: { 'web/config': 'store' },
    definitions: { web: reading('config/app.jes') },
  },
  {
    // As with another letter case, two real paths are one file.
    name: 'a hard link',
    files: { 'web/app.jes': text, 'web/main.js': importing('./other.jes') },
    hardLinks: { 'web/other.jes': 'web/app.jes' },
    definitions: { web: reading('app.jes') },
  },
  {
    name: "a file outside the definition's folder",
    files: { 'config/app.jes': text, 'web/main.js': importing('../config/app.jes') },
    definitions: { web: reading('../config/app.jes') },
  },
  {
    name: 'a linked package with its own definition',
    files: { 'shared/app.jes': text, 'shared/package.json': '{}', 'web/main.js': importing('shared/app.jes') },
    links: { 'web/node_modules/shared': 'shared' },
    definitions: { shared: reading('app.jes') },
  },
  {
    name: 'a definition that only the importer is beneath',
    as: 'importer',
    files: {
      'config/app.jes': text,
      'ui/index.js': importing('../config/app.jes'),
      'web/main.js': "import '../ui/index.js'",
    },
    definitions: { ui: reading('../config/app.jes') },
  },
  {
    name: 'a definition above a nearer one',
    files: { 'web/app.jes': text, 'web/own.jes': '', 'web/main.js': importing('./app.jes') },
    definitions: { web: reading('own.jes'), '.': reading('web/app.jes') },
  },
  {
    name: 'a target, in a config that another file breaks',
    files: {
      'web/base.jes': text,
      'web/broken.jes': 'port = [',
      'web/page.jes': "$extends = 'base.jes'",
      'web/main.js': importing('./page.jes'),
    },
    definitions: { web: reading('base.jes', 'broken.jes') },
    report: /cannot be checked for one/,
  },
  ...['raw', 'url'].map((query) => ({
    name: `?${query}`,
    as: 'query',
    files: { 'web/app.jes': text, 'web/main.js': importing(`./app.jes?${query}`) },
    definitions: { web: {} },
  })),
  ...[
    ['a small file', ''],
    ['a large file', `// ${'-'.repeat(9000)}\n`],
  ].map(([size, padding]) => ({
    name: `new URL() of ${size}`,
    as: 'address',
    files: { 'shared/app.jes': text + padding, 'web/main.js': addressing('../shared/app.jes') },
    definitions: { shared: {} },
  })),
  {
    name: "another mode's local layer, in JSON",
    as: 'json',
    files: {
      'web/app.jes': '',
      'web/app.staging.local.json': `{ "token": "${LEAKED}" }`,
      'web/main.js': importing('./app.staging.local.json'),
    },
    definitions: { web: {} },
  },
  {
    name: 'a YAML target, as text',
    as: 'text',
    files: {
      'web/app.jes': "$extends = 'base.yaml'",
      'web/base.yaml': `token: ${LEAKED}\n`,
      'web/main.js': importing('./base.yaml?raw'),
    },
    definitions: { web: {} },
  },
  {
    name: 'a .env file, as text',
    as: 'text',
    files: {
      'web/app.jes': '',
      'web/.env': `APP_TOKEN=${LEAKED}\n`,
      'web/.env.local': 'APP_TOKEN=other\n',
      'web/main.js': importing('./.env?raw'),
    },
    definitions: { web: { dotenv: true, envPrefix: 'APP' } },
  },
]

/** With `token` another schema than `secret()`, the same project is sound. */
export function layOut(folder, { files, definitions, links = {}, hardLinks = {} }, token) {
  write(folder, { '.git/HEAD': '', ...files })
  for (const [at, options] of Object.entries(definitions))
    write(folder, { [`${at}/jeson.config.js`]: definitionOf(options, token) })
  for (const [name, target] of Object.entries(links)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.symlinkSync(path.join(folder, target), path.join(folder, name))
  }
  for (const [name, target] of Object.entries(hardLinks))
    fs.linkSync(path.join(folder, target), path.join(folder, name))
}
