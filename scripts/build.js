// Builds the one npm package from the workspace: bundles in dist/, declarations in dist/types/.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))
const types = join(root, 'dist/types')

const coreSource = join(root, 'packages/core/src')
const streamReader = join(coreSource, 'stream/reader.ts')

// Each file that Node loads costs about a millisecond, so core is one file that all entries share. Its stream reader
// is another, which is loaded when it is first used.
const coreModules = readdirSync(coreSource, { recursive: true })
  .map((name) => join(coreSource, name))
  .filter((file) => file.endsWith('.ts') && dirname(file) !== dirname(streamReader) && dirname(file) !== coreSource)

/** Leaves imports of these source files to the built file that holds them. */
const builtAs = (path, files) => ({
  name: path,
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path: name, resolveDir }) =>
      files.includes(join(resolveDir, name).replace(/\.js$/, '.ts')) ? { path, external: true } : undefined,
    )
  },
})

const bundle = (name, options) =>
  build({
    absWorkingDir: root,
    outfile: `dist/${name}.js`,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'es2023',
    external: ['chokidar', 'zod'],
    // Compiling is a third of the start-up time, and goes by the length of the code.
    minify: true,
    lineLimit: 100,
    sourcemap: true,
    // V8 expands the \p{…} of a regular expression literal while it loads the file, whether it is ever used or not.
    supported: { 'regexp-unicode-property-escapes': false },
    ...options,
  })

const entry = (name, file, shared = coreModules) =>
  bundle(name, { entryPoints: [file], plugins: [builtAs('./core-parts.js', shared)] })

function writeDeclarations() {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'))
  const flags = ['-p', root, '--declaration', '--emitDeclarationOnly', '--outDir', types]
  execFileSync(process.execPath, [join(typescript, 'bin/tsc'), ...flags], { stdio: ['ignore', 2, 2] })
  rmSync(join(types, 'cli'), { recursive: true, force: true })

  // Users do not have the tsconfig paths through which the inner packages reach each other.
  for (const name of readdirSync(types, { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
    const file = join(types, name)
    const linked = readFileSync(file, 'utf8').replace(
      /(?<=['"])@jeson\/(\w+)(?:\/(\w+))?/g,
      (_, inner, entry = 'index') =>
        relative(dirname(file), join(types, inner, 'src', `${entry}.js`))
          .split(sep)
          .join('/'),
    )
    writeFileSync(file, linked)
  }
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
await Promise.all([
  bundle('core-parts', {
    stdin: {
      contents: coreModules.map((file) => `export * from ${JSON.stringify(file)}`).join('\n'),
      resolveDir: root,
    },
    plugins: [builtAs('./stream.js', [streamReader])],
  }),
  // With its own copy of the character codes, which its inner loop needs as constants.
  entry(
    'stream',
    streamReader,
    coreModules.filter((file) => !file.endsWith('characters.ts')),
  ),
  entry('core', 'packages/core/src/index.ts'),
  entry('schema', 'packages/schema/src/index.ts'),
  entry('index', 'packages/loader/src/index.ts'),
  entry('cli', 'packages/cli/src/main.ts'),
])
writeDeclarations()
