// Builds jeson.vsix from the client and the built package.
import { appendFileSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createVSIX } from '@vscode/vsce'
import { build } from 'esbuild'
import { writeNotices } from '../../scripts/inline-dependencies.js'

const here = fileURLToPath(new URL('.', import.meta.url))
const root = join(here, '../..')

const bundle = (entry, name, options) =>
  build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: join(here, 'dist', name),
    bundle: true,
    platform: 'node',
    target: 'node20',
    minify: true,
    metafile: true,
    legalComments: 'none',
    ...options,
  })

rmSync(join(here, 'dist'), { recursive: true, force: true })
const results = await Promise.all([
  bundle('editors/vscode/src/extension.ts', 'extension.cjs', { format: 'cjs', external: ['vscode'] }),
  bundle('dist/command.js', 'server.js', {
    format: 'esm',
    // They are loaded only to run a project's code and to watch it, which this server never does.
    external: ['jiti', 'chokidar'],
    // An ES module has no `require`, and CommonJS dependencies ask it for Node's modules.
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
  }),
])

const notices = join(here, 'dist/THIRD-PARTY-NOTICES.txt')
writeNotices(root, results, notices)
// What the package has built in is in the server too.
appendFileSync(notices, readFileSync(join(root, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8').replace(/^.*\n/, ''))

await createVSIX({
  cwd: here,
  // The package's version is the only one that is written down.
  version: JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version,
  updatePackageJson: false,
  packagePath: join(here, 'jeson.vsix'),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
})
