<script lang="ts">
  import { study } from '$lib/ui/study';
  import EditScreen from './EditScreen.svelte';
</script>

<EditScreen {study} />
