package dev.vitrine.paint;

import dev.vitrine.async.Scheduler;
import dev.vitrine.part.Painter;
import dev.vitrine.part.Parts;
import dev.vitrine.render.device.RenderDevice;

/**
 * What a {@link Painter} is made from.
 *
 * @param gpu knows the engine's shader files, and those of each part that has been loaded
 * @param onChange tells the engine, outside a call, that there is something new to draw or to say
 */
public record PainterContext(
    RenderDevice gpu, Parts parts, Scheduler scheduler, Runnable onChange) {}
