// The released tests that today's build fails on purpose, each with its reason. docs/upgrading.md tells users.
export const excused = {}
