// The judge of names, and where a value ends in text that does not parse.
import { expect, test } from 'vitest'
import { hideSpans, isSecretName, spansByName } from './mask.js'

test.each([
  'password',
  'DB_PASSWD',
  'apiKey',
  'SECRET_KEY_BASE',
  'secretId',
  'token2',
  'authorizationHeader',
  'publicKeySecret',
  'COSMOS_PRIMARY_KEY',
  'routingKey',
  'passwordsByName',
  'masterkey',
  'requirepass',
  'bindpw',
  'GITHUB_PAT',
  'SLACK_WEBHOOK_URL',
])('%s sounds like a secret', (name) => expect(isSecretName(name)).toBe(true))

test.each([
  'keyboard',
  'monkey',
  'returnKeyType',
  'tokenTtl',
  'PASSWORD_FILE',
  'publicKey',
  'max_tokens',
  'bypass',
  'path',
])('%s does not', (name) => expect(isSecretName(name)).toBe(false))

test.each([
  ["token = 'a', port = 1", 'token = [secret], port = 1'],
  ["token = 'it's a'\nport = 1", 'token = [secret]\nport = 1'],
  ['token = a\nb c\nport = 1', 'token = [secret]\nport = 1'],
  ['token: |\n  a: b\nport: 1', 'token: [secret]\nport: 1'],
  ['tokens:\n- a\n- b: c\nport: 1', 'tokens:\n[secret]\nport: 1'],
  ['token:\nport: 1', 'token:\nport: 1'],
  ['token = """\na = b\n"""\nport = 1', 'token = [secret]\nport = 1'],
  ["tokens [\n'a]'\n]\nport = 1", 'tokens [secret]\nport = 1'],
  ["token = env.T ?? 'a'", 'token = env.T ?? [secret]'],
])('%j is shown as %j', (text, shown) => expect(hideSpans(text, spansByName(text))).toBe(shown))
