package build

const MinBaseline = minBaseline
