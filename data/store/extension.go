package store

// Extension ends the name of a project file.
const Extension = ".iikae"
