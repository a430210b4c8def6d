import compose from 'request-compose'
import { runAsWorker } from 'synckit'

runAsWorker(async (url) => (await compose.client({ url })).body)
