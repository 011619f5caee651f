// Kubernetes sets variables for each Service. One named like the app makes `APP_PORT=tcp://10.0.0.1:80`, which is no setting.
import { fromText, type Shape } from '@jeson/schema/validation'
import type { Environment, Variable } from '../platform/environment.js'

/** The forms of a link's name, which capture the Service's. `APP_SERVICE_PORT` may be from `app` or from `app-service`. */
const FORMS = [
  /^(.+?)_SERVICE_(?:HOST|PORT(?:_\w+)?)$/,
  /^(.+)_(PORT)$/,
  /^(.+)_PORT_\d+_(?:TCP|UDP|SCTP)(?:_[A-Z]+)?$/,
]

export const isAddress = (variable: Variable | undefined): boolean => /^(tcp|udp|sctp):\/\//.test(variable?.text ?? '')

export class ServiceLinks {
  /** The links that would have set something, by their names. */
  readonly unused = new Map<string, Variable>()

  constructor(private readonly environment: Environment) {}

  has(name: string): boolean {
    const { environment } = this
    return FORMS.some((form) => {
      const [, service, isPort] = form.exec(name) ?? []
      if (!service || environment.get(name)?.source.file || !environment.get(`${service}_SERVICE_HOST`)) return false
      return isPort ? isAddress(environment.get(name)) : environment.startingWith(`${service}_PORT`).some(isAddress)
    })
  }

  /** The variable, if it is a link that holds a Service's address. */
  addressIn(name: string): Variable | undefined {
    const variable = this.environment.get(name)
    return isAddress(variable) && this.has(name) ? variable : undefined
  }

  /** Whether a variable that is read by name is a link's address where none will do, as for a port's number. */
  passesOver(name: string, shape: Shape): boolean {
    const variable = this.addressIn(name)
    if (!variable || 'value' in fromText(variable.text, shape)) return false
    this.unused.set(name, variable)
    return true
  }
}
