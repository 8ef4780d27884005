<!-- The guesses that an update is about to make. The learner can overrule each. -->
<script lang="ts">
  import type { Rulings } from '$lib/features/import/import-plan';
  import type { UpdatePreview } from '$lib/features/import/update-preview';
  import { counted, formatNumber } from '$lib/ui/words';

  interface Props {
    update: UpdatePreview;
    choices: Rulings;
    onchoose: (change: Rulings) => void;
  }

  const { update, choices, onchoose }: Props = $props();

  const PER_PAGE = 20;
  let shown = $state(PER_PAGE);
  const { count, first } = $derived(update.reworded);
  const parted = $derived(choices.parted ?? []);

  function toggle(rowId: string): void {
    const others = parted.filter((id) => id !== rowId);
    onchoose({ parted: others.length < parted.length ? others : [...parted, rowId] });
  }
</script>

{#if count > 0}
  <fieldset class="stack">
    <legend>{counted(count, 'row rewords', 'rows reword')} a card that you have</legend>
    <p class="hint">Each card keeps its history. Untick a row that is really a different card.</p>
    {#each first.slice(0, shown) as { rowId, before, after } (rowId)}
      <label class="choice">
        <input type="checkbox" checked={!parted.includes(rowId)} onchange={() => toggle(rowId)} />
        <span class="pair">
          <span class="muted" dir="auto">Now: {before.question} – {before.answer}</span>
          <span dir="auto">
            {parted.includes(rowId) ? 'New card' : 'Becomes'}: {after.question} – {after.answer}
          </span>
        </span>
      </label>
    {/each}
    {#if shown < first.length}
      <div><button type="button" class="quiet" onclick={() => (shown *= 5)}>Show more</button></div>
    {:else if count > first.length}
      <p class="hint">
        And {formatNumber(count - first.length)} more. Undo import takes them all back.
      </p>
    {/if}
  </fieldset>
{/if}
{#if update.erased > 0}
  <label class="choice">
    <input
      type="checkbox"
      checked={choices.withErased ?? false}
      onchange={({ currentTarget }) => onchoose({ withErased: currentTarget.checked })}
    />
    Bring back {counted(update.erased, 'card')} that you erased for good
  </label>
{/if}

<style>
  .pair {
    display: grid;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .pair > span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    line-clamp: 4;
  }
</style>
