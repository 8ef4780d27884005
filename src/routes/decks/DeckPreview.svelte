<script lang="ts">
  import { study } from '$lib/app/study';
  import { parsePath, pathKey } from '$lib/collection/subjects';
  import type { ImportChoices } from '$lib/features/import/import-deck';
  import type { DeckPreview } from '$lib/features/import/import-preview';
  import type { ReadChoices } from '$lib/formats/reading';
  import { counted, formatNumber } from '$lib/ui/words';
  import ColumnRoles from './ColumnRoles.svelte';
  import LeftOut from './LeftOut.svelte';
  import OtherReadings from './OtherReadings.svelte';
  import PreviewCards from './PreviewCards.svelte';
  import ReadingChoices from './ReadingChoices.svelte';
  import Remarks from './Remarks.svelte';
  import UnusedText from './UnusedText.svelte';
  import UpdateChoices from './UpdateChoices.svelte';

  interface Props {
    preview: DeckPreview;
    choices: ImportChoices;
    /** The deck is known by its address, so there is no choice of which deck to update. */
    isDeckFixed?: boolean;
    onchoose: (change: ImportChoices) => void;
  }

  const { preview, choices, isDeckFixed = false, onchoose }: Props = $props();
  const id = $props.id();

  const { known, hasOwnSubjects } = $derived(preview);
  // A choice shows at once, so that the next builds on it while the file is being read again.
  const used: ReadChoices = $derived(
    Object.fromEntries(
      Object.entries(preview.used).map(([key, value]) => [
        key,
        choices[key as keyof ReadChoices] ?? value,
      ]),
    ),
  );
  const deckId = $derived(choices.deckId ?? preview.deckId);
  const subject = $derived(
    choices.subject ?? (preview.subject || (hasOwnSubjects ? '' : preview.name)),
  );
  /** Another file with the same name would mix into a subject unnoticed. */
  const joinsSubject = $derived(
    deckId === preview.newId &&
      study.roundContext?.overview.tree.byKey.has(pathKey(parsePath(subject))),
  );
  const missing = $derived((preview.update.missing ?? 0) + (choices.parted?.length ?? 0));
  const contents = $derived([
    counted(preview.cards, 'card'),
    ...(preview.reviews > 0 ? [counted(preview.reviews, 'review')] : []),
    ...(preview.media > 0 ? [counted(preview.media, 'media file')] : []),
  ]);

  let isReadingOpen = $state(false);
  $effect(() => {
    if (preview.used.encoding || preview.problem) isReadingOpen = true;
  });
</script>

<Remarks remarks={preview.doubts} />
{#if preview.swappedOf}
  <Remarks
    remarks={[
      `These answers are the questions of “${preview.swappedOf}”. To update that deck, press Swap sides.`,
    ]}
  />
{/if}

<p class="muted">{contents.join(' · ')}</p>

{#if preview.sampleCards.length > 0}
  <PreviewCards cards={preview.sampleCards} label="Sample cards" withSubjects={hasOwnSubjects} />
{/if}
{#if preview.doubts.length > 0}<OtherReadings alternatives={preview.alternatives} {onchoose} />{/if}

<!-- What it does to cards that are here goes first, since Import is in reach from the start. -->
{#if known && !isDeckFixed && (known.isLikely || !preview.isGlobal)}
  <fieldset>
    <legend>
      {known.sharedPart === 1
        ? 'These'
        : `About ${Math.max(1, Math.round(known.sharedPart * 100))}% of these`}
      questions came in before, with “{known.name}”
    </legend>
    {#if preview.isGlobal}
      <p class="hint">Those cards will be updated. Your progress and your own edits stay.</p>
    {:else}
      <label class="choice">
        <input
          type="radio"
          name={id}
          checked={deckId === known.id}
          onchange={() => onchoose({ deckId: known.id })}
        />
        Update, keeping my progress
      </label>
      <label class="choice">
        <input
          type="radio"
          name={id}
          checked={deckId !== known.id}
          onchange={() => onchoose({ deckId: preview.newId })}
        />
        Add as new
      </label>
    {/if}
    {#if deckId === known.id && !choices.addressId}
      <label class="choice">
        <input
          type="checkbox"
          checked={choices.removeMissing ?? false}
          onchange={({ currentTarget }) => onchoose({ removeMissing: currentTarget.checked })}
        />
        Remove cards that this edition no longer has{missing > 0
          ? ` (${formatNumber(missing)})`
          : ''}
      </label>
    {/if}
  </fieldset>
{/if}

<UpdateChoices update={preview.update} {choices} {onchoose} />

{#if used.columns}<ColumnRoles columns={preview.columns} {used} {onchoose} />{/if}

<Remarks remarks={preview.warnings} />
{#if preview.oddCards.length > 0}
  <details>
    <summary>Cards that are unlike the rest</summary>
    <PreviewCards cards={preview.oddCards} label="Unusual cards" withSubjects={hasOwnSubjects} />
  </details>
{/if}

{#if preview.cards > 0}
  <div class="field">
    <label for="{id}-subject">Subject</label>
    <input
      id="{id}-subject"
      value={subject}
      placeholder={hasOwnSubjects ? 'As in the deck' : preview.name}
      aria-describedby={hasOwnSubjects || joinsSubject ? `${id}-hint` : undefined}
      autocomplete="off"
      oninput={({ currentTarget }) => onchoose({ subject: currentTarget.value })}
    />
    {#if hasOwnSubjects}
      <p class="hint" id="{id}-hint">
        The deck has its own subjects. Name one here to put them inside it.
      </p>
    {:else if joinsSubject}
      <p class="hint" id="{id}-hint">
        You have this subject already. These cards will be added to it.
      </p>
    {/if}
  </div>
{/if}

{#if preview.reviews > 0}
  <label class="choice">
    <input
      type="checkbox"
      checked={!choices.withoutHistory}
      onchange={({ currentTarget }) => onchoose({ withoutHistory: !currentTarget.checked })}
    />
    Keep the review history and due dates
  </label>
{/if}

<div class="more">
  {#if Object.keys(used).length > 0}
    <details bind:open={isReadingOpen}>
      <summary>Change how it is read</summary>
      <ReadingChoices {used} {onchoose} />
    </details>
  {/if}
  <LeftOut leftOut={preview.leftOut} />
  <UnusedText unused={preview.unused} unusedPart={preview.unusedPart} />
</div>

<style>
  legend {
    margin-bottom: var(--space-1);
    overflow-wrap: anywhere;
  }

  .more:not(:has(:global(details))) {
    display: none;
  }
</style>
