import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

/** Runs a script of this package in another process, which reads `input` with `childInput`. */
export function startChild(script: URL, input: unknown, nodeFlags: readonly string[] = []): ChildProcess {
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  return fork(script, [JSON.stringify(input)], { cwd, execArgv: [...nodeFlags, '--import=tsx'] })
}

export function childInput<Input>(): Input {
  // No child outlives the run that started it.
  process.on('disconnect', () => process.exit())
  return JSON.parse(process.argv[2] ?? '') as Input
}

/** The child's next message, or its next of some kind. It rejects if the child ends first. */
export function messageFrom<Message>(child: ChildProcess, wanted = (_: Message): boolean => true): Promise<Message> {
  return new Promise((resolve, reject) => {
    const onClose = (code: number | null): void => reject(new Error(`A child process exited with ${code}.`))
    const onMessage = (message: Message): void => {
      if (!wanted(message)) return
      child.off('message', onMessage).off('close', onClose)
      resolve(message)
    }
    child.on('message', onMessage).once('close', onClose)
  })
}

export async function kill(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return
  child.kill('SIGKILL')
  await once(child, 'exit')
}
