<script lang="ts">
  import Dialog from '$lib/ui/Dialog.svelte';

  const { fourButtons, onclose }: { fourButtons: boolean; onclose: () => void } = $props();

  const grades = $derived(
    fourButtons
      ? { Wrong: ['1', 'W'], Hard: ['2'], Right: ['3', 'R'], Easy: ['4'] }
      : { Wrong: ['1', 'W'], Right: ['2', 'R'] },
  );
  const actions = $derived({
    Submit: ['Enter'],
    'Break the line': ['Shift + Enter'],
    'Take the suggestion': ['Enter again'],
    ...grades,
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
