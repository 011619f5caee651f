import 'jeson/forms/react'
import { showAlert } from 'jeson/forms'
import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { confirm, useError, useTemplate } from './definitions.js'

type Account = { name: string; email: string }

function Profile() {
  const [saved, setSaved] = useState<Account>({ name: 'Front desk', email: '' })
  // The rules in form.jes have passed by the time this is asked.
  const shouldSave = async ({ email }: Account) =>
    email === saved.email || (await showAlert(confirm.config, { by: 'name' })) === 'change'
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
        defaultValues={saved}
        shouldSave={shouldSave}
        onsave={({ detail }: CustomEvent<Account>) => setSaved(detail)}
        oncancel={({ currentTarget }) => currentTarget.reset()}
      />
      <p role="status">{saved.email && `Mail goes to ${saved.email}`}</p>
    </>
  )
}

createRoot(document.querySelector('main') as HTMLElement).render(<Profile />)
