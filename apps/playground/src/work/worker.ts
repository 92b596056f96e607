// Reads, works and writes. It keeps nothing between calls, so ending it in the middle of one loses no layer.

import { serve } from "@ringwork/core/worker";
import { faults } from "./faults.js";
import { read } from "./read.js";
import { run } from "./run.js";
import { write } from "./write.js";

const work = { read, run, faults, write };

/** The functions that the page may call. */
export type Work = typeof work;

serve(work, self);
