package build

const MinTopUp = minTopUp
