<script lang="ts">
  import { study } from '$lib/ui/study';
  import StudyScreen from './study/StudyScreen.svelte';
</script>

<StudyScreen {study} />
