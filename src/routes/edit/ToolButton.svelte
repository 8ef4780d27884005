<script lang="ts">
  import Icon from '$lib/ui/Icon.svelte';

  interface Props {
    name: string;
    svg: string;
    onclick: () => void;
    /** Present on a button that stays pressed. */
    isOn?: boolean;
    isOff?: boolean;
  }

  const { name, svg, onclick, isOn, isOff }: Props = $props();
</script>

<button
  type="button"
  class="icon"
  aria-label={name}
  title={name}
  aria-pressed={isOn}
  aria-disabled={isOff}
  onclick={() => isOff || onclick()}
>
  <Icon {svg} size={20} />
</button>

<style>
  [aria-pressed='true'] {
    background-color: var(--accent-soft);
    color: var(--accent);
  }
</style>
