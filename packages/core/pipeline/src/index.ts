export {
  bindSteps,
  type Entry,
  isEnabled,
  type Kind,
  type Step,
  selectSteps,
  wrapHandler,
} from './entries'
export {
  BUILD_PLACES,
  type CallHandler,
  type ComposeSteps,
  compileAttempt,
  compileCall,
  compileHop,
} from './pipeline'
