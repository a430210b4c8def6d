// Logs in with a form and cookies, then reads Shift_JIS pages through a proxy.
import { create, paginate } from 'hoplet'
import { forwarded, proxy, shop } from './support/shop.js'

// An empty object gets a cookie jar, which all calls of the instance share.
const browser = create({ baseUrl: shop, proxy, cookie: {} })

const [, csrf] = (await browser.text('/login')).match(/name="csrf" value="(.+?)"/)

// A browser follows the 302 after a form with a GET. By default, hoplet does not follow it.
const { url } = await browser.post('/login', {
  form: { user: 'ada', password: 'secret', csrf },
  redirect: { all: true, method: false },
})

const next = ({ body }) => body.match(/rel="next" href="(.+?)"/)?.[1]

// No `encoding` is needed, because each page names its charset in a <meta>.
for await (const { body } of paginate(browser, { url }, { next }))
  for (const [, item] of body.matchAll(/<li>(.+?)<\/li>/g)) console.log(item)

console.log(`through the proxy: ${forwarded.join(', ')}`)
