#!/usr/bin/env node
// A package manager links a `bin` only if it exists, and a checkout is installed before it is built.
import "../dist/cli/bin.js";
