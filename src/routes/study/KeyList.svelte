<script lang="ts">
  import Dialog from '$lib/ui/Dialog.svelte';

  const { fourButtons, onclose }: { fourButtons: boolean; onclose: () => void } = $props();

  const actions = $derived({
    Submit: ['Enter'],
    'Show the answer, when the box is empty': ['Space'],
    'Break the line': ['Shift + Enter'],
    'Take the suggestion': ['Enter again'],
    Wrong: ['1', 'W'],
    [fourButtons ? 'Hard' : 'Hard, or Right after typing']: ['2'],
    Right: ['3', 'Space again'],
    Easy: ['4'],
    'Play the sound again, or read aloud': ['R', 'Alt + R'],
    Skip: ['Alt + ↓'],
    'Undo, when the box is empty': ['Ctrl + Z', '⌘ Z'],
    'Show this list': ['?'],
  });
</script>

<Dialog title="Keyboard shortcuts" {onclose}>
  <dl class="stack">
    {#each Object.entries(actions) as [action, keys] (action)}
      <div class="row">
        <dt>{action}</dt>
        <dd class="row">
          {#each keys ?? [] as key (key)}<kbd>{key}</kbd>{/each}
        </dd>
      </div>
    {/each}
  </dl>
</Dialog>

<style>
  dt {
    flex: 1;
  }
</style>
