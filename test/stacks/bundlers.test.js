import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { blocksOf, follow } from '../support/docs.js'
import { checkout } from '../support/index.js'
import { installed, remove, run } from '../support/stack.js'
import { serverFiles, workingDirectory } from './server.js'

const configs = {
  'rollup.config.mjs': `import commonjs from '@rollup/plugin-commonjs'
    import resolve from '@rollup/plugin-node-resolve'
    export default {
      input: 'main.mjs',
      plugins: [resolve({ exportConditions: ['node'] }), commonjs()],
      output: { dir: 'out', entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
      // Zod has these of its own.
      onwarn: (warning, warn) => /node_modules.zod/.test(warning.message) || warn(warning),
    }`,
}

let build
beforeAll(async () => {
  const rollup = ['rollup', '@rollup/plugin-node-resolve', '@rollup/plugin-commonjs']
  const tools = ['zod', 'typescript', 'esbuild', 'webpack', 'webpack-cli', ...rollup, 'rolldown', '@vercel/ncc', 'bun']
  build = await installed(tools, { ...serverFiles, ...configs })
})
afterAll(() => remove(build))

/** Runs `work` as on a machine that never had the build's packages. */
async function withoutNodeModules(work) {
  const [here, away] = ['node_modules', 'away'].map((name) => path.join(build, name))
  fs.renameSync(here, away)
  try {
    return await work()
  } finally {
    fs.renameSync(away, here)
  }
}

test.each([
  ['esbuild, cjs', 'esbuild main.mjs --bundle --platform=node --outfile=out/main.cjs', 'node out/main.cjs'],
  [
    'esbuild, esm',
    'esbuild main.mjs --bundle --platform=node --format=esm --outfile=out/main.mjs',
    'node out/main.mjs',
  ],
  [
    "esbuild, with one of Node's conditions in place of its own",
    'esbuild main.mjs --bundle --platform=node --conditions=module-sync --format=esm --outfile=out/main.mjs',
    'node out/main.mjs',
  ],
  ['webpack', 'webpack ./main.mjs --target node20 --mode production --output-path out', 'node out/main.js'],
  ['rollup', 'rollup --config', 'node out/main.mjs'],
  ['rolldown', 'rolldown main.mjs --platform node --dir out --format cjs', 'node out/main.js'],
  ['ncc', 'ncc build main.mjs --out out', 'node out/index.mjs'],
  ['bun build --compile', 'bun build main.mjs --compile --outfile out/main', 'out/main'],
])('a server bundled by %s', async (_, bundle, start) => {
  remove(path.join(build, 'out'))
  expect(await run(bundle, build)).not.toMatch(/warn|\(!\)|circular|unresolved/i)

  const cwd = workingDirectory()
  fs.cpSync(path.join(build, 'out'), path.join(cwd, 'out'), { recursive: true })
  expect(await withoutNodeModules(() => run(start, cwd))).toBe('it works\n')

  for (const name of fs.readdirSync(path.join(cwd, 'out')).filter((each) => /\.[cm]?js$/.test(each))) {
    const code = fs.readFileSync(path.join(cwd, 'out', name), 'utf8')
    const unwanted = [build, checkout, 'transpileModule', 'its own code'].filter((text) => code.includes(text))
    expect(
      unwanted,
      `${name} has no path of this machine, no TypeScript, and nothing of the build for plain Node`,
    ).toEqual([])
  }
})

test.each(['iife', 'umd'])('Rollup makes one %s file of the browser build, remote layers and all', async (format) => {
  const page = `import { loadConfig, watchConfig } from 'jeson'
    const options = { files: [{ name: 'app.jes', text: 'a = 1' }], remote: [{ name: 'store', read: async () => 'b = a' }] }
    Promise.all([loadConfig(options), watchConfig(options)]).then(([loaded, watcher]) => {
      console.log(JSON.stringify([loaded.config, watcher.config]))
      return watcher.close()
    })`
  fs.writeFileSync(path.join(build, 'page.mjs'), page)
  await run(`rollup page.mjs --plugin node-resolve={browser:true} --format ${format} --file page.cjs`, build)
  expect(await withoutNodeModules(() => run('node page.cjs', build))).toBe('[{"a":1,"b":1},{"a":1,"b":1}]\n')
})

test('Rollup makes one file of a server that leaves chokidar out', async () => {
  fs.writeFileSync(
    path.join(build, 'one.mjs'),
    "import { loadConfig } from 'jeson'\nconsole.log((await loadConfig({ files: [], overrides: { a: 1 } })).config)",
  )
  await run(
    'rollup one.mjs --plugin \'node-resolve={exportConditions:["node"]}\' --external chokidar --file one-out.mjs',
    build,
  )
  expect(await withoutNodeModules(() => run('node one-out.mjs', build))).toBe('{ a: 1 }\n')
})

test('the recipe for a bundled server', () => {
  follow(blocksOf('docs/recipes.md', 'A bundled server or Lambda'), build)
})
