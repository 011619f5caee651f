import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { blocksOf, follow } from '../support/docs.js'
import { background, freePort, project, until, write } from '../support/index.js'
import { cleanEnv, installed, remove, run } from '../support/stack.js'

test('Next.js with standalone output, by the recipe', async () => {
  const app = await installed([
    'zod',
    'next',
    'react',
    'react-dom',
    'server-only',
    'typescript',
    '@types/react',
    '@types/node',
  ])
  onTestFinished(() => remove(app))
  follow(blocksOf('docs/recipes.md', 'Next.js'), app)
  write(app, {
    'app/layout.tsx':
      'export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>',
    // A .jes import, through the loader.
    'next.config.mjs': `${fs.readFileSync(path.join(app, 'next.config.mjs'), 'utf8').replace('export default', 'const recipe =')}
      export default {
        ...recipe,
        productionBrowserSourceMaps: true,
        serverExternalPackages: process.env.EXTERNAL ? [process.env.EXTERNAL] : [],
        experimental: { turbopackFileSystemCacheForBuild: true },
        turbopack: { rules: { '*.jeson.ts': { loaders: ['jeson/webpack'] }, '*.jes': { loaders: ['jeson/webpack'], as: '*.js' } } },
        webpack: (config) => ({ ...config, module: { ...config.module, rules: [...config.module.rules, { test: /\\.jes$/, loader: 'jeson/webpack' }, { test: /\\.jeson\\.ts$/, loader: 'jeson/webpack', enforce: 'post' }] } }),
      }`,
    'app/built/public.jeson.ts': `// A private remark.
      import { loadConfigSync } from 'jeson'
      export const title = String(loadConfigSync({ name: 'shop', envPrefix: 'PUBLIC' }).get('title'))`,
    'app/built/page.tsx': `'use client'
      import { title } from './public.jeson'
      export default () => <h2>{title}</h2>`,
    'jeson.d.ts': '/// <reference types="jeson/client" />',
    'app/imported/texts.jes': "$extends = '../../shop.jes'\ngreeting = `Welcome to ${title}`",
    'app/imported/route.ts': `import { loadConfigSync } from 'jeson'
      import file from './texts.jes'
      export const GET = () => Response.json(loadConfigSync({ files: [file] }))`,
  })

  // This fills Turbopack's cache, while the variable is not set.
  expect(await run('next build --turbopack', app)).not.toMatch(/warning/i)
  for (const [bundler, EXTERNAL] of [['--turbopack'], ['--webpack'], ['--turbopack', 'jeson']]) {
    const output = await run(`next build ${bundler}`, app, { PUBLIC_TITLE: 'Built in', EXTERNAL })
    expect(output).toContain('variables PUBLIC_TITLE')
    expect(output).not.toMatch(/Critical dependency|Module not found/)
    const forBrowsers = await run('find .next/static -type f -exec cat {} +', app)
    expect([/Built in/, /private remark|loadConfigSync/].map((text) => text.test(forBrowsers))).toEqual([true, false])
    const deployed = project()
    fs.cpSync(path.join(app, '.next/standalone'), deployed, { recursive: true, verbatimSymlinks: true })
    write(deployed, { '.env.local': 'SHOP_TITLE=Set at run time\n' })
    fs.renameSync(app, `${app}-gone`)
    try {
      const PORT = await freePort()
      const env = { ...cleanEnv, PORT, HOSTNAME: '127.0.0.1', SHOP_API_KEY: 'hunter22' }
      const server = background([path.join(deployed, 'server.js')], { env })
      await until(() => expect(server.output).toContain('Ready'), 60_000)
      const page = await (await fetch(`http://127.0.0.1:${PORT}/`)).text()
      expect(page, server.output).toMatch(/<h1>Set at run time<\/h1>.*Show.*20/s)
      expect(page).not.toContain('hunter22')
      expect(await (await fetch(`http://127.0.0.1:${PORT}/built`)).text()).toContain('<h2>Built in</h2>')
      expect(await (await fetch(`http://127.0.0.1:${PORT}/imported`)).json()).toMatchObject({
        config: { greeting: 'Welcome to Shop' },
        files: ['shop.jes', 'app/imported/texts.jes'],
      })
      await server.stop()
    } finally {
      fs.renameSync(`${app}-gone`, app)
    }
  }
})

test('NestJS, by the recipe under each module resolution, and with @nestjs/config kept', async () => {
  const app = await installed([
    'zod',
    '@nestjs/core',
    '@nestjs/common',
    '@nestjs/config',
    'reflect-metadata',
    'rxjs',
    'typescript',
    '@types/node',
  ])
  onTestFinished(() => remove(app))
  const blocks = blocksOf('docs/recipes.md', 'NestJS')
  follow(blocks, app)
  write(app, {
    'src/entries.ts': `import { parse, type JesonValue } from 'jeson/core'
      import { duration } from 'jeson/schema'
      export const value: JesonValue = parse('')
      // @ts-expect-error The types are there, and not any.
      export const wait: string = duration().parse('1s')`,
  })
  for (const [module, moduleResolution] of [
    ['commonjs', 'node10'],
    ['node16', 'node16'],
    ['nodenext', 'nodenext'],
  ]) {
    const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true }
    const output = { target: 'es2022', outDir: 'dist', declaration: true, esModuleInterop: true }
    write(app, {
      'tsconfig.json': JSON.stringify({
        compilerOptions: { module, moduleResolution, strict: true, ...decorators, ...output },
      }),
    })
    expect(await run('tsc && node dist/main.js', app)).toBe(blocks.at(-1).text)
  }

  const moved = blocksOf('docs/moving.md', 'From NestJS')
  follow(moved, app)
  write(app, { '.env': 'DATABASE_PORT=6432\nDATABASE_PASSWORD=pw\n' })
  expect(await run('tsc && node dist/main.js', app)).toBe(moved.at(-1).text)
})
