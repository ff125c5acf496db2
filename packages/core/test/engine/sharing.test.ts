import { expect, test } from "vitest";
import { shared } from "../../src/engine/sharing.ts";
import { Overtime } from "../../src/interruption.ts";
import { range } from "../harness.ts";

const JOBS = range(12);
const waits = { pause: () => new Promise((resolve) => setImmediate(resolve)), waitFor: (promise) => promise };

/** A pool of one thread that takes two jobs, and answers each as `answer` says. */
function poolOf(answer) {
  let load = 0;
  return {
    get hasRoom() {
      return load < 2;
    },
    isBusy: true,
    dropUnwanted() {},
    run(job) {
      load++;
      return answer(job).finally(() => load--);
    },
  };
}

async function share(pool, here = () => {}) {
  const log = { here: [], used: [], outputs: [] };
  const sharing = {
    jobs: JOBS,
    here(job) {
      here(job);
      log.here.push(job);
      return job;
    },
    use(job, result) {
      log.used.push(job);
      return result;
    },
    mayShare: () => true,
    ahead: 6,
  };
  for await (const output of shared(sharing, pool, waits)) log.outputs.push(output);
  expect(log.outputs).toEqual(JOBS);
  expect([...log.here, ...log.used].sort((first, second) => first - second)).toEqual(JOBS);
  return log;
}

test("the calling thread and the pool both work, and outputs keep their order", async () => {
  const { here, used } = await share(poolOf(async (job) => job));
  expect(here.length).toBeGreaterThan(0);
  expect(used.length).toBeGreaterThan(here.length);
});

test("a thread that never answers delays nothing for long", async () => {
  expect((await share(poolOf(() => new Promise(() => {})))).used).toEqual([]);
});

test("an answer that comes after its job was done again is not used", async () => {
  const answers = [];
  const pool = poolOf((job) => new Promise((resolve) => answers.push(() => resolve(job))));
  const { used } = await share(pool, (job) => job === 1 && answers[0]());
  expect(used).not.toContain(1);
});

test("once a job is too long for the calling thread, the pool gets them all", async () => {
  const slowly = (job) => new Promise((resolve) => setTimeout(resolve, 5, job));
  const { here } = await share(poolOf(slowly), () => {
    throw new Overtime();
  });
  expect(here).toEqual([]);
});
