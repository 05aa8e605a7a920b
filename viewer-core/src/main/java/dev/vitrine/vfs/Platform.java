package dev.vitrine.vfs;

import dev.vitrine.async.Scheduler;

/** What the file system needs from where it runs. */
public record Platform(
    Network network, Decompressor decompressor, Unicode unicode, Scheduler scheduler) {}
