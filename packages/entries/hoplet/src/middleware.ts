export * from '@hoplet/middleware'
