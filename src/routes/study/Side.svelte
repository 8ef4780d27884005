<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { notices } from '$lib/app/notices.svelte';
  import { valueOf } from '$lib/collection/fields';
  import { lineage, type Subject } from '$lib/collection/subjects';
  import type { Face } from '$lib/content/card';
  import { editThing } from '$lib/storage/settings';
  import type { Store } from '$lib/storage/store';
  import Alert from '$lib/ui/Alert.svelte';
  import CardFace from '$lib/ui/CardFace.svelte';

  interface Props {
    store: Store;
    /** Absent if the card could not be rendered. */
    face: Face | undefined;
    subject: Subject | undefined;
    continues?: boolean;
  }

  const { store, face, subject, continues }: Props = $props();
  const allowWebPictures = $derived(
    lineage(subject).some(({ stored }) =>
      stored.some(({ fields }) => valueOf(fields, 'webPictures') === true),
    ),
  );

  async function onallowwebpictures(): Promise<void> {
    if (!subject) return;
    await editThing(store, subject.stored[0].about, { webPictures: true }).catch((error) =>
      notices.show({ text: explain(error), isError: true }),
    );
  }
</script>

{#if face}
  <CardFace {face} {allowWebPictures} {onallowwebpictures} {continues} autoplay />
{:else}
  <Alert>This card cannot be shown. Skip it to go on, or mend or delete it under Edit.</Alert>
{/if}
