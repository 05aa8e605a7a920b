// What this device can open. Scene Viewer and Quick Look cannot be asked, so they are known by the browser that has them.

/** @param {XRSessionMode} mode */
export async function hasWebXr(mode) {
  // It rejects in a frame that is not allowed `xr-spatial-tracking`.
  return (await navigator.xr?.isSessionSupported(mode).catch(() => false)) ?? false;
}

export async function hasSceneViewer() {
  const { userAgent } = navigator;
  if (/Android/i.test(userAgent)) return !/Firefox|OculusBrowser/i.test(userAgent);
  // An Android headset calls itself a desktop.
  const hints = await navigator.userAgentData?.getHighEntropyValues(['formFactors']).catch(() => undefined);
  return Boolean(hints?.formFactors?.includes('XR')) && !userAgent.includes('OculusBrowser');
}

export function hasQuickLook() {
  const { userAgent, platform, maxTouchPoints } = navigator;
  // An iPad calls itself a Mac.
  const ios = /iPhone|iPad|iPod/.test(userAgent) || (platform === 'MacIntel' && maxTouchPoints > 1);
  // The Google app cannot open it. The other browsers can, though they do not say so as Safari does.
  if (!ios || userAgent.includes('GSA/')) return false;
  return /(CriOS|EdgiOS|FxiOS|DuckDuckGo)\//.test(userAgent) || document.createElement('a').relList.supports('ar');
}
