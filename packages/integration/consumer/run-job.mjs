// For Bun and Deno: prints the result of the job named at argv[2]. The process must then end by itself.
import process from 'node:process';
import * as jobs from './jobs.mjs';

console.log(JSON.stringify(await jobs[process.argv[2]](process.argv[3])));
