package build

const MinTopUp = minBaseline
