// Usage: json-suite.js <folder>. Checks the must-accept files of JSONTestSuite, by Nicolas Seriot, against JSON.parse.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { parse } from 'jeson'

const folder = process.argv[2]
const tally = { agree: 0, scalars: 0 }
for (const name of fs.readdirSync(folder).filter((each) => each.endsWith('.json'))) {
  const bytes = fs.readFileSync(path.join(folder, name))
  const expected = JSON.parse(bytes)
  if (typeof expected === 'object' && expected !== null) {
    for (const syntax of ['jeson', 'json']) assert.deepEqual(parse(bytes, { syntax }), expected, name)
    tally.agree++
  } else {
    assert.throws(
      () => parse(bytes),
      ({ diagnostics }) => diagnostics[0].code === 'invalid-root',
      name,
    )
    tally.scalars++
  }
}
assert.ok(tally.agree > 0, `${folder} has no JSON files`)
console.log(`${tally.agree} files agree with JSON.parse, and ${tally.scalars} lone scalars are refused`)
