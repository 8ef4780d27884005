<script lang="ts">
  import { importing, type Source } from '$lib/app/importing.svelte';
  import { counted } from '$lib/ui/words';
  import DeckPreview from './DeckPreview.svelte';
  import Remarks from './Remarks.svelte';
  import UpdateChoices from './UpdateChoices.svelte';

  const { source }: { source: Source } = $props();

  const { preview, stage } = $derived(importing);
  const problem = $derived(preview?.kind === 'deck' ? preview.problem : undefined);

  /** A file can come from further down the screen, or from outside the app. */
  function reveal(heading: HTMLElement): void {
    if (!source.pasted && importing.entries.length === 1) heading.focus();
    // Focus alone would leave it at the screen's foot, behind the buttons.
    if (!source.pasted && importing.entries.length === 1)
      heading.scrollIntoView({ block: 'start' });
  }
</script>

<section class="stack" aria-label="Preview">
  <h3 tabindex="-1" {@attach reveal}>{source.title}</h3>
  {#if preview?.kind === 'backup'}
    <p>
      A backup from {new Date(preview.createdMs).toLocaleDateString('en-GB', {
        dateStyle: 'long',
      })}, with
      {counted(preview.cards, 'card')}, {counted(preview.reviews, 'review')} and
      {counted(preview.media, 'media file')}.
    </p>
    <p class="hint">It is merged with what is here. Nothing on this device is lost.</p>
  {:else if preview}
    {#if problem && source.pasted && !importing.failure}<Remarks remarks={[problem]} />{/if}
    <fieldset class="stack" disabled={stage === 'importing'}>
      <DeckPreview
        {preview}
        choices={importing.choices}
        isDeckFixed={source.choices?.deckId !== undefined}
        onchoose={(change) => importing.choose(change)}
      />
    </fieldset>
  {/if}
  {#if preview?.kind === 'backup' && stage !== 'importing'}
    <UpdateChoices
      update={preview.update}
      choices={importing.choices}
      onchoose={(change) => importing.choose(change)}
    />
  {/if}
</section>

<style>
  section {
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
  }

  h3 {
    overflow-wrap: anywhere;
    scroll-margin-top: var(--space-4);
  }
</style>
