package org.faciloc.cli.wiring.backends;

import java.util.Set;
import org.faciloc.lp.LpCapability;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code faciloc backends}.
 *
 * @param origin "built in", or the plug-in's file name
 * @param isDefault whether a run without {@code --lp} uses it
 * @param problem why it cannot be used, or null if it can
 */
public record BackendStatus(
    String name,
    String description,
    Set<LpCapability> capabilities,
    String origin,
    boolean isDefault,
    @Nullable String problem) {}
