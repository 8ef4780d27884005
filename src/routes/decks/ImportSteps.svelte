<!-- One import from its preview to its result, shown in the panel where it began. -->
<script lang="ts">
  import { importing } from '$lib/app/importing.svelte';
  import Alert from '$lib/ui/Alert.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { tick } from 'svelte';
  import FileList from './FileList.svelte';
  import ImportOutcome from './ImportOutcome.svelte';
  import ImportPreview from './ImportPreview.svelte';
  import { resultText } from './result-words';

  const { entries, source, preview, stage, result, progress } = $derived(importing);
  const problem = $derived(preview?.kind === 'deck' ? preview.problem : undefined);
  const failure = $derived(importing.failure || (source?.pasted ? '' : problem));
  const isWorking = $derived(
    stage === 'importing' || (stage === 'reading' && !preview && !source?.pasted),
  );
  const status = $derived.by(() => {
    if (!isWorking) return result ? resultText(result) : '';
    return `${stage === 'reading' ? 'Reading' : (progress?.stage ?? 'Importing')}…`;
  });

  let statusLine: HTMLElement | undefined = $state();

  /** For an import that began with no preview. What follows the status comes into view too. */
  export function focusStatus(): void {
    statusLine?.focus({ preventScroll: true });
    statusLine?.scrollIntoView({ block: 'center' });
  }

  /** The button that was pressed goes away, and focus must not go with it. */
  function act(action: 'confirm' | 'cancel'): void {
    statusLine?.focus({ preventScroll: true });
    void Promise.resolve(importing[action]())
      .then(tick)
      .then(() => statusLine?.scrollIntoView({ block: 'center' }));
  }
</script>

{#if entries.length > 1}<FileList />{/if}
{#if source && (preview || source.pasted)}
  {#key source.title}<ImportPreview {source} />{/key}
{/if}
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
{:else if source && (preview || source.pasted || entries.length > 1)}
  <div class="row actions">
    <button
      type="button"
      class="primary"
      disabled={!source.pasted && entries.every((entry) => entry.problem)}
      onclick={() => act('confirm')}
    >
      Import
    </button>
    <button type="button" class="quiet" onclick={() => act('cancel')}>Discard</button>
  </div>
{:else if result && !result.stopped}
  <ImportOutcome {result} />
{/if}

<style>
  /* A preview can be longer than a phone's screen. */
  .actions {
    position: sticky;
    bottom: 0;
    margin-block: calc(-1 * var(--space-2));
    padding-block: var(--space-2);
    background: var(--surface);
  }

  [role='status'] {
    font-weight: 600;
  }
</style>
