<!-- A stretch of the list. Far from the screen it is only a space of the height that it had. -->
<script lang="ts">
  import { asyncState } from '$lib/app/async-state.svelte';
  import type { CardList } from '$lib/app/card-list.svelte';
  import { listedNotes } from '$lib/features/edit/listed-notes';
  import type { Store } from '$lib/storage/store';
  import Alert from '$lib/ui/Alert.svelte';
  import Row from './Row.svelte';

  interface Props {
    store: Store;
    list: CardList;
    start: number;
    count: number;
    activeId: string | undefined;
  }

  const ROW_PX = 49;

  let { store, list, start, count, activeId = $bindable() }: Props = $props();
  // As text, so that a change elsewhere in the list is no change here.
  const joinedIds = $derived(list.noteIds.slice(start, start + count).join('\n'));
  const noteIds = $derived(joinedIds.split('\n'));
  let isNear = $state(false);
  let heightPx: number | undefined = $state();
  const isShown = $derived(isNear || noteIds.includes(activeId ?? ''));

  const notes = asyncState(async () => {
    if (!isShown) return undefined;
    void list.revision;
    return listedNotes(store, noteIds);
  });

  function watch(element: HTMLElement): () => void {
    const observer = new IntersectionObserver(
      (entries) => {
        if (notes.value) heightPx = element.offsetHeight;
        isNear = entries.at(-1)?.isIntersecting ?? false;
      },
      { root: element.closest('.scroller'), rootMargin: '800px' },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }
</script>

<div
  style:height={notes.value ? undefined : `${heightPx ?? noteIds.length * ROW_PX}px`}
  {@attach watch}
>
  {#if notes.failure}<Alert>These cards could not be read. {notes.failure}</Alert>{/if}
  {#each notes.value ? noteIds : [] as id, index (id)}
    {@const listed = notes.value?.get(id)}
    {#if listed}
      <Row
        {store}
        {list}
        {listed}
        number={start + index + 1}
        isActive={id === activeId}
        onactive={() => (activeId = id)}
      />
    {/if}
  {/each}
</div>
