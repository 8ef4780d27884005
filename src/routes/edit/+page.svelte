<script lang="ts">
  import { study } from '$lib/app/study';
  import EditScreen from './EditScreen.svelte';
</script>

<EditScreen {study} />
