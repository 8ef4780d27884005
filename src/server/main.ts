import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { description, version } from '../../package.json';
import { serveOptions, type ServeOptions } from './options';

const program = new Command('offhand').description(description).version(version);

const serveCommand = program
  .command('serve', { isDefault: true })
  .description('serve the app and the sync API, and print the address')
  .action(async (options: ServeOptions) => {
    const { serve } = await import('./serve');
    await serve(options);
  });
for (const option of serveOptions(fileURLToPath(new URL('../build', import.meta.url)))) {
  serveCommand.addOption(option);
}

program
  .command('inspect')
  .description("say what importing this deck would give, with the app's own readers")
  .argument('<file>')
  .option('--json', 'print every card, as JSON')
  .action(async (file: string, options: { json?: boolean }) => {
    const { inspectFile } = await import('./inspect');
    console.log(await inspectFile(file, options));
  });

// `serve` is the default command, so the program's own help lists its options too.
program.addHelpText('after', () => `\n${serveCommand.helpInformation()}`);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`offhand: ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}
