interface Builtins {
  'node:async_hooks': { AsyncResource: { bind<Run>(run: Run): Run } };
  'node:worker_threads': { BroadcastChannel: typeof BroadcastChannel };
}

interface NodeGlobals {
  process?: { getBuiltinModule?<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined };
}

/** One of Node's modules, where the host has it. An import would make bundlers look for it. */
export function builtinModule<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return (globalThis as unknown as NodeGlobals).process?.getBuiltinModule?.(name);
}
