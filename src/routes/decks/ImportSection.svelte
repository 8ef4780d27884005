<script lang="ts">
  import { nameFromFile } from '$lib/decks/deck-name';
  import { onIncomingFile } from '$lib/pwa/incoming';
  import Alert from '$lib/ui/Alert.svelte';
  import { notices } from '$lib/ui/notice.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import FileUp from '@lucide/svelte/icons/file-up';
  import { onMount } from 'svelte';
  import ImportOutcome from './ImportOutcome.svelte';
  import ImportPreview from './ImportPreview.svelte';
  import { importing } from './importing.svelte';
  import { resultText } from './result-words';

  const { source, preview, stage, result, progress } = $derived(importing);
  const problem = $derived(preview?.kind === 'deck' ? preview.problem : undefined);
  const failure = $derived(importing.failure || (source?.pasted ? '' : problem));
  const isWorking = $derived(
    stage === 'importing' || (stage === 'reading' && !preview && !source?.pasted),
  );
  const status = $derived.by(() => {
    if (!isWorking) return result ? resultText(result) : '';
    return `${stage === 'reading' ? 'Reading' : (progress?.stage ?? 'Importing')}…`;
  });

  let isDragging = $state(false);
  let statusLine: HTMLElement | undefined = $state();

  function openFile(file: File): void {
    if (stage === 'importing') notices.show({ text: 'Wait for this import to end, or cancel it.' });
    else importing.open({ file, name: nameFromFile(file.name), title: file.name });
  }

  function pick({ currentTarget: input }: Event & { currentTarget: HTMLInputElement }): void {
    const [file] = input.files ?? [];
    if (file) openFile(file);
    // Picking the same file again must count as a change.
    input.value = '';
  }

  function paste(text: string): void {
    if (text === '') importing.cancel();
    else
      importing.open({
        file: new Blob([text]),
        name: 'Pasted cards',
        title: 'Preview',
        pasted: text,
      });
  }

  function dragOver(event: DragEvent): void {
    isDragging = event.dataTransfer?.types.includes('Files') ?? false;
    if (isDragging) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    isDragging = false;
    const [file, another] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    if (another) notices.show({ text: `Files come in one at a time. This is ${file.name}.` });
    openFile(file);
  }

  /** The button that was pressed goes away, and focus must not go with it. */
  function act(action: 'confirm' | 'cancel'): void {
    statusLine?.focus({ preventScroll: true });
    void importing[action]();
  }

  onMount(() => {
    importing.prepare();
    onIncomingFile(openFile);
  });
</script>

<svelte:window ondragover={dragOver} ondragleave={() => (isDragging = false)} ondrop={drop} />

<section class="panel" class:dragging={isDragging} aria-labelledby="add-cards">
  <h2 id="add-cards">Add cards</h2>
  <!-- No `accept` list: iOS would grey out Anki's files. -->
  <label class="button pick">
    <FileUp aria-hidden="true" />
    Import a file
    <input
      type="file"
      disabled={stage === 'importing'}
      aria-describedby="file-kinds"
      onchange={pick}
    />
  </label>
  <p class="hint" id="file-kinds">
    An Anki deck, a spreadsheet (CSV or Excel), text, Markdown, JSON or a backup. You can also drop
    it here.
  </p>
  <label class="field">
    Paste cards
    <textarea
      rows="3"
      placeholder="One card a line, like this:&#10;Capital of Peru, Lima"
      autocapitalize="off"
      spellcheck="false"
      readonly={stage === 'importing'}
      value={source?.pasted ?? ''}
      oninput={({ currentTarget }) => paste(currentTarget.value)}></textarea>
  </label>

  {#if source && (preview || source.pasted)}<ImportPreview {source} />{/if}
  {#if failure}<Alert>{failure}</Alert>{/if}
  <p
    role="status"
    aria-label="Import"
    tabindex="-1"
    class:visually-hidden={!status}
    bind:this={statusLine}
  >
    {status}
  </p>
  {#if isWorking}
    <ProgressBar label="Progress" {progress} oncancel={() => act('cancel')} />
  {:else if source && (preview || source.pasted)}
    <div class="row actions">
      <button
        type="button"
        class="primary"
        disabled={!source.pasted && problem !== undefined}
        onclick={() => act('confirm')}
      >
        Import
      </button>
      <button type="button" class="quiet" onclick={() => act('cancel')}>Discard</button>
    </div>
  {:else if result && !result.stopped}
    <ImportOutcome {result} />
  {/if}
</section>

<style>
  .pick {
    position: relative;
    min-height: 4rem;
    border: 1px dashed var(--accent);
    background-color: var(--accent-soft);
    color: var(--accent);
  }

  .pick input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }

  /* A preview can be longer than a phone's screen. */
  .actions {
    position: sticky;
    bottom: 0;
    margin-block: calc(-1 * var(--space-2));
    padding-block: var(--space-2);
    background: var(--surface);
  }

  .dragging {
    outline: 2px dashed var(--accent);
  }

  [role='status'] {
    font-weight: 600;
  }
</style>
