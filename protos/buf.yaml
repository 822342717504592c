version: v2
modules:
  - path: .
    excludes: [node_modules, third_party]
    lint:
      use: [STANDARD, COMMENTS]
      # Google's AIPs have a call return the resource itself, where buf wants a wrapper for each.
      except: [RPC_REQUEST_RESPONSE_UNIQUE, RPC_REQUEST_STANDARD_NAME, RPC_RESPONSE_STANDARD_NAME]
    breaking:
      use: [FILE]
  - path: third_party
    lint:
      ignore: [third_party]
    breaking:
      ignore: [third_party]
