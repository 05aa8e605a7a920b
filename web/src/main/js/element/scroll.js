// `env(window-scroll-y)` in a camera attribute: how far down the page is scrolled, from 0 to 1.

export const SCROLL = 'env(window-scroll-y)';

/** @param {string | null} value */
export const withScroll = (value) => value && value.replaceAll(SCROLL, scrolledShare);

const scrolledShare = () => String(scrollY / Math.max(1, document.documentElement.scrollHeight - innerHeight));
