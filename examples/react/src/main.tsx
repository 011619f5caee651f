import { type JesonFormElement, showAlert } from 'jeson/forms'
import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { confirm, useError, useTemplate } from './definitions.js'

type Values = JesonFormElement['values']

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'jeson-form': Partial<Pick<JesonFormElement, 'template' | 'values' | 'shouldSave'>> & {
        onsave?(event: CustomEvent<Values>): void
        oncancel?(): void
      }
    }
  }
}

async function shouldSave({ Email = '' }: Values) {
  if (!Email.includes('@')) return { Email: 'Give an address with an @ in it.' }
  return (await showAlert(confirm.config)) === 1
}

function Profile() {
  const [saved, setSaved] = useState<Values>({})
  const error = useError()
  return (
    <>
      <h1>Profile</h1>
      {error && (
        <pre role="alert" style={{ overflowX: 'auto' }}>
          {error.message}
        </pre>
      )}
      <jeson-form
        template={useTemplate()}
        values={saved}
        shouldSave={shouldSave}
        onsave={({ detail }) => setSaved(detail)}
        oncancel={() => setSaved({ ...saved })}
      />
      <p role="status">{saved.Email && `Mail goes to ${saved.Email}`}</p>
    </>
  )
}

createRoot(document.querySelector('main') as HTMLElement).render(<Profile />)
