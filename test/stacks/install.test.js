import fs from 'node:fs'
import path from 'node:path'
import { expect, inject, onTestFinished, test } from 'vitest'
import { blocksOf } from '../support/docs.js'
import { checkout, project, write } from '../support/index.js'
import { otherNode } from '../support/other-node.js'
import { installed, remove, run } from '../support/stack.js'

const readme = fs.readFileSync(path.join(checkout, 'README.md'), 'utf8')
const [, packages, tarballPath] = /^npm install (zod (\S+\.tgz))/m.exec(readme)
const [gitInstall] = /npm install --allow-git.*jeson(?=`)/.exec(readme)
const NPM_12 = `PATH="${path.dirname(otherNode('24'))}:$PATH" npx -y -p npm@12`

/** An app that uses the package by import, by require, through its types and as a command. */
function consumer() {
  const cwd = project({
    'package.json': '{ "name": "app", "private": true, "type": "module" }',
    [tarballPath]: fs.readFileSync(inject('tarball')),
  })
  fs.cpSync(path.join(checkout, 'test/project/consumer'), cwd, { recursive: true })
  fs.copyFileSync(path.join(checkout, 'test/project/types.ts'), path.join(cwd, 'types.ts'))
  return cwd
}

async function expectToWork(cwd, node = 'node') {
  expect(await run(`${node} by-import.js && ${node} by-require.cjs`, cwd)).toMatch(/import works\n.*require works\n$/s)
}

const typeCheck = (cwd) => run('tsc --strict --module nodenext --target es2022 --types node --noEmit types.ts', cwd)

test.each([
  ['npm 10', 'npx -y -p npm@10 npm install'],
  ['npm 11', 'npx -y -p npm@11 npm install'],
  ['npm 12', `${NPM_12} npm install`],
  ['pnpm', 'npx -y -p pnpm@10 pnpm add'],
  ['Yarn 1', 'npx -y -p yarn@1 yarn --registry "$(npm config get registry)" add'],
  ['Bun', 'npx -y -p bun@1.5 bun add'],
])("the README's install line works under %s", async (_, install) => {
  const cwd = consumer()
  await run(`${install} ${packages}`, cwd)
  await expectToWork(cwd)
  expect(await run('jeson print url', cwd)).toBe('http://localhost:8080\n')
})

test("the README's install line works under Yarn 4, with Plug'n'Play", async () => {
  const cwd = consumer()
  const registry = new URL((await run('npm config get registry', cwd)).trim())
  write(cwd, {
    '.yarnrc.yml': JSON.stringify({
      npmRegistryServer: registry.href,
      unsafeHttpWhitelist: [registry.hostname],
      enableTelemetry: false,
      enableImmutableInstalls: false,
    }),
  })
  const yarn = 'npx -y -p @yarnpkg/cli-dist@4 yarn'
  await run(`${yarn} add ${packages}`, cwd)
  await expectToWork(cwd, `${yarn} node`)
})

// These take the last commit.
test.each([
  ['npm 11', 'npx -y -p npm@11'],
  ['npm 12', NPM_12],
])('the git URL works under %s', async (_, npx) => {
  const cwd = consumer()
  await run(`${npx} ${gitInstall.replace('/path/to/jeson', checkout)} typescript @types/node@20`, cwd)
  await expectToWork(cwd)
  await typeCheck(cwd)
  const JESON_COMMAND = path.join(cwd, 'node_modules/.bin/jeson')
  await run('vitest run --project node cli/command', path.join(checkout, 'test'), { JESON_COMMAND })
})

test('with the oldest Zod 4 and TypeScript', async () => {
  const cwd = consumer()
  await run(`npm install ${tarballPath} zod@4.1.0 typescript@5.5 @types/node@20`, cwd)
  await expectToWork(cwd)
  await typeCheck(cwd)
})

test('on zod 3.25, a Zod 3 schema is a Standard Schema, and the helpers go with zod/v4', async () => {
  const cwd = await installed(['zod@3.25', 'typescript', '@types/node'], {
    'package.json': '{ "type": "module" }',
    'app.jes': "port = 1\nwait = '2s'\ntoken = 'hunter22'\n",
    'main.ts': `import assert from 'node:assert/strict'
      import { loadConfigSync } from 'jeson'
      import { duration, formTemplate, namedEnum, secret } from 'jeson/schema'
      import { z } from 'zod'
      import { z as z4 } from 'zod/v4'
      const outside = { envPrefix: 'APP', env: { APP_PORT: '9', APP_LEVEL: 'info' }, onWarning() {} }

      const port: number = loadConfigSync({ ...outside, schema: z.object({ port: z.number() }) }).config.port
      assert.equal(port, 9)
      assert.throws(() => loadConfigSync({ schema: z.object({ wait: z.number() }) }), /app.jes:2:8/)
      assert.throws(() => loadConfigSync({ schema: z.object({ url: z.string() }) }), /url: /)
      assert.throws(() => loadConfigSync({ schema: z.any().transform(async () => 1) }), /Use loadConfig/)
      assert.throws(() => secret(z.string() as never), /zod\\/v4/)

      const schema = z4.object({ port: z4.int(), wait: duration(), token: secret(), level: namedEnum({ Info: 20 }) })
      const { config, explain } = loadConfigSync({ ...outside, schema })
      const typed: [number, number, string, 20] = [config.port, config.wait, config.token.reveal(), config.level]
      assert.deepEqual([...typed, explain('token')?.value], [9, 2000, 'hunter22', 20, '[secret]'])
      assert.equal(formTemplate.parse({ fields: [{ name: 'A' }] }).labels.save, 'Save')`,
  })
  onTestFinished(() => remove(cwd))
  expect(await run('tsc --strict --module nodenext --target es2022 main.ts && node main.js', cwd)).toBe('')
})

test('types resolve for every entry, however TypeScript looks for them', async () => {
  expect(await run(`npx -y @arethetypeswrong/cli@0.18 ${inject('tarball')}`, project())).toContain('No problems found')
})

test("the Dockerfile's steps build an image that runs, with only the app's folder to go on", async () => {
  const blocks = blocksOf('docs/deployment.md')
  const textOf = (name) => blocks.find(({ file }) => file === name).text
  const context = project({ [tarballPath]: fs.readFileSync(inject('tarball')), 'app.jes': textOf('app.jes') })
  write(context, { 'main.js': textOf('main.ts') })
  await run(`npm install ${packages} && rm -r node_modules`, context)

  const image = path.join(project(), 'app')
  const env = { npm_config_cache: path.join(image, '../empty-cache'), APP_PORT: '80' }
  let output
  const steps = {
    FROM() {},
    USER() {},
    WORKDIR: () => fs.mkdirSync(image),
    ENV: (assignment) => Object.assign(env, Object.fromEntries([assignment.split('=')])),
    COPY: (operands) => run(`cp -r ${operands.replace(/(\S+) (?=\S)/g, `${context}/$1 `)}`, image),
    RUN: (command) => run(command, image, env),
    async CMD(words) {
      remove(context)
      output = await run(JSON.parse(words).join(' '), image, env)
    },
  }
  for (const [, instruction, rest] of textOf('Dockerfile').matchAll(/^([A-Z]+) (.*)/gm)) await steps[instruction](rest)
  expect(output).toBe('http://localhost:80 { maxPool: 10 }\n')
})
