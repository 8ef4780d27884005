<script lang="ts">
  import Dialog from '$lib/ui/Dialog.svelte';

  const EXAMPLES = [
    ['dog cat', 'both words'],
    ['dog or cat', 'either word'],
    ['-cat', 'without the word'],
    ['"a dog"', 'the very phrase'],
    ['d*g', 'anything in between'],
    ['deck:Spanish', 'a subject, and those inside it'],
    ['tag:verb', 'a tag, or tag:none'],
    ['is:due', 'or new, learn, review, suspended, buried'],
    ['flag:1', 'a flag, from 1 to 7'],
    ['added:7', 'in the last 7 days; also edited: and rated:'],
    ['prop:ivl>=10', 'or due, lapses, reps'],
    ['note:Basic card:2', 'a note type, and one of its cards'],
    ['answer:*dog*', 'in one field'],
  ];

  const { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="Ways to search" {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
  <dl tabindex="0">
    {#each EXAMPLES as [search, meaning] (search)}
      <dt><code>{search}</code></dt>
      <dd class="muted">{meaning}</dd>
    {/each}
  </dl>
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: 2fr 3fr;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
</style>
