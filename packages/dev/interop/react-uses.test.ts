// The hooks in the use cases that the manuals of TanStack Query and SWR describe.
// biome-ignore-all lint/correctness/noComponentHookFactories: each factory runs once, in the page
import { describe, expect, test } from 'vitest'
import { setUpReactPage } from './services/react-page.js'

const createEagerComponent =
  ({ useRequest, view, app }) =>
  ({ id = 1, step, ...settings }) =>
    view(
      useRequest(id && `/${id}`, {
        ...settings,
        onData: (data) => app.log.push([id, step, data].join()),
      }),
    )
const createLazyComponent =
  ({ useLazyRequest, view, app }) =>
  ({ step, ...settings }) => {
    const [run, state] = useLazyRequest(() => ({ method: 'POST', url: '/save' }), {
      ...settings,
      onData: (data) => app.log.push([step, data].join()),
    })
    return view(state, { run })
  }

describe.each([18, 19])('React %i', (version) => {
  const mount = setUpReactPage(version)
  async function mountAndLoad(createComponent, props = {}) {
    const app = await mount(createComponent, props)
    await app.respond(1, 'first')
    await app.expectText('first')
    return app
  }

  test.each([
    'client',
    'create()',
    'create().get',
    'create().text',
    'layers(client).child().request',
    'layers(create().text).get',
    '(options) => client(options)',
  ])('%s works as the client, and is aborted on unmount', async (code) => {
    const app = await mountAndLoad(`({ client, create, layers, useRequest, view }) => {
      const customClient = ${code}
      return () => view(useRequest('/me', { client: customClient }))
    }`)
    await app.act('state.refetch()')
    await app.waitForRequest(2)
    await app.render(null)
    await app.waitForAbort(2)
    expect(app.requests).toHaveLength(2)
  })

  describe('refetching', () => {
    test('polling a slow server shows each response, but never an older one after a newer one', async () => {
      const app = await mount(createEagerComponent)
      for (const number of [1, 2, 3])
        await app.waitForRequest(number).then(() => app.act('state.refetch()'))
      await app.respond(1, 'one')
      await app.expectText('one fetching')
      await app.respond(2, '', 500)
      await app.expectText('one ERR_HTTP_STATUS fetching')
      await app.respond(4, 'four')
      await app.expectText('four')
      await app.respond(3, 'three')
      await app.settle()
      await app.expectText('four')
      await app.expectValue('log', ['1,,one', '1,,four'])
    })

    test('after a failure the previous data is kept with the error, until new data arrives', async () => {
      const app = await mountAndLoad(createEagerComponent)
      await app.act('state.refetch().then(({ data, error }) => log.push(data, error.code))')
      await app.respond(2, '', 500)
      await app.expectValue('log.slice(1)', ['first', 'ERR_HTTP_STATUS'])
      await app.expectText('first ERR_HTTP_STATUS')
      await app.act('state.refetch()')
      await app.expectText('first ERR_HTTP_STATUS fetching')
      await app.respond(3, 'new')
      await app.expectText('new')
    })

    test('a refetch after a write is not overwritten by a request from before the write', async () => {
      const app = await mount(({ useRequest, useLazyRequest, view }) => () => {
        const list = useRequest('/list')
        const [add] = useLazyRequest(() => ({ method: 'POST', url: '/list', onData: list.refetch }))
        return view(list, { add })
      })
      await app.waitForRequest(1).then(() => app.act('add()'))
      await app.respond(2, 'added')
      await app.respond(3, 'after')
      await app.expectText('after')
      await app.respond(1, 'before')
      await app.settle()
      await app.expectValue('frames', ['fetching', 'after'])
    })

    test('a dependent request waits, and the result is the same object until it changes', async () => {
      const app = await mount(({ useRequest, view }) => () => {
        const user = useRequest('/me')
        return view(useRequest(user.data && `/posts/${user.data}`))
      })
      await app.expectValue('state.refetch().then(({ isFetched }) => isFetched)', false)
      await app.respond(1, 'ada')
      await app.respond(2, 'posts')
      await app.expectValue('frames', ['idle', 'fetching', 'posts'])
      expect(app.requests[1].url).toBe('/posts/ada')
      await app.expectValue('{ const before = state; render({}); before === state }', true)
    })

    test('a poll from onData ends when the job is done', async () => {
      const app = await mount(({ useRequest, view }) => () => {
        const job = useRequest('/job', { onData: (data) => data === 'done' || job.refetch() })
        return view(job)
      })
      for (const [index, text] of ['queued', 'running', 'done'].entries())
        await app.respond(index + 1, text)
      await app.expectValue('frames', ['fetching', 'queued fetching', 'running fetching', 'done'])
    })

    test('only the last of overlapping lazy calls is shown, and its failure clears the data', async () => {
      const app = await mount(createLazyComponent)
      for (const number of [1, 2]) await app.act('run()').then(() => app.waitForRequest(number))
      await app.respond(1, 'one').then(app.settle)
      await app.respond(2, 'two')
      await app.expectText('two')
      await app.act('run()')
      await app.respond(3, '', 500)
      await app.expectValue('frames', [
        'idle',
        'fetching',
        'two',
        'two fetching',
        'ERR_HTTP_STATUS',
      ])
    })

    test('the `reset` delay starts at the last response', async () => {
      const app = await mount(createEagerComponent, { reset: 20 })
      await app.waitForRequest(1).then(() => app.act('state.refetch()'))
      await app.respond(1, 'one')
      await app.settle()
      await app.respond(2, 'two')
      await app.expectValue('frames', ['fetching', 'one fetching', 'two', 'idle'])
    })
  })

  describe('onData', () => {
    test.each([
      ['useRequest', createEagerComponent, '1,2,late'],
      ['useLazyRequest', createLazyComponent, '2,late'],
    ])('%s calls the latest onData', async (_, createComponent, expectedLog) => {
      const app = await mount(createComponent, { step: 1 })
      await app.act('app.run?.()')
      await app.render({ step: 2 })
      await app.respond(1, 'late')
      await app.expectValue('log', [expectedLog])
    })

    test.each([2, null])("the onData of key %s does not get another key's response", async (id) => {
      const app = await mount(createEagerComponent, { keepalive: true })
      await app.waitForRequest(1).then(() => app.render({ id, keepalive: true }))
      await app.respond(1, 'late')
      await app.settle()
      await app.expectValue('[log, frames]', [[], [id ? 'fetching' : 'idle']])
    })

    test('state that onData sets is rendered together with the response', async () => {
      const app = await mount(({ useRequest, useState, view }) => () => {
        const [name, onData] = useState()
        const state = useRequest('/me', { onData })
        return view({ ...state, data: state.isFetched && `${name}` })
      })
      await app.respond(1, 'ada')
      await app.expectValue('frames', ['fetching', 'ada'])
    })
  })

  describe('keys', () => {
    test.each([
      'n',
      'n === 1 ? NaN : null',
      "n === 1 ? 2 : '2'",
      'BigInt(n)',
      'Symbol(n)',
      'new Date(n)',
      'new RegExp(n)',
      'new Map([[{ n }, 1]])',
      'new Set([n])',
      'new Uint16Array([n << 8])',
      "new URL('/' + n, location)",
      'new (class { filter = { tags: new Set([n]) } })()',
      'kit.useMemo(() => new (class { #n = n })(), [n])',
      'kit.useMemo(() => new (class { renders = 0 })(), [n]), (value) => value.renders++',
      'kit.useCallback(() => n, [n])',
      '{ deep: [kit.useCallback(() => n, [n])] }',
      "kit.useMemo(() => new Blob(['a']), [n])",
      'kit.create({ auth: { bearer: String(n) } })',
      'n, () => {}',
      "{ icon: kit.h('i', { title: n }) }",
      "kit.useMemo(() => new (class { store = { toJSON() { throw new Error('busy') } } })(), [n])",
      'n, again ? { a: 1, b: 2, c: undefined } : { b: 2, a: 1 }',
    ])('[%s] refetches only when n changes', async (keys) => {
      const app = await mount(
        `(kit) => ({ n, again }) => {
          const keys = [${keys}]
          keys[1]?.call?.(undefined, keys[0])
          const state = kit.useRequest(() => String(kit.app.log.push(n)), { keys })
          return kit.view(state)
        }`,
        { n: 1 },
      )
      await app.expectText('1')
      await app.render({ n: 1, again: true })
      await app.expectValue('frames', ['1'])
      await app.render({ n: 2 })
      await app.expectValue('frames', ['fetching', '2'])
    })

    test('keys in the options replace the options as the dependency', async () => {
      const app = await mountAndLoad(
        ({ useRequest, view }) =>
          ({ n }) =>
            view(useRequest({ url: '/list', qs: { at: Math.random() }, keys: [n] })),
        { n: 1 },
      )
      await app.render({ n: 2 })
      await app.respond(2, 'second')
      await app.expectValue('frames', ['fetching', 'second'])
    })

    test('a fully connected object graph is accepted', async () => {
      const app = await mount(({ useRequest, view }) => {
        const nodes = Array.from({ length: 40 }, () => ({}))
        for (const node of nodes) node.friends = [...nodes]
        return () => view(useRequest(() => 'ok', { keys: nodes }))
      })
      await app.expectText('ok')
    })
  })

  describe('users', () => {
    const USERS = {
      token: '({ bearerToken: user })',
      'inline instance': '({ client: kit.create({ auth: user && { bearer: user } }).text })',
      function: '({ client: kit.useCallback((options) => kit.client(options), [user]) })',
      reauth: '({ client: kit.create({ reauth: kit.useCallback(() => user, [user]) }) })',
      'default function':
        '({ client: kit.useMemo(() => kit.create({ status: () => true }), [user]) })',
      jar: '({ client: kit.create({ cookie: kit.useMemo(() => ({}), [user]) }) })',
    }
    const HOOKS = {
      useRequest: "const state = kit.useRequest('/me', settings), run = state.refetch",
      useLazyRequest: `const [run, state] = kit.useLazyRequest(() => '/me', settings)
        kit.useEffect(() => void run(), [user])`,
    }
    async function expectUserIsolation(createComponent) {
      const app = await mountAndLoad(createComponent, { user: 'ada' })
      await app.act('run()')
      await app.waitForRequest(2).then(() => app.render({ user: 'bob' }))
      await app.waitForRequest(3)
      await app.respond(2, 'first')
      await app.respond(3, 'second')
      await app.expectText('second')
      expect(await app.read('frames.join()')).not.toContain('first')
      await app.render({})
      expect(await app.read('frames.join()')).not.toContain('second')
    }

    describe.each(Object.keys(HOOKS))('%s', (hook) => {
      test.each(Object.keys(USERS))("never shows another user's data, by %s", (kind) =>
        expectUserIsolation(`(kit) => {
          // The browser build has no cookie jar, so this toolkit adds a step that accepts the option.
          kit.create = kit.extend({ Request: { cookie: (jar) => (context) => (jar.store = {}, context) } }).create
          return ({ user }) => {
            const settings = ${USERS[kind]}
            ${HOOKS[hook]}
            return kit.view(state, { run })
          }
        }`),
      )
    })

    test.each([
      "({ user }) => ({ me: { url: '/me', bearerToken: user } })",
      "({ user }) => ({ me: () => ({ url: '/me', bearerToken: user }) })",
      "({ session }) => ({ me: () => ({ url: '/me', client: session.api }) })",
      "({ user }) => ({ me: user && (() => ({ url: '/me', auth: { bearer: user } })) })",
    ])("connect(%s) never shows another user's data", (mapPropsSource) =>
      expectUserIsolation(`({ connect, create, h, useEffect, useMemo, view }) => {
        const Me = connect(${mapPropsSource})(({ me, user }) => {
          useEffect(() => void (typeof me === 'function' && me()), [user])
          return view(me, { run: me.refetch ?? me })
        })
        return ({ user }) => h(Me, { user, session: { api: useMemo(() => create({ auth: user && { bearer: user } }), [user]) } })
      }`),
    )

    test.each([
      "useRequest({ url: '/me', auth: { bearer: () => user } })",
      "useRequest({ url: '/me', auth: { bearer: async () => user }, keys: [] })",
      "useRequest('/me', { client: create({ auth: { bearer: () => user } }) })",
      "useRequest({ url: '/me', auth: { bearer: user }, keys: [] })",
      "useRequest({ url: '/me', headers: { authorization: 'Bearer ' + user }, keys: [] })",
    ])('%s refetches for another user only', async (call) => {
      const app = await mountAndLoad(
        `({ create, useRequest, view }) => ({ user }) => view(${call})`,
        {
          user: 'ada',
        },
      )
      await app.render({ user: 'ada' })
      await app.settle()
      await app.render({ user: 'bob' })
      await app.expectText('fetching')
      await app.respond(2, 'second')
      await app.expectText('second')
      await app.settle()
      expect(app.requests.map(({ token }) => token)).toEqual(['Bearer ada', 'Bearer bob'])
    })

    test('an inline bearer whose token differs on every call does not loop', async () => {
      const app = await mountAndLoad(
        `({ useRequest, view }) => () => view(useRequest({ url: '/me', auth: { bearer: () => String(Math.random()) } }))`,
      )
      await app.settle()
      expect(app.requests).toHaveLength(1)
    })

    test('a lazy entry of connect with an inline bearer is idle for another user', async () => {
      const app = await mount(
        `({ connect, view }) => connect(({ user }) => ({ me: () => ({ url: '/me', auth: { bearer: () => user } }) }))(({ me }) => view(me, { run: me }))`,
        { user: 'ada' },
      )
      await app.act('run()')
      await app.respond(1, 'first')
      await app.expectText('first')
      await app.render({ user: 'bob' })
      await app.expectText('idle')
    })

    test("fetchOnUpdate never shows another user's data", () =>
      expectUserIsolation(({ fetchOnUpdate, create, h, view }) => {
        const Me = fetchOnUpdate(
          ({ api }) => api.text('/me'),
          'api',
        )(({ fetched }) => view(fetched, { run: fetched.refetch }))
        return ({ user }) => h(Me, { api: create({ auth: user && { bearer: user } }) })
      }))

    test.each(Object.keys(HOOKS))(
      '%s switches from a client that exists only in the first render',
      async (hook) => {
        const app = await mount(`(kit) => () => {
        const [user, setUser] = kit.useState('guest')
        kit.useEffect(() => setUser('ada'), [])
        const settings = { client: kit.useCallback(() => new Promise((done) => user === 'ada' && done({ body: user })), [user]) }
        ${HOOKS[hook]}
        return kit.view(state)
      }`)
        await app.expectText('ada')
      },
    )

    test('a login may set the token that its own hook has, and a write calls `describe` once', async () => {
      const app = await mount(({ useLazyRequest, useRequest, useState, view, app }) => () => {
        const [bearerToken, onData] = useState()
        const [logIn] = useLazyRequest(() => app.log.push('described') && '/login', {
          bearerToken,
          onData,
        })
        return view(useRequest(bearerToken && '/me', { bearerToken }), { logIn })
      })
      await app.act('logIn()')
      await app.respond(1, 'token')
      await app.respond(2, 'ada')
      await app.expectValue('[log, frames]', [['described'], ['idle', 'fetching', 'ada']])
      expect(app.requests[1].token).toBe('Bearer token')
    })

    test("a write continues when the user changes, and only `run`'s caller gets its result", async () => {
      const app = await mount(createLazyComponent, { bearerToken: 'ada' })
      await app.act('run().then(({ data }) => log.push(data))')
      await app.waitForRequest(1).then(() => app.render({}))
      await app.respond(1, 'saved')
      await app.expectValue('[log, frames]', [['saved'], ['idle']])
    })
  })

  describe('clients', () => {
    test.each([
      ['{}', "url: '/me'", 'Bearer t'],
      ['{}', "url: other + '/me'", 'Bearer t'],
      ['{}', "url: '/me', auth: 'a:b'", 'Basic YTpi'],
      ['{}', "url: '/me', auth: false", undefined],
      ['{}', "url: '/me', headers: { Authorization: 'Own' }", 'Own'],
      ['{}', "url: '/me', headers: new Headers({ authorization: 'Own' })", 'Own'],
      ['{}', "url: '/me', headers: { authorization: null }", undefined],
      ['{}', "url: other.replace('//', '//a:b@') + '/me'", 'Basic YTpi'],
      ["{ headers: { authorization: 'Default' } }", "url: '/me'", 'Bearer t'],
      ['{ baseUrl: other }', "url: '/me'", 'Bearer t'],
      ["{ baseUrl: '/v1' }", "url: location.origin + '/me'", 'Bearer t'],
      ["{ baseUrl: '/v1' }", "url: other + '/me'", undefined],
    ])(
      'with defaults %s and { %s }, bearerToken is sent like an instance’s auth',
      async (defaults, options, token) => {
        const app = await mount(`({ create, useRequest, view, app }) => {
        const other = location.origin.replace('127.0.0.1', 'localhost')
        const [client, options] = [create(${defaults}), { ${options} }]
        app.compare = () => client.create({ auth: { bearer: 't' } })(options)
        return () => view(useRequest(options, { client, bearerToken: 't' }))
      }`)
        await app.respond(1, 'ok').then(() => app.act('compare()'))
        await app.respond(2, 'ok')
        expect(app.requests.map(({ token }) => token)).toEqual([token, token])
        await app.settle()
      },
    )

    test.each([
      ['instance.abort()', 'ABORT_ERR'],
      ['options.abort()', 'ABORT_ERR'],
      ['render({ waits: true })', 'idle'],
    ])('any of the combined signals aborts the request: %s', async (code, text) => {
      const app = await mount(({ create, useRequest, view }) => {
        const [instance, options] = [new AbortController(), new AbortController()]
        const client = create({ signal: instance.signal }).text
        return ({ waits }) =>
          view(useRequest(!waits && { url: '/me', signal: options.signal, client }), {
            instance,
            options,
          })
      })
      await app.waitForRequest(1).then(() => app.act(code))
      await app.waitForAbort(1)
      await app.expectText(text)
    })
  })

  describe('React features', () => {
    test('isFetching is true during a pending transition', async () => {
      const app = await mount(({ useLazyRequest, useTransition, view }) => () => {
        const [[run, state], [, start]] = [useLazyRequest(() => '/save'), useTransition()]
        return view(state, { save: () => start(async () => void (await run())) })
      })
      await app.act('save()')
      await app.expectText('fetching')
      await app.respond(1, 'saved')
      await app.settle()
      await app.expectValue('frames', ['idle', 'fetching', 'saved'])
    })

    test.runIf(version > 18)(
      'isFetching is true during a form action, for its write and then its refetch',
      async () => {
        const app = await mountAndLoad(({ useLazyRequest, useRequest, h, view }) => () => {
          const list = useRequest('/list')
          const [add, adding] = useLazyRequest((multipart) => ({
            method: 'POST',
            url: '/list',
            multipart,
          }))
          const action = (form) => Promise.all([add(form), list.refetch()])
          return h(
            'form',
            { action },
            view({ ...list, isFetching: list.isFetching && adding.isFetching }),
          )
        })
        await app.act('document.forms[0].requestSubmit()')
        await app.expectText('first fetching')
        for (const number of [2, 3]) await app.respond(number, 'second')
        await app.expectText('second')
      },
    )

    test('StrictMode sends one request of each kind', async () => {
      const app = await mount(
        ({ StrictMode, create, h, useCallback, useEffect, useLazyRequest, useRequest, view }) => {
          function Both() {
            const client = create({ reauth: useCallback(() => {}, []) })
            const { data } = useRequest('/read', { client })
            const [run, state] = useLazyRequest(() => '/write', { client })
            useEffect(() => void run(), [run])
            return view({ ...state, data: data && state.data })
          }
          return () => h(StrictMode, null, h(Both))
        },
      )
      for (const number of [1, 2]) await app.respond(number, 'ok')
      await app.expectText('ok')
      await app.settle()
      expect(app.requests).toHaveLength(2)
    })

    const wrapInActivity = (createComponent) => `(kit) => {
      const Inner = kit.memo((${createComponent})(kit))
      return ({ mode }) => kit.h(kit.Activity, { mode }, kit.h(Inner))
    }`

    test.runIf(version > 18)(
      'an Activity keeps its data while hidden, and refetches when shown',
      async () => {
        const app = await mountAndLoad(wrapInActivity(createEagerComponent))
        await app.act('state.refetch()')
        await app.waitForRequest(2).then(() => app.render({ mode: 'hidden' }))
        await app.waitForAbort(2)
        await app.render({ mode: 'visible' })
        await app.respond(3, 'second')
        await app.expectValue('frames', ['first fetching', 'second'])
      },
    )

    test.runIf(version > 18)(
      'a write continues in a hidden Activity, until that unmounts',
      async () => {
        const app = await mount(wrapInActivity(createLazyComponent))
        await app.act('run()')
        await app.waitForRequest(1).then(() => app.render({ mode: 'hidden' }))
        await app.respond(1, 'saved')
        await app.expectValue('log', [',saved'])
        await app.render({ mode: 'visible' })
        await app.expectText('saved')
        await app.act('run()')
        await app.waitForRequest(2).then(() => app.render({ mode: 'hidden' }))
        await app.render(null)
        await app.waitForAbort(2)
      },
    )

    const wrapInSuspense = (createComponent) => `(kit) => {
      const [Inner, Never] = [(${createComponent})(kit), kit.lazy(() => new Promise(() => {}))]
      return ({ waits, ...props }) => kit.h(kit.Suspense, null, kit.h(Inner, props), waits && kit.h(Never))
    }`

    test('Suspense sends nothing before its content is shown, and aborts nothing while it is hidden', async () => {
      const app = await mount(wrapInSuspense(createEagerComponent), { id: 'unseen', waits: true })
      await app.render({})
      expect((await app.waitForRequest(1)).url).toBe('/1')
      await app.render({ waits: true })
      await app.respond(1, 'first')
      await app.render({})
      await app.expectText('first')
      expect(app.requests).toHaveLength(1)
    })

    test('unmounting aborts a write also behind a fallback', async () => {
      const app = await mount(wrapInSuspense(createLazyComponent))
      await app.act('run()')
      await app.waitForRequest(1).then(() => app.render({ waits: true }))
      await app.render(null)
      await app.waitForAbort(1)
    })

    test('server rendering sends nothing, and hydrates', async () => {
      const app = await mount(
        ({ connect, view }) =>
          connect(() => ({ me: '/me', save: () => '/save' }))(({ me }) => view(me)),
        {},
        { hydrates: true },
      )
      await app.respond(1, 'first')
      await app.expectValue('[html, frames]', ['fetching', ['fetching', 'first']])
      expect(app.requests).toHaveLength(1)
    })
  })

  describe('connect', () => {
    test.each(['(inner) => inner', 'kit.memo'])(
      'with %s, an entry switches between eager and lazy without a remount',
      async (wrap) => {
        const app =
          await mount(`(kit) => kit.connect(({ kind }) => ({ it: { eager: '/eager', lazy: () => '/lazy' }[kind] }))(
        (${wrap})(({ it }) => kit.useEffect(() => void kit.app.log.push('mount'), []) ?? kit.view(it)))`)
        for (const [index, kind] of ['lazy', 'eager', 'lazy'].entries()) {
          await app.render({ kind })
          await app.expectText(kind === 'lazy' ? 'idle' : 'fetching')
          if (kind === 'lazy') await app.act('state()')
          await app.respond(index + 1, kind)
          await app.expectText(kind)
        }
        await app.render({})
        await app.expectValue('[log, frames]', [['mount'], ['idle']])
      },
    )

    test.each([
      ['undefined', 1],
      ['(a, b) => a.me === b.me', 0],
    ])(
      'memo with the comparison %s skips renders, but no state update',
      async (compare, rendersForProp) => {
        const app =
          await mountAndLoad(`({ connect, memo, view, app }) => connect(() => ({ me: '/me', save: () => '/save' }))(
        memo((props) => app.log.push(Object.keys(props).join()) && view(props.save.isFetched ? props.save : props.me, props), ${compare}))`)
        await app.act('log.length = 0; render({}); render({ n: 1 })')
        await app.expectValue('log', Array(rendersForProp).fill('n,me,save'))
        await app.act('save()')
        await app.respond(2, 'saved')
        await app.expectText('saved')
      },
    )

    test
      .runIf(version > 18)
      .each([
        "connect(() => ({ save: () => '/save' }))(Field)",
        "connect(() => ({ save: () => '/save' }))(memo(Field))",
        'fetchOnUpdate(() => 1)(Field)',
      ])('%s forwards a ref', async (component) => {
      const app = await mount(`({ connect, fetchOnUpdate, forwardRef, h, memo, app }) => {
        const Field = forwardRef((_, ref) => h('input', { ref }))
        const Outer = ${component}
        return () => h(Outer, { ref: (node) => void (app.tag = node?.tagName) })
      }`)
      await app.expectValue('tag', 'INPUT')
    })

    test('a memoised class sees the state of a lazy request', async () => {
      const app = await mount(({ connect, memo, PureComponent, view }) => {
        class Form extends PureComponent {
          render() {
            return view(this.props.save)
          }
        }
        return connect(() => ({ save: () => '/save' }))(memo(Form))
      })
      await app.act('state()')
      await app.respond(1, 'saved')
      await app.expectValue('frames', ['idle', 'fetching', 'saved'])
    })

    test('an inline client does not refetch when the parent renders', async () => {
      const app = await mountAndLoad(({ connect, create, view }) =>
        connect(() => ({ me: { url: '/me', client: create({ reauth: () => {} }) } }))(({ me }) =>
          view(me),
        ),
      )
      for (const n of [1, 2]) {
        await app.render({ n })
        await app.expectValue('frames', ['first'])
      }
    })

    test('an entry that differs on each render does not refetch endlessly', async () => {
      const app = await mountAndLoad(({ connect, view }) =>
        connect(() => ({ me: `/me?${Math.random()}` }))(({ me }) => view(me)),
      )
      await app.settle()
      expect(app.requests).toHaveLength(1)
    })
  })
})
