package dev.vitrine.viewer;

import dev.vitrine.async.Scheduler;
import dev.vitrine.gltf.GltfImporter;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.material.Effects;
import dev.vitrine.vfs.VirtualFileSystem;

/** What the platform does for every viewer. */
public record Services(
    VirtualFileSystem files,
    GltfImporter importer,
    ImageDecoder images,
    Effects effects,
    Scheduler scheduler) {}
