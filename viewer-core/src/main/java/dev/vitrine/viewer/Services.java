package dev.vitrine.viewer;

import dev.vitrine.async.Scheduler;
import dev.vitrine.format.Formats;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.material.Effects;
import dev.vitrine.part.Parts;
import dev.vitrine.vfs.VirtualFileSystem;

/** What the platform does for every viewer. */
public record Services(
    VirtualFileSystem files,
    Formats formats,
    Parts parts,
    ImageDecoder images,
    Effects effects,
    Scheduler scheduler) {}
