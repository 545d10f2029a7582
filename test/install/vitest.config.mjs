export default {
  test: { include: ["test/install/*.check.ts"], testTimeout: 600_000, hookTimeout: 900_000 },
};
