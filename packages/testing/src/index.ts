export { type ConformanceOptions, describeEngine } from './conformance/describe-engine.js'
export type { Slip } from './conformance/slips.js'
export { type FakeScout, type FakeScoutOptions, fakeScout } from './fake.js'
