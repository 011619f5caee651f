// Builds the one npm package from the workspace: bundles in dist/, declarations in dist/types/.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))
const types = join(root, 'dist/types')

const bundle = (entryPoints, options) =>
  build({
    absWorkingDir: root,
    entryPoints,
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'es2023',
    external: ['chokidar', 'cosmiconfig', 'dotenv', 'zod'],
    ...options,
  })

function writeDeclarations() {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'))
  const flags = ['-p', root, '--declaration', '--emitDeclarationOnly', '--outDir', types]
  execFileSync(process.execPath, [join(typescript, 'bin/tsc'), ...flags], { stdio: ['ignore', 2, 2] })
  rmSync(join(types, 'cli'), { recursive: true, force: true })

  // Users do not have the tsconfig paths through which the inner packages reach each other.
  for (const name of readdirSync(types, { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
    const file = join(types, name)
    const linked = readFileSync(file, 'utf8').replace(/(?<=['"])@jeson\/(\w+)/g, (_, inner) =>
      relative(dirname(file), join(types, inner, 'src'))
        .split(sep)
        .join('/'),
    )
    writeFileSync(file, linked)
  }
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
await Promise.all([
  // These two share one JesonError class. The rest stand alone, because each further chunk costs start-up time.
  bundle(
    { index: 'packages/loader/src/index.ts', core: 'packages/core/src/index.ts' },
    { splitting: true, chunkNames: 'chunks/[name]-[hash]' },
  ),
  bundle({ schema: 'packages/schema/src/index.ts' }),
  bundle({ 'cli/main': 'packages/cli/src/main.ts' }, { splitting: true, chunkNames: 'cli/[name]-[hash]' }),
])
writeDeclarations()
