<script lang="ts">
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { onDestroy } from 'svelte';

  /** The first that the browser can write is used. They are in the order of how widely they play. */
  const ENDINGS: Record<string, string> = {
    'audio/mp4;codecs=mp4a.40.2': 'm4a',
    'audio/webm': 'weba',
    'audio/ogg': 'ogg',
    'audio/mp4': 'm4a',
  };
  const CAUSES: Record<string, string> = {
    NotAllowedError: 'The microphone is blocked. Allow it for this site in the browser’s settings.',
    NotFoundError: 'This device has no microphone. Add a sound file under More options.',
  };

  const { onrecord, onclose }: { onrecord: (file: File) => void; onclose: () => void } = $props();
  let recorder: MediaRecorder | undefined = $state.raw();
  let file: File | undefined = $state.raw();
  let url = $state('');
  let problem = $state('');
  let isClosed = false;

  async function record(): Promise<void> {
    let stream: MediaStream | undefined;
    const release = (): void => stream?.getTracks().forEach((track) => track.stop());
    try {
      stream = await navigator.mediaDevices.getUserMedia({ audio: true });
      if (isClosed || recorder) return release();
      const mimeType =
        Object.keys(ENDINGS).find((type) => MediaRecorder.isTypeSupported(type)) ?? '';
      recorder = new MediaRecorder(stream, { mimeType });
      recorder.ondataavailable = ({ data }) => {
        release();
        if (isClosed) return;
        URL.revokeObjectURL(url);
        file = new File([data], `recording.${ENDINGS[mimeType]}`, { type: data.type });
        [url, recorder] = [URL.createObjectURL(file), undefined];
      };
      recorder.start();
      problem = '';
    } catch (error) {
      release();
      recorder = undefined;
      problem =
        CAUSES[(error as Error).name] ??
        'This browser cannot record here. Add a sound file under More options.';
    }
  }

  onDestroy(() => {
    isClosed = true;
    recorder?.stop();
    URL.revokeObjectURL(url);
  });
</script>

<Dialog title="Record sound" {onclose}>
  <p role="status">
    {recorder ? 'Recording…' : file ? 'Listen, then add it.' : 'Press Record, and speak.'}
  </p>
  {#if file && !recorder}<audio controls src={url}></audio>{/if}
  {#if problem}<Alert>{problem}</Alert>{/if}
  <div class="row">
    <button
      type="button"
      class:primary={!file || recorder}
      onclick={() => (recorder ? recorder.stop() : record())}
    >
      {recorder ? 'Stop' : file ? 'Record again' : 'Record'}
    </button>
    {#if file && !recorder}
      {@const recording = file}
      <button type="button" class="primary" onclick={() => onrecord(recording)}>Add to card</button>
    {/if}
  </div>
</Dialog>

<style>
  audio {
    width: 100%;
  }
</style>
