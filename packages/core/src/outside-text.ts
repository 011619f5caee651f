import type { Scalar } from './data.js'
import type { Place, Source } from './source.js'
import { isNumber, numberFrom } from './syntax/numbers.js'

/** Text from a variable or a flag. It stays in the resolved value until the place where it lands gives it a type. */
export class OutsideText implements Place {
  readonly kind = 'text'
  readonly start = 0
  readonly end = 0
  readonly source: Source
  readonly text: string
  /** Its value at the setting that it names, if that is known. Templates and operators see this. */
  readonly settled: Scalar | undefined

  constructor(source: Source, text: string, settled?: Scalar) {
    this.source = source
    this.text = text
    this.settled = settled
  }
}

export function booleanFromText(text: string): boolean | undefined {
  const word = text.trim().toLowerCase()
  if (word === 'true' || word === '1' || word === 'yes' || word === 'on') return true
  return word === 'false' || word === '0' || word === 'no' || word === 'off' ? false : undefined
}

export function numberFromText(text: string): number | bigint | undefined {
  const spelling = text.trim()
  return isNumber(spelling) ? numberFrom(spelling) : undefined
}
