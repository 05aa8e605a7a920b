// Both tags in React 19. Each lists, in `heard`, what its event props were called with.
import { StrictMode, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'vitrine-viewer';
import 'vitrine-viewer/model-viewer';
import type { ModelViewerElement } from 'vitrine-viewer/model-viewer';

const heard = new Set<string>();
Object.assign(window, { heard });

const style = { width: 32, height: 32 };

function Viewers() {
  const [src, setSrc] = useState('/model.glb');
  const second = useRef<ModelViewerElement>(null);
  return (
    <>
      <vitrine-viewer
        src={src}
        style={style}
        cameraControls
        exposure={2}
        onprogress={({ detail }) => detail.totalProgress === 1 && heard.add('progress')}
        onload={({ currentTarget }) => {
          heard.add(`load ${currentTarget.cameraControls} ${currentTarget.exposure}`);
          setSrc('/missing.glb');
        }}
        onerror={({ detail }) => heard.add(`error ${detail.code}`)}
      />
      <model-viewer
        ref={second}
        src="/model.glb"
        style={style}
        camera-controls
        exposure="3"
        oncamera-change={({ detail }) => heard.add(`camera-change ${detail.source}`)}
        onload={({ currentTarget }) => {
          heard.add(`load ${second.current?.cameraControls} ${second.current?.exposure}`);
          currentTarget.cameraOrbit = '40deg 60deg auto';
        }}
      />
    </>
  );
}

export const extra = <extra-model src="/model.glb" offset="1 0 0" background />;

export const mistakes = [
  // @ts-expect-error React would never call it.
  <vitrine-viewer onLoad={() => {}} />,
  // @ts-expect-error It cannot be set.
  <vitrine-viewer loaded />,
  // @ts-expect-error It is a method.
  <model-viewer pause={() => {}} />,
  // @ts-expect-error It is a number.
  <model-viewer shadow-intensity="dark" />,
  // @ts-expect-error The event has no such detail.
  <model-viewer onprogress={({ detail }) => detail.code} />,
];

createRoot(document.querySelector('main')!).render(<StrictMode><Viewers /></StrictMode>);
