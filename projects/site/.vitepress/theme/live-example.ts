import { withBase } from 'vitepress';
import { defineComponent, h, onMounted, ref, type VNode } from 'vue';

const NOTES = {
  starting: 'Starting the example…',
  running: 'A service worker plays the server, so your pictures stay in this browser.',
  failed: 'The example needs a service worker, and so HTTPS or localhost. In a clone, npm start runs it.',
};

/** Resolves once the stand-in for the demo's server answers the requests of a new frame. */
async function startStandIn(): Promise<void> {
  // After a reload, `register` can wait for seconds behind the browser's check for an update.
  const known = await navigator.serviceWorker.getRegistration(withBase('/live/'));
  if (known?.active && known.scope.endsWith('/live/')) return;
  const { active, installing, waiting } = await navigator.serviceWorker.register(
    withBase('/live/stand-in.js'),
  );
  if (active) return;
  const worker = (installing ?? waiting) as ServiceWorker;
  await new Promise<void>((resolve, reject) =>
    worker.addEventListener('statechange', () => {
      if (worker.state === 'activated') resolve();
      if (worker.state === 'redundant') reject(new Error('The service worker did not install.'));
    }),
  );
}

/** One of the demo's examples in a frame, beside the code in the slot. */
export const LiveExample = defineComponent({
  props: { name: { type: String, required: true } },
  setup(props, { slots }) {
    const state = ref<keyof typeof NOTES>('starting');
    onMounted(() =>
      startStandIn().then(
        () => (state.value = 'running'),
        () => (state.value = 'failed'),
      ),
    );
    const frame = (): VNode =>
      h('iframe', { title: 'Live example', src: withBase(`/live/index.html?example=${props.name}`) });
    return () =>
      h('div', { class: 'live-example' }, [
        h('div', [state.value === 'running' ? frame() : null, h('p', NOTES[state.value])]),
        slots['default']?.(),
      ]);
  },
});
