packages:
  - packages/*
  - examples/*
  # Next.js is over 300 MB, so that example installs itself when it is started.
  - '!examples/next'

engineStrict: true
linkWorkspacePackages: true
onlyBuiltDependencies:
  - esbuild
# Its script only copies a service worker, which the tests do not use.
ignoredBuiltDependencies:
  - msw

# The tests load React Native's polyfills, and the manual's samples use its types. Neither needs its
# bundler, compiler or native tools.
overrides:
  react-native>@react-native/assets-registry: '-'
  react-native>@react-native/codegen: '-'
  react-native>@react-native/community-cli-plugin: '-'
  react-native>@react-native/gradle-plugin: '-'
  react-native>@react-native/js-polyfills: '-'
  react-native>@react-native/normalize-colors: '-'
  react-native>@react-native/virtualized-lists: '-'
  react-native>anser: '-'
  react-native>ansi-regex: '-'
  react-native>babel-plugin-syntax-hermes-parser: '-'
  react-native>base64-js: '-'
  react-native>commander: '-'
  react-native>flow-enums-runtime: '-'
  react-native>hermes-compiler: '-'
  react-native>memoize-one: '-'
  react-native>metro-runtime: '-'
  react-native>metro-source-map: '-'
  react-native>nullthrows: '-'
  react-native>pretty-format: '-'
  react-native>promise: '-'
  react-native>react-devtools-core: '-'
  react-native>react-refresh: '-'
  react-native>regenerator-runtime: '-'
  react-native>scheduler: '-'
  react-native>semver: '-'
  react-native>stacktrace-parser: '-'
  react-native>tinyglobby: '-'
  react-native>ws: '-'
  react-native>yargs: '-'
  react-native-mmkv>react-native-nitro-modules: '-'
  # The tests run ZenStack's server on Node 20, and its own choice of Kysely asks for 22.
  '@zenstackhq/orm>kysely': ~0.28.17
