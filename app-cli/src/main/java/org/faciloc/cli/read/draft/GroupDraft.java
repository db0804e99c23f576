package org.faciloc.cli.read.draft;

import java.util.List;

/**
 * A group as an instance file gives it.
 *
 * @param origin where it stands
 * @param id its key
 * @param sites the ids of its sites
 * @param limits its own limits
 */
public record GroupDraft(Origin origin, String id, List<String> sites, GroupLimits limits) {}
