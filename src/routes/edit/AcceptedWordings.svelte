<script lang="ts">
  import type { Editor } from '$lib/app/editor.svelte';
  import { explain } from '$lib/app/failure';
  import { openCard } from '$lib/collection/note';
  import { factsOfRow, getNoteRow } from '$lib/storage/notes';
  import { acceptedWordings, forgetWording } from '$lib/study/check/accepted';

  const { editor, key }: { editor: Editor; key: string } = $props();
  const card = $derived(editor.row && openCard(factsOfRow(editor.row), key));
  const wordings = $derived(card ? acceptedWordings(card) : []);

  async function forget(wording: string): Promise<void> {
    const { store, row } = editor;
    if (!card || !row) return;
    try {
      await store.write(forgetWording(store.author, card, wording));
      const stored = await getNoteRow(store.db, row.id);
      if (editor.row?.id === row.id) editor.row = stored;
    } catch (error) {
      editor.problem = `The wording was not removed. ${explain(error)}`;
    }
  }
</script>

{#if wordings.length > 0}
  <section aria-label="Also accepted">
    <h3>Also accepted <span class="hint">You typed these, and marked them Right</span></h3>
    <ul class="plain-list">
      {#each wordings as wording (wording)}
        <li class="row">
          <span class="as-typed" dir="auto">{wording}</span>
          <button
            type="button"
            class="quiet"
            aria-label="Remove {wording}"
            onclick={() => forget(wording)}
          >
            Remove
          </button>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  li span {
    flex: 1 1 0;
  }
</style>
