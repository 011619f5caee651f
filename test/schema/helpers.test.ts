import { byteSize, duration, namedEnum } from 'jeson/schema'
import { describe, expect, test } from 'vitest'

enum Level {
  Low = 1,
  High = 2,
}

describe('namedEnum', () => {
  const keyboard = namedEnum({ NumberPad: 4, URL: 3 }, { prefix: 'UIKeyboardType' })

  test.each(['NumberPad', 'UIKeyboardTypeNumberPad', 'numberpad', 'UIKEYBOARDTYPENUMBERPAD', 4])(
    'takes %j',
    (input) => {
      expect(keyboard.parse(input)).toBe(4)
    },
  )

  test.each(['NumberPda', 'UIKeyboardTypeNumberPda'])('suggests the nearest to %j', (input) => {
    expect(keyboard.safeParse(input).error?.issues[0].message).toBe(
      `'${input}' is not one of NumberPad, URL. Did you mean 'NumberPad'?`,
    )
  })

  test.each([5, '4', true, null, 'toString', '__proto__', {}])('refuses %j', (input) => {
    expect(keyboard.safeParse(input).error?.issues[0].message).toContain('is not one of NumberPad, URL')
  })

  test('takes a TypeScript enum, without its reverse mapping', () => {
    expect(['High', 1].map((input) => namedEnum(Level).parse(input))).toEqual([Level.High, Level.Low])
    expect(namedEnum(Level).safeParse('1').error?.issues[0].message).toContain('not one of Low, High.')
  })

  test('takes any case only where that is unambiguous, and any kind of value', () => {
    const handler = () => {}
    const schema = namedEnum({ mb: handler, MB: null, Other: false })
    expect(['mb', 'MB', 'other', handler].map((input) => schema.parse(input))).toEqual([handler, null, false, handler])
    expect(schema.safeParse('Mb').success).toBe(false)
  })

  test('maps booleans', () => {
    const schema = namedEnum({ No: 1, Yes: 2 }, { booleans: { true: 'Yes', false: 'No' } })
    expect([schema.parse(true), schema.parse(false)]).toEqual([2, 1])
    expect(() => namedEnum({ No: 1 }, { booleans: { true: 'Yes' as never } })).toThrow("true: 'Yes'")
  })
})

test.each([
  ['1h30m', 5_400_000],
  ['1.5s', 1500],
  ['1.1s', 1100],
  ['1w 2d', 777_600_000],
  ['1m5ms', 60_005],
  ['0s', 0],
  [250, 250],
])('duration reads %j', (input, value) => {
  expect(duration().parse(input)).toBe(value)
})

test.each(['', '30', '1h30', '1M', '5 minutes', '1s1h', '-1s', '1,5s', -1, true])('duration refuses %j', (input) => {
  expect(duration().safeParse(input).error?.issues[0].message).toContain("such as '1h30m'")
})

test.each([
  ['10MB', 10_000_000],
  ['512KiB', 524_288],
  ['1.5 kb', 1500],
  ['2GiB', 2 ** 31],
  ['7B', 7],
  [9, 9],
])('byteSize reads %j', (input, value) => {
  expect(byteSize().parse(input)).toBe(value)
})

test.each(['10', '10M', '10Mb', '1.5B', '-1MB', '1,5MB', '99999PB', 1.5])('byteSize refuses %j', (input) => {
  expect(byteSize().safeParse(input).error?.issues[0].message).toContain("such as '10MB'")
})
