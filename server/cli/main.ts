import { EXIT_STATUS } from './exit-status';
import { reportFailure, run } from './program';

process.once('uncaughtException', (error) => {
  reportFailure(error);
  process.exit(EXIT_STATUS.failure);
});

run(process.argv.slice(2)).catch(reportFailure);
