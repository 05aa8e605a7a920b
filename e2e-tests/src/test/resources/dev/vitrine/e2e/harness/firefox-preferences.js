/* global user_pref, PROXY_PORT */
// The test profile's user.js. Marionette adds the preferences that it recommends for automation.
user_pref('marionette.port', 0);

// Nothing but loopback, which never goes through a proxy.
user_pref('network.proxy.type', 1);
user_pref('network.proxy.http', '127.0.0.1');
user_pref('network.proxy.http_port', PROXY_PORT);
user_pref('network.proxy.ssl', '127.0.0.1');
user_pref('network.proxy.ssl_port', PROXY_PORT);
user_pref('network.proxy.allow_bypass', false);
user_pref('network.proxy.failover_direct', false);
user_pref('network.dns.disabled', true);
user_pref('network.trr.mode', 5);

// Nothing in the background.
user_pref('app.normandy.enabled', false);
user_pref('app.update.disabledForTesting', true);
user_pref('browser.aboutwelcome.enabled', false);
user_pref('browser.newtab.preload', false);
user_pref('browser.newtabpage.enabled', false);
user_pref('browser.region.network.url', '');
user_pref('browser.safebrowsing.blockedURIs.enabled', false);
user_pref('browser.safebrowsing.downloads.enabled', false);
user_pref('browser.safebrowsing.malware.enabled', false);
user_pref('browser.safebrowsing.phishing.enabled', false);
user_pref('browser.search.update', false);
user_pref('browser.shell.checkDefaultBrowser', false);
user_pref('browser.startup.homepage_override.mstone', 'ignore');
user_pref('browser.startup.page', 0);
user_pref('browser.topsites.contile.enabled', false);
user_pref('datareporting.healthreport.uploadEnabled', false);
user_pref('datareporting.policy.dataSubmissionEnabled', false);
user_pref('datareporting.usage.uploadEnabled', false);
user_pref('dom.ipc.processPrelaunch.enabled', false);
user_pref('dom.push.connection.enabled', false);
user_pref('extensions.getAddons.cache.enabled', false);
user_pref('extensions.systemAddon.update.enabled', false);
user_pref('extensions.update.enabled', false);
user_pref('media.gmp-manager.updateEnabled', false);
user_pref('network.captive-portal-service.enabled', false);
user_pref('network.connectivity-service.enabled', false);
user_pref('toolkit.telemetry.unified', false);
