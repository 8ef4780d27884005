<script lang="ts">
  import type { Subject } from '$lib/collection/subjects';

  const { subjects }: { subjects: Subject[] } = $props();
</script>

{#each subjects as { key, path, stored } (key)}
  <option value={stored[0].id}>{path.join(' › ')}</option>
{/each}
