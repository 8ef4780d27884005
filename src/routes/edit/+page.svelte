<script lang="ts">
  import { page } from '$app/state';
  import { study } from '$lib/app/study';
  import EditScreen from './EditScreen.svelte';
  import ListScreen from './list/ListScreen.svelte';

  const [subjectId, cardId, typeId] = $derived(
    ['list', 'card', 'type'].map((name) => page.url.searchParams.get(name) ?? undefined),
  );
</script>

{#if subjectId !== undefined}
  <ListScreen {study} {subjectId} />
{:else if typeId !== undefined}
  {#await import('./types/TypesScreen.svelte') then { default: TypesScreen }}
    <TypesScreen store={study.store} {typeId} />
  {/await}
{:else}
  {#key cardId}<EditScreen {study} {cardId} />{/key}
{/if}
