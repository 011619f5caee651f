import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// The tests run the built package as Node loads it, with no transform in between.
const shared = { testTimeout: 60_000, hookTimeout: 60_000, server: { deps: { external: [/\/dist\//] } } }

// By itself, Vitest would pick the loader that bundlers get, which is one file. `WHOLE_LOADER=1` leaves it to that.
const lazyLoader = createRequire(import.meta.url).resolve('jeson')
const resolve = { alias: process.env.WHOLE_LOADER ? [] : [{ find: /^jeson$/, replacement: lazyLoader }] }

// These start hundreds of processes, fill a heap or wait out a time limit, and would make `npm test` half as long again.
const SLOW = [
  'core/limits.test.js',
  'project/docs.test.js',
  'project/diff-revision.test.js',
  'cli/init-convict.test.js',
  'plugins/*.test.js',
  'watch/time-limits.test.js',
  'long/fleet.test.js',
]

const packages = fileURLToPath(new URL('../packages', import.meta.url))

/** The tests that depend most on Zod, for each floor of the peer range. The other projects have the newest version. */
const onOtherZod = (name, alias) => ({
  resolve: { alias },
  test: {
    name,
    include: ['schema/*.test.{js,ts}', 'loader/{advice,conversion,secrets,variables}.test.js'],
    // The built package goes through the alias too.
    server: { deps: { inline: [/\/dist\/schema\.js/], external: [/\/dist\/(?!schema)/] } },
    testTimeout: 60_000,
  },
})

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        resolve,
        test: {
          ...shared,
          name: 'node',
          include: ['**/*.test.{js,ts}'],
          exclude: [
            'browser/**',
            'editor/**',
            'remote/**',
            'sops/**',
            'stacks/**',
            'windows/**',
            '**/node_modules/**',
            ...SLOW,
          ],
        },
      },
      {
        // The tests of pure parts stand beside them, and run on the source.
        resolve: {
          alias: [
            { find: /^@jeson\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
            { find: /^@jeson\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
          ],
        },
        test: { name: 'unit', dir: packages, include: ['*/src/**/*.test.ts'] },
      },
      { resolve, test: { ...shared, name: 'slow', include: SLOW } },
      onOtherZod('oldest-zod', [{ find: /^zod(?=\/|$)/, replacement: 'zod-oldest' }]),
      // Zod 3.25 has Zod 4 under other paths.
      onOtherZod('oldest-zod-3', [
        { find: /^zod$/, replacement: 'zod-oldest-3/v4' },
        { find: 'zod/mini', replacement: 'zod-oldest-3/v4-mini' },
        { find: /^zod(?=\/)/, replacement: 'zod-oldest-3' },
      ]),
      {
        test: {
          name: 'stacks',
          include: ['stacks/*.test.js'],
          globalSetup: 'support/pack.js',
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
      {
        test: {
          name: 'editor',
          include: ['editor/*.test.js'],
          globalSetup: ['support/pack.js', 'editor/install-code-server.js'],
          testTimeout: 180_000,
          hookTimeout: 600_000,
        },
      },
      {
        resolve,
        test: {
          ...shared,
          name: 'remote',
          include: ['remote/*.test.js'],
          globalSetup: 'support/pack.js',
          hookTimeout: 600_000,
        },
      },
      {
        resolve,
        test: {
          ...shared,
          name: 'windows',
          include: ['{core,loader,watch,cli,language-server,windows}/*.test.js'],
          setupFiles: 'windows/skip.js',
          maxConcurrency: 1,
          testTimeout: 180_000,
        },
      },
      { resolve, test: { ...shared, name: 'sops', include: ['sops/*.test.js'], hookTimeout: 600_000 } },
      { test: { ...shared, name: 'browser', include: ['browser/*.test.js'] } },
      {
        test: {
          ...shared,
          name: 'firefox',
          include: ['browser/{as-typed,elements,fields,lists,outer-form,saving}.test.js'],
          provide: { browser: 'firefox' },
        },
      },
    ],
  },
})
