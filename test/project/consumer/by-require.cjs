const assert = require('node:assert/strict')
const { loadConfig } = require('jeson')
const { namedEnum } = require('jeson/schema')
const { z } = require('zod')

loadConfig({ schema: z.looseObject({ level: namedEnum({ Info: 20 }) }) }).then(({ config }) => {
  assert.deepEqual(config, { port: 8080, url: 'http://localhost:8080', level: 20 })
  console.log('require works')
})
