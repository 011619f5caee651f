// Maps a text field to the attributes of an HTML input.
import { aBoolean, checkOptions } from '@jeson/core/report'
import type { TextField } from '../schema/text-field.js'
import { AutocapitalizationType, AutocorrectionType, KeyboardType, ReturnKeyType } from './enums.js'

// Any other keyboard is plain text. So is NumbersAndPunctuation: no input mode has both, and a keypad has only digits.
const KEYBOARDS: Partial<Record<TextField['keyboardType'], { type?: string; inputmode: string }>> = {
  [KeyboardType.URL]: { type: 'url', inputmode: 'url' },
  // Not `type="number"`, which drops leading zeros and hides what it cannot read.
  [KeyboardType.NumberPad]: { inputmode: 'numeric' },
  [KeyboardType.PhonePad]: { type: 'tel', inputmode: 'tel' },
  [KeyboardType.EmailAddress]: { type: 'email', inputmode: 'email' },
  [KeyboardType.DecimalPad]: { inputmode: 'decimal' },
  [KeyboardType.Twitter]: { inputmode: 'email' },
  [KeyboardType.WebSearch]: { type: 'search', inputmode: 'search' },
  [KeyboardType.ASCIICapableNumberPad]: { inputmode: 'numeric' },
}

const CAPITALS: Readonly<Record<TextField['autocapitalizationType'], string>> = {
  [AutocapitalizationType.None]: 'none',
  [AutocapitalizationType.Words]: 'words',
  [AutocapitalizationType.Sentences]: 'sentences',
  [AutocapitalizationType.AllCharacters]: 'characters',
}

const RETURN_KEYS: Readonly<Record<TextField['returnKeyType'], string>> = {
  [ReturnKeyType.Default]: 'enter',
  [ReturnKeyType.Go]: 'go',
  [ReturnKeyType.Google]: 'search',
  [ReturnKeyType.Join]: 'go',
  [ReturnKeyType.Next]: 'next',
  [ReturnKeyType.Route]: 'go',
  [ReturnKeyType.Search]: 'search',
  [ReturnKeyType.Send]: 'send',
  [ReturnKeyType.Yahoo]: 'search',
  [ReturnKeyType.Done]: 'done',
  [ReturnKeyType.EmergencyCall]: 'go',
  [ReturnKeyType.Continue]: 'next',
}

const CAMEL_CASE: Readonly<Record<string, string>> = {
  inputmode: 'inputMode',
  autocapitalize: 'autoCapitalize',
  autocorrect: 'autoCorrect',
  spellcheck: 'spellCheck',
  enterkeyhint: 'enterKeyHint',
}

export function htmlAttributes(field: TextField): Record<string, string> {
  const { secureTextEntry: isSecure, placeholder } = field
  // A password must not reach a spelling service, or be changed by one.
  const correction = isSecure ? AutocorrectionType.No : field.autocorrectionType
  const corrects = correction === AutocorrectionType.Yes
  return {
    type: 'text',
    inputmode: 'text',
    ...KEYBOARDS[field.keyboardType],
    ...(isSecure && { type: 'password' }),
    autocapitalize: isSecure ? 'none' : CAPITALS[field.autocapitalizationType],
    enterkeyhint: RETURN_KEYS[field.returnKeyType],
    ...(correction !== AutocorrectionType.Default && {
      autocorrect: corrects ? 'on' : 'off',
      spellcheck: `${corrects}`,
    }),
    ...(placeholder !== '' && { placeholder }),
  }
}

/**
 * The HTML attributes of an `<input>` for a validated text field. All are strings, and none is `value` or `style`, so
 * any framework can spread them. `camelCase` gives the names as React spells them.
 *
 * - They are `type`, `inputmode`, `autocapitalize` and `enterkeyhint`, and where they are set `autocorrect`, `spellcheck`
 *   and `placeholder`. A secure field is never corrected or capitalised.
 * - HTML has fewer keyboards than UIKit: ASCIICapable, NumbersAndPunctuation and NamePhonePad get the text keyboard.
 * - The text, its alignment, the clear button and shrink-to-fit are left to the renderer.
 */
export function inputAttributes(
  field: TextField,
  options: { camelCase?: boolean | undefined } = {},
): Record<string, string> {
  checkOptions('inputAttributes', options, { camelCase: aBoolean })
  const attributes = htmlAttributes(field)
  if (!options.camelCase) return attributes
  return Object.fromEntries(Object.entries(attributes).map(([name, value]) => [CAMEL_CASE[name] ?? name, value]))
}
