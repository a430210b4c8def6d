import { connect, fetchOnUpdate, useLazyRequest, useRequest } from '@hoplet/react'
import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'

const formatState = ({ data, error, isFetching, isFetched }) =>
  isFetching ? 'loading' : isFetched ? (error?.message ?? data.name) : 'idle'

function WithHooks({ id }) {
  const user = useRequest({ url: `/users/${id}` })
  const [add, added] = useLazyRequest((name) => ({ method: 'POST', url: '/users', json: { name } }))
  return (
    <section>
      <h2>Hooks</h2>
      <p id="user">{formatState(user)}</p>
      <button type="button" onClick={user.refetch}>
        Refresh
      </button>
      <button type="button" onClick={() => add('Grace')}>
        Add
      </button>
      <p id="added">{formatState(added)}</p>
    </section>
  )
}

const Card = ({ card, save }) => (
  <section>
    <h2>connect</h2>
    <p id="card">{formatState(card)}</p>
    <button type="button" onClick={() => save('Edsger')}>
      Save
    </button>
    <p id="saved">{formatState(save)}</p>
  </section>
)

const Connected = connect(
  ({ person, visits }) => ({
    card: {
      url: `/users/${person.id}`,
      qs: { visits },
      keys: ['person.id'],
      onData: ({ name }) => {
        document.title = name
      },
    },
    save: (name) => ({ method: 'POST', url: '/users', json: { name }, reset: 500 }),
  }),
  { bearerToken: 'token' },
)(Card)

const Updating = fetchOnUpdate(
  ({ person }, signal) =>
    fetch(`/users/${person.id}?plain`, { signal }).then((response) => response.json()),
  'person.id',
)(({ fetched }) => <p id="updated">{formatState(fetched)}</p>)

function App() {
  const [id, setId] = useState(1)
  const [visits, setVisits] = useState(0)
  const [isShown, setShown] = useState(true)
  return (
    <main>
      <button type="button" onClick={() => setId(id + 1)}>
        Next user
      </button>
      <button type="button" onClick={() => setVisits(visits + 1)}>
        Render again
      </button>
      <button type="button" onClick={() => setShown(!isShown)}>
        Show or hide
      </button>
      {isShown && (
        <>
          <WithHooks id={id} />
          <Connected person={{ id }} visits={visits} />
          <Updating person={{ id }} />
        </>
      )}
    </main>
  )
}

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
