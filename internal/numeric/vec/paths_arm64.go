package vec

// Go runs only on arm64 processors that have NEON.
func assemblyPaths() []path { return []path{neon} }
